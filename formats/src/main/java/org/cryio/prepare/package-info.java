/** Builds a calculation's INPUT and fort.34 from parameters, a structure and basis sets. */
@NullMarked
package org.cryio.prepare;

import org.jspecify.annotations.NullMarked;
