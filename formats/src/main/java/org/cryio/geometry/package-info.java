/** Geometry files: fort.34, CIF, POSCAR and XYZ. */
@NullMarked
package org.cryio.geometry;

import org.jspecify.annotations.NullMarked;
