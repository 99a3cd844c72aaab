package org.cryio.symmetry;

import org.cryio.structure.Structure;

/**
 * A structure with the operations that belong to it.
 *
 * @param structure the cell and its atoms
 * @param symmetry with operations in fractions of that cell, pure translations included
 */
public record SymmetricStructure(Structure structure, Symmetry symmetry) {}
