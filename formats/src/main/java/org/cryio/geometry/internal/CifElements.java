package org.cryio.geometry.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.geometry.internal.CifBlock.Value;
import org.cryio.structure.Elements;
import org.cryio.text.Diagnostic;

/** Tells a site's element from its type symbol or, failing that, from its label. */
final class CifElements {
  private static final int OXYGEN = 8;

  private final CifBlock block;
  private final List<Diagnostic> warnings;

  /** The elements that the formula and the table of atom types name. */
  private final Set<Integer> expected;

  private final Set<String> doubted = new HashSet<>();

  CifElements(CifBlock block, CifFormula formula, List<Diagnostic> warnings) {
    this.block = block;
    this.warnings = warnings;
    expected = new HashSet<>(formula.counts().keySet());
    if (expected.isEmpty()) {
      CifBlock.Loop types = block.loop("_atom_type_symbol");
      if (types != null && types.values().size() % types.tags().size() == 0) {
        block
            .column("_atom_type_symbol")
            .forEach(type -> expected.add(Symbols.element(type.text())));
      }
    }
  }

  /** Returns the {@code 2+} of {@code Fe2+} or {@code Fe+2}, or nothing. */
  static String charge(String type) {
    String rest = type.substring(Symbols.letters(type).length());
    return rest.matches("[\\d.]*[-+]|[-+][\\d.]+")
        ? rest.replaceAll("[-+]", "") + rest.replaceAll("[^-+]", "")
        : "";
  }

  int of(Value type, Value label) {
    if (type.isGiven() && Symbols.element(type.text()) != Symbols.NONE) {
      return Symbols.element(type.text());
    }
    Value name = type.isGiven() ? type : label;
    String letters = Symbols.letters(name.text());
    int one = letters.isEmpty() ? Symbols.NONE : Symbols.element(letters.substring(0, 1));
    int two = letters.length() < 2 ? Symbols.NONE : Symbols.element(letters.substring(0, 2));
    if (letters.regionMatches(true, 0, "Wat", 0, 3)) {
      // Mineral databases give a water molecule as its oxygen.
      return OXYGEN;
    } else if (one <= 0 && two <= 0 && Symbols.element(letters) != 0) {
      throw GeometryCodes.UNKNOWN_ELEMENT.refuse(
          block.file(),
          name.line(),
          "the site " + Records.quoted(name.text()) + " names no element");
    } else if (one <= 0 || two <= 0) {
      return Math.max(one, two);
    } else if (expected.contains(one) != expected.contains(two)) {
      return expected.contains(one) ? one : two;
    } else if (Character.isUpperCase(letters.charAt(1)) && doubted.add(letters)) {
      warnings.add(
          block.doubt(
              name.line(),
              Records.quoted(name.text())
                  + " was read as "
                  + Elements.symbol(two)
                  + ", but may be "
                  + Elements.symbol(one)
                  + "; add _atom_site_type_symbol"));
    }
    return two;
  }
}
