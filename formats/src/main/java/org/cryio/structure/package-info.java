/** Atoms in a cell, and the vectors, elements and units that describe them. */
@NullMarked
package org.cryio.structure;

import org.jspecify.annotations.NullMarked;
