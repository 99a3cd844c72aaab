package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.CifBlock.Value;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Span;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Reads the crystal structure of a CIF. */
public final class CifReader {
  private CifReader() {}

  /** Looks for a {@code data_} line before any other, or else for a cell edge. */
  static boolean recognises(Head head) {
    boolean first = true;
    for (String line : head.lines(Integer.MAX_VALUE)) {
      String start = line.strip();
      if ((first && start.regionMatches(true, 0, "data_", 0, 5))
          || start.regionMatches(true, 0, "_cell_length_a", 0, 14)) {
        return true;
      }
      first &= start.isEmpty() || start.startsWith("#");
    }
    return false;
  }

  /** Reads the block of this name, or else the first that holds atoms. */
  public static GeometryFile read(Input input, @Nullable String blockName) {
    List<Diagnostic> warnings = new ArrayList<>();
    CifBlock block = choose(CifText.blocks(input), blockName, input.name(), warnings);
    CellParameters cell = cell(block, warnings);
    CifSites sites = CifSites.read(block, cell.lattice(), warnings);
    CifSymmetry.Reading reading = new CifSymmetry(block, cell, sites, warnings).read();
    Expansion expansion = reading.expansion();
    if (expansion.mixed() || expansion.repeats() > 0) {
      warnings.add(
          block.doubt(sites.line(), "some sites repeat others or their images, and were merged"));
    }
    Structure structure = sites.listed().withAtoms(expansion.atoms());
    if (!sites.formula().fits(structure)) {
      warnings.add(
          block.doubt(
              sites.formula().line(),
              "the atoms come to "
                  + structure.formula()
                  + ", but the formula given is "
                  + sites.formula().text()));
    }
    return new GeometryFile(
        FileKind.CIF,
        block.name().isEmpty() ? null : block.name(),
        structure,
        reading.symmetry(),
        null,
        null,
        null,
        expansion.sources().stream().map(sites.labels()::get).toList(),
        null,
        warnings);
  }

  private static CifBlock choose(
      List<CifBlock> blocks, @Nullable String name, String file, List<Diagnostic> warnings) {
    List<CifBlock> structures = blocks.stream().filter(CifSites::arePresent).toList();
    if (structures.isEmpty()) {
      throw GeometryCodes.SYNTAX.refuse(file, 0, "no block lists atoms with _atom_site_fract_x");
    }
    String names = String.join(", ", structures.stream().limit(20).map(CifBlock::name).toList());
    for (CifBlock block : structures) {
      if (name == null && structures.size() > 1) {
        warnings.add(
            block
                .doubt(
                    block.line(),
                    structures.size()
                        + " blocks hold a structure ("
                        + names
                        + "); the first was read")
                .withHint(
                    "Choose another with --block NAME of `cryio convert` or `cryio prepare`."));
      }
      if (name == null || block.name().equalsIgnoreCase(name.replaceFirst("^data_", ""))) {
        return block;
      }
    }
    throw new CryioException(
        GeometryCodes.SYNTAX
            .at(file, Span.NONE, "no block '" + name + "' holds a structure")
            .withHint("Choose one of " + names + "."));
  }

  private static CellParameters cell(CifBlock block, List<Diagnostic> warnings) {
    double[] numbers = {0, 0, 0, 90, 90, 90};
    List<String> tags =
        List.of("length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma");
    int line = block.line();
    for (int i = 0; i < numbers.length; i++) {
      String tag = "_cell_" + tags.get(i);
      Value value = block.value(tag);
      if (value != null) {
        numbers[i] = block.number(value, tag);
        line = i == 0 ? value.line() : line;
      } else if (i < 3) {
        throw block.refuse(block.line(), tag + " is missing");
      } else {
        warnings.add(block.doubt(line, tag + " is missing; the default of 90 was taken"));
      }
    }
    CellParameters cell =
        new CellParameters(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
    if (!cell.isPossible()) {
      throw GeometryCodes.FLAT_CELL.refuse(
          block.file(), line, "these edges and angles make no cell");
    }
    return cell;
  }
}
