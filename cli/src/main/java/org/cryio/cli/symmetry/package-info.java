/** The work and the printing of {@code cryio symmetry}. */
@NullMarked
package org.cryio.cli.symmetry;

import org.jspecify.annotations.NullMarked;
