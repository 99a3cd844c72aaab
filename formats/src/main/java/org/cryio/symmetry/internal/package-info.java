/** Group tables, exact arithmetic on operations, and the stages of the symmetry search. */
@NullMarked
package org.cryio.symmetry.internal;

import org.jspecify.annotations.NullMarked;
