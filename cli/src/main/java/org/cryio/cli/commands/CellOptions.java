package org.cryio.cli.commands;

import java.util.function.Function;
import org.cryio.geometry.CellChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options with which {@code convert} and {@code prepare} choose the cell and its symmetry. */
final class CellOptions {
  @Option(names = "--primitive", description = "Reduce the cell to the primitive one.")
  boolean primitive;

  @Option(names = "--keep-cell", description = "Keep the cell, even at the cost of operators.")
  boolean keepCell;

  @Option(
      names = "--symprec",
      paramLabel = "ANGSTROM",
      description = "Search for the symmetry within this tolerance, such as 0.01.")
  @Nullable Double symprec;

  @Option(
      names = "--symmetry",
      paramLabel = "FILE",
      description = "Use the operators of this file.")
  @Nullable String symmetry;

  @Option(names = "--no-symmetry", description = "Write every atom, in P1.")
  boolean noSymmetry;

  @Option(
      names = "--block",
      paramLabel = "NAME",
      description = "The block to read of a CIF that has several.")
  @Nullable String block;

  void check(Function<String, ParameterException> usage) {
    if (primitive && keepCell) {
      throw usage.apply("give --primitive or --keep-cell, not both");
    } else if ((noSymmetry ? 1 : 0) + (symprec == null ? 0 : 1) + (symmetry == null ? 0 : 1) > 1) {
      throw usage.apply("give only one of --symprec, --symmetry and --no-symmetry");
    } else if (symprec != null && !(symprec > 0 && symprec <= 1)) {
      throw usage.apply("--symprec must be above 0 and at most 1");
    }
  }

  @Nullable CellChoice choice() {
    return primitive ? CellChoice.PRIMITIVE : keepCell ? CellChoice.KEEP : null;
  }

  /** Returns whether any option but the block's name is given. */
  boolean changesGeometry() {
    return choice() != null || noSymmetry || symprec != null || symmetry != null;
  }
}
