package org.cryio.basis.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cryio.basis.Ecp;
import org.cryio.structure.Elements;
import org.cryio.text.internal.Fortran;

/** Reads basis sets and ECPs in the Gaussian-94 format. */
final class GaussianReader {
  private static final String SEPARATOR = "****";

  private final ForeignLines lines;
  private final ForeignSets sets;

  private GaussianReader(ForeignLines lines) {
    this.lines = lines;
    sets = new ForeignSets(lines.file);
  }

  static BasisText.Result read(ForeignLines lines) {
    return new GaussianReader(lines).file();
  }

  static boolean startsSet(List<String> row, List<String> next) {
    return !elements(row).isEmpty()
        && next.size() >= 3
        && ForeignLines.numbers(next.subList(1, 3)) == 2;
  }

  /** Reads {@code C 0}, {@code -C 0} or {@code C N O 0}; nothing from any other line. */
  private static List<Integer> elements(List<String> row) {
    if (row.size() < 2 || !row.get(row.size() - 1).equals("0")) {
      return List.of();
    }
    List<Integer> elements =
        row.subList(0, row.size() - 1).stream()
            .map(word -> Elements.number(word.replace("-", "")).orElse(0))
            .toList();
    return elements.contains(0) ? List.of() : elements;
  }

  private BasisText.Result file() {
    while (!lines.peek().isEmpty()) {
      List<String> row = lines.take("an element");
      List<Integer> elements = elements(row);
      if (row.get(0).equalsIgnoreCase("cartesian")) {
        sets.cartesian();
      } else if (!elements.isEmpty()) {
        List<String> first = lines.peek();
        if (!first.isEmpty() && ForeignSets.isShellName(first.get(0))) {
          shells(elements);
        } else {
          ecp(elements);
        }
      } else if (ForeignLines.numbers(row) > 0
          || ForeignSets.isShellName(row.get(0))
          || row.get(row.size() - 1).equals("0")) {
        throw lines.unexpected("an element and 0, such as 'C 0'");
      } else if (!row.get(0).equals(SEPARATOR) && !row.get(0).equalsIgnoreCase("spherical")) {
        sets.warn(lines.line(), "this line was taken for a comment");
      }
    }
    return sets.result();
  }

  private void shells(List<Integer> elements) {
    for (int element : elements) {
      if (sets.hasShells(element)) {
        throw lines.unexpected("each element once");
      }
    }
    while (!lines.peek().isEmpty()
        && !lines.peek().get(0).equals(SEPARATOR)
        && elements(lines.peek()).isEmpty()) {
      List<String> row = lines.take("a shell");
      int line = lines.line();
      double scale = row.size() < 3 ? Double.NaN : Fortran.real(row.get(2));
      if (!(scale >= 0)
          || !ForeignSets.isShellName(row.get(0))
          || Fortran.integer(row.get(1)) < 1) {
        throw lines.unexpected("a shell such as 'SP 3 1.00', or " + SEPARATOR);
      }
      List<List<Double>> primitives = new ArrayList<>();
      for (int n = Fortran.integer(row.get(1)); n > 0; n--) {
        List<Double> numbers =
            new ArrayList<>(lines.takePrimitive(ForeignSets.isSp(row.get(0)) ? 2 : 1));
        numbers.set(0, scaled(numbers.get(0), scale));
        primitives.add(numbers);
      }
      for (int element : elements) {
        sets.addShells(element, row.get(0), primitives, line);
      }
    }
  }

  /** Exponents go with the square of the scale; decimals keep the product free of binary noise. */
  private static double scaled(double exponent, double scale) {
    return scale == 0
        ? exponent
        : BigDecimal.valueOf(scale).pow(2).multiply(BigDecimal.valueOf(exponent)).doubleValue();
  }

  private void ecp(List<Integer> elements) {
    String what = "a shell such as 'S 3 1.00', or an ECP's name, highest l and core electrons";
    List<String> row = lines.take(what);
    if (row.size() != 3 || Fortran.integer(row.get(1)) < 0 || Fortran.integer(row.get(2)) < 0) {
      throw lines.unexpected(what);
    }
    for (int element : elements) {
      sets.setCore(element, Fortran.integer(row.get(2)), lines.line());
    }
    for (int channel = 0; channel <= Fortran.integer(row.get(1)); channel++) {
      if (ForeignLines.numbers(lines.peek()) != 1 || lines.peek().size() > 1) {
        lines.take("the title of an ECP's channel");
      }
      for (double n = lines.takeNumbers(1, "the number of ECP terms").get(0); n > 0; n--) {
        Ecp.Term term = lines.takeTerm();
        for (int element : elements) {
          sets.addTerm(element, channel, term);
        }
      }
    }
  }
}
