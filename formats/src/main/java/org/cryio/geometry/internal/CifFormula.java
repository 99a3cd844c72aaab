package org.cryio.geometry.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.geometry.internal.CifBlock.Value;
import org.cryio.structure.Structure;

/**
 * A CIF's own account of its content, against which the atoms are checked.
 *
 * @param text as written
 * @param line where it is written
 * @param counts by atomic number; empty if there is no formula that can be read
 * @param units formula units in the cell; NaN if not given
 */
record CifFormula(String text, int line, Map<Integer, Double> counts, double units) {
  private static final Pattern TERM =
      Pattern.compile("\\s*([A-Z][a-z]?)(\\d+\\.?\\d*|\\.\\d+)?\\s*");

  static CifFormula of(CifBlock block) {
    Value sum = block.value("_chemical_formula_sum");
    Value units = block.value("_cell_formula_units_z");
    if (sum == null) {
      return new CifFormula("", 0, Map.of(), Double.NaN);
    }
    return new CifFormula(
        sum.text(),
        sum.line(),
        counts(sum.text()),
        units == null ? Double.NaN : CifBlock.lenient(units));
  }

  private static Map<Integer, Double> counts(String text) {
    Map<Integer, Double> counts = new HashMap<>();
    Matcher term = TERM.matcher(text);
    for (int at = 0; at < text.length(); at = term.end()) {
      if (!term.region(at, text.length()).lookingAt() || Symbols.element(term.group(1)) < 0) {
        return Map.of();
      }
      double count = term.group(2) == null ? 1 : Double.parseDouble(term.group(2));
      if (count > 0) {
        counts.merge(Symbols.element(term.group(1)), count, Double::sum);
      }
    }
    return counts;
  }

  /** Returns whether the elements come in the formula's proportions, or there is no formula. */
  boolean fits(Structure structure) {
    Map<Integer, Integer> found = new HashMap<>();
    structure.atoms().forEach(atom -> found.merge(atom.atomicNumber(), 1, Integer::sum));
    double scale = structure.size() / atomsPerUnit();
    return counts.entrySet().stream()
        .allMatch(
            element ->
                Math.abs(found.getOrDefault(element.getKey(), 0) / (scale * element.getValue()) - 1)
                    < 0.02);
  }

  /** Returns whether the formula and its number of units are given, and are this cell's content. */
  boolean isContentOf(Structure structure) {
    return fits(structure) && Math.abs(units * atomsPerUnit() - structure.size()) < 0.5;
  }

  private double atomsPerUnit() {
    return counts.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
