package org.cryio.geometry;

import org.cryio.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * One point of a trajectory.
 *
 * @param structure the cell and atoms at that point
 * @param energy the total energy in eV, where known
 */
public record Frame(Structure structure, @Nullable Double energy) {}
