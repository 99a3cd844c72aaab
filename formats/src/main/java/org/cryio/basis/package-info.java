/** Gaussian basis sets and effective core potentials, as CRYSTAL takes them. */
@NullMarked
package org.cryio.basis;

import org.jspecify.annotations.NullMarked;
