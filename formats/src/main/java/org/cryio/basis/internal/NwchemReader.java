package org.cryio.basis.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.basis.Ecp;
import org.cryio.structure.Elements;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Letters;

/** Reads NWChem's BASIS and ECP blocks. */
final class NwchemReader {
  private final ForeignLines lines;
  private final ForeignSets sets;

  private NwchemReader(ForeignLines lines) {
    this.lines = lines;
    sets = new ForeignSets(lines.file);
  }

  static BasisText.Result read(ForeignLines lines) {
    return new NwchemReader(lines).file();
  }

  static boolean startsSet(List<String> row, List<String> next) {
    return row.size() >= 2
        && element(row) > 0
        && (row.get(1).equalsIgnoreCase("nelec")
            || (ForeignSets.isShellName(row.get(1)) && ForeignLines.numbers(next) >= 2));
  }

  private static int element(List<String> row) {
    return Elements.number(row.get(0)).orElse(0);
  }

  private BasisText.Result file() {
    // Some collections keep the sets without the lines around them.
    String block = "BASIS";
    while (!lines.peek().isEmpty()) {
      List<String> row = lines.take("a shell");
      String word = Letters.upper(row.get(0));
      switch (word) {
        case "BASIS", "ECP", "SO" -> {
          block = word;
          open(word, row);
        }
        case "END" -> block = "BASIS";
        case "ASSOCIATED_ECP" -> sets.ecpElsewhere();
        default -> {
          if (row.size() < 2 || element(row) == 0) {
            throw lines.unexpected("an element and a shell type, such as 'C S'");
          } else if (block.equals("BASIS") && !row.get(1).equalsIgnoreCase("nelec")) {
            shells(row);
          } else {
            block = block.equals("SO") ? block : "ECP";
            potential(row, block.equals("ECP"));
          }
        }
      }
    }
    return sets.result();
  }

  private void open(String block, List<String> row) {
    if (block.equals("SO")) {
      sets.warn(lines.line(), "the spin-orbit potentials were left out");
    } else if (row.stream().anyMatch(option -> option.equalsIgnoreCase("cartesian"))) {
      sets.cartesian();
    }
    sets.closeSets();
  }

  private void shells(List<String> row) {
    int line = lines.line();
    if (!ForeignSets.isShellName(row.get(1))) {
      throw lines.unexpected("a shell type such as S, SP or D after the element");
    }
    int columns =
        ForeignSets.isSp(row.get(1)) ? 2 : Math.max(1, ForeignLines.numbers(lines.peek()) - 1);
    List<List<Double>> primitives = new ArrayList<>();
    do {
      primitives.add(lines.takePrimitive(columns));
    } while (ForeignLines.numbers(lines.peek()) > 0);
    sets.addShells(element(row), row.get(1), primitives, line);
  }

  private void potential(List<String> row, boolean keep) {
    String name = Letters.upper(row.get(1));
    if (name.equals("NELEC") && row.size() > 2 && Fortran.integer(row.get(2)) >= 0) {
      sets.setCore(element(row), Fortran.integer(row.get(2)), lines.line());
      return;
    } else if (!name.equals("UL") && (name.length() != 1 || !ForeignSets.LETTERS.contains(name))) {
      throw lines.unexpected("'nelec' and a number, 'ul' or a letter such as S after the element");
    }
    while (ForeignLines.numbers(lines.peek()) > 0) {
      Ecp.Term term = lines.takeTerm();
      if (keep) {
        sets.addTerm(element(row), ForeignSets.LETTERS.indexOf(name) + 1, term);
      }
    }
  }
}
