package org.cryio.cli.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cryio.cli.TextTable;
import org.cryio.structure.CellParameters;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** Labelled lines. What is not known is null, and leaves no trace. */
final class Sheet {
  private static final List<String> SHAPES = List.of("molecule", "polymer", "slab", "crystal");
  private static final int MOST_ITEMS = 6;

  private final TextTable table = new TextTable();

  /** Adds a line of the known parts, joined by commas. */
  void add(String label, @Nullable String... parts) {
    String line =
        Arrays.stream(parts)
            .filter(Objects::nonNull)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    if (!line.isEmpty()) {
      table.add(label, line);
    }
  }

  /** Adds a line for each of the first few items. */
  void addEach(String label, List<String> items) {
    for (int i = 0; i < Math.min(items.size(), MOST_ITEMS); i++) {
      table.add(i == 0 ? label : "", items.get(i));
    }
    if (items.size() > MOST_ITEMS) {
      table.add("", "and " + (items.size() - MOST_ITEMS) + " more");
    }
  }

  void addGeometry(@Nullable Structure structure, @Nullable Symmetry symmetry) {
    if (structure != null) {
      int periodic = structure.dimensionality();
      add("structure", structure.formula(), SHAPES.get(periodic), count(structure.size(), "atom"));
      CellParameters cell = CellParameters.of(structure.lattice());
      add(
          "cell",
          structure.pbc().a() ? number("a ", cell.a(), 4, " Å") : null,
          structure.pbc().b() ? number("b ", cell.b(), 4, " Å") : null,
          structure.pbc().c() ? number("c ", cell.c(), 4, " Å") : null,
          structure.pbc().b() && structure.pbc().c() ? number("α ", cell.alpha(), 2, "°") : null,
          structure.pbc().a() && structure.pbc().c() ? number("β ", cell.beta(), 2, "°") : null,
          structure.pbc().a() && structure.pbc().b() ? number("γ ", cell.gamma(), 2, "°") : null,
          periodic == 3 ? number("volume ", structure.volume(), 3, " Å³") : null);
    }
    if (symmetry != null) {
      add(
          "symmetry",
          count(symmetry.operations().size(), "operation"),
          value("space group ", symmetry.spaceGroup()),
          symmetry.symbol());
    }
  }

  String render() {
    return table.render("  ");
  }

  static @Nullable String number(
      String before, @Nullable Double value, int decimals, String after) {
    return value == null || value.isNaN() ? null : before + Decimals.fixed(value, decimals) + after;
  }

  static @Nullable String count(@Nullable Integer count, String noun) {
    return count == null ? null : count + " " + noun + (count == 1 ? "" : "s");
  }

  static @Nullable String value(String before, @Nullable Object value) {
    return value == null ? null : before + value;
  }
}
