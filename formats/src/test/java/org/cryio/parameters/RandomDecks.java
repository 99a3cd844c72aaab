package org.cryio.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.cryio.deck.internal.Range;
import org.cryio.deck.internal.Scope;
import org.cryio.deck.internal.Step;

/** Writes valid decks straight from the catalogue's layouts, spelt as untidily as people do. */
final class RandomDecks {
  private static final String BASIS =
      "8 2\n0 0 2 2. 1.\n 130.7 .154\n 23.8 0.535D0\n1 1 3 6. 0.\n228 1\nINPUT\n18. 1 0 0 0 0 0\n2.5 -3.1 0\n0 1 1 8. 1.\n0.4 1. 1.\n99 0\n";
  private static final List<String> NEVER = List.of("BASISSET", "STOP");

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private int periodicity = 3;
  private int depth;
  private boolean recordIsOpen;

  RandomDecks(long seed) {
    random = new Random(seed);
  }

  /** Returns a .d12 deck. */
  String crystalDeck() {
    text.append("A made-up deck\n");
    keyword(pick(Definitions.of("structure")), null);
    keywords("geometry", null, 4);
    if (random.nextInt(3) == 0) {
      text.append("BASISSET\npob-tzvp\n");
    } else {
      text.append("END\n").append(BASIS);
      block("basis", null, 2);
    }
    text.append("SHRINK\n4 8\n");
    if (random.nextBoolean()) {
      keyword(Definitions.get("scf", "DFT"), null);
    }
    block("scf", null, 7);
    return text.toString();
  }

  /** Returns a .d3 deck. */
  String propertiesDeck() {
    periodicity = random.nextInt(4);
    block("properties", null, 5);
    return text.toString();
  }

  /** Returns one keyword with all that it reads, for a system of this periodicity. */
  String keyword(Definition keyword, int dimensions) {
    periodicity = dimensions;
    keyword(keyword, null);
    return text.toString();
  }

  private void keyword(Definition keyword, Scope outer) {
    text.append(pick(keyword.names())).append(random.nextInt(8) == 0 ? "  # note\n" : "\n");
    Scope scope = new Scope(outer);
    scope.put("DIM", periodicity);
    scope.put("SPINPOL", 0);
    scope.put("PLOTTED", 0);
    walk(keyword, keyword.steps(), scope);
    periodicity = keyword.number("dim") >= 0 ? keyword.number("dim") : periodicity;
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }

  private void block(String name, Scope outer, int most) {
    keywords(name, outer, most);
    text.append(pick(List.of("END\n", "end\n", "ENDBLOCK\n")));
  }

  private void keywords(String block, Scope outer, int most) {
    List<Definition> allowed = new ArrayList<>(Definitions.of(block));
    allowed.removeIf(keyword -> NEVER.contains(keyword.keyword()));
    depth++;
    for (int left = allowed.isEmpty() || depth > 3 ? 0 : random.nextInt(most + 1);
        left > 0;
        left--) {
      keyword(pick(allowed), outer);
    }
    depth--;
  }

  private void walk(Definition keyword, List<Step> steps, Scope scope) {
    for (Step step : steps) {
      if (step instanceof Step.Field field) {
        field(keyword, field, scope);
      } else if (step instanceof Step.RecordEnd) {
        text.append(!recordIsOpen ? "" : random.nextInt(8) == 0 ? " ! note\n" : "\n");
        recordIsOpen = false;
      } else if (step instanceof Step.When when) {
        walk(keyword, when.test().value(scope) == 1 ? when.body() : List.of(), scope);
      } else if (step instanceof Step.Repeat repeat) {
        double count = repeat.count().value(scope);
        for (int turn = 0; turn < (Double.isNaN(count) ? 2 : count); turn++) {
          walk(keyword, repeat.body(), scope);
        }
      } else if (step instanceof Step.Choice choice) {
        keyword(pick(Definitions.of(choice.block())), scope);
      } else if (step instanceof Step.Nested nested) {
        block(nested.block(), scope, 3);
      } else {
        text.append(BASIS);
      }
    }
  }

  private void field(Definition keyword, Step.Field field, Scope scope) {
    String word =
        field.name().equals("SYMBOL")
            ? "P 42/M N M"
            : field.choices().isEmpty() ? "GAMMA" : pick(field.choices());
    if (field.type().isNumeric()) {
      double number = number(keyword.range(field.name()), field.type() == Step.Type.INTEGER);
      scope.put(field.name(), number);
      word =
          field.type() == Step.Type.INTEGER
              ? Integer.toString((int) number)
              : Double.toString(number) + pick(List.of("", "0", "D0", "e+00"));
    } else {
      scope.put(field.name(), word);
    }
    boolean wholeLine = field.type() == Step.Type.LINE || field.type() == Step.Type.NAME;
    text.append(recordIsOpen ? pick(List.of(" ", "   ", "\t", ", ")) : "")
        .append(word)
        .append(wholeLine ? "\n" : "");
    recordIsOpen = !wholeLine;
    if (field.name().equals("IGR") || field.name().equals("SYMBOL")) {
      scope.put(
          "NCELL",
          field.name().equals("SYMBOL")
              ? 2
              : cellParameters(keyword.keyword(), (int) scope.number("IGR")));
    }
  }

  private static int cellParameters(String structure, int group) {
    return structure.equals("SLAB") ? 3 : group <= 2 ? 6 : 4;
  }

  private double number(Range range, boolean whole) {
    if (range != null && !range.only().isEmpty()) {
      return pick(range.only());
    }
    double number = whole ? random.nextInt(5) - 1 : (random.nextInt(80) - 20) / 8.0;
    return range == null ? number : Math.max(range.least(), Math.min(range.most(), number));
  }
}
