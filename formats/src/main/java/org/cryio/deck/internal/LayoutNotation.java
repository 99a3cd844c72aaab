package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;

/** Reads the {@code records} column of keywords.tsv, whose head describes the notation. */
final class LayoutNotation {
  /** The operators, from the loosest to the tightest. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of(" or "),
          List.of(" and "),
          List.of("!=", "=", "<", ">"),
          List.of("+", "-"),
          List.of("*"));

  private final String text;
  private int position;

  private LayoutNotation(String text) {
    this.text = text;
  }

  static List<Step> read(String records, String opens) {
    List<Step> steps = new LayoutNotation(records + "]").sequence("]");
    if (!opens.isEmpty()) {
      steps.add(new Step.Nested("keywords", opens));
    }
    return List.copyOf(steps);
  }

  private List<Step> sequence(String closer) {
    List<Step> steps = new ArrayList<>();
    while (!take(closer)) {
      if (take("|")) {
        steps.add(new Step.RecordEnd());
      } else if (!take(" ")) {
        steps.add(step());
      }
    }
    if (closer.equals("]") && !steps.isEmpty()) {
      steps.add(new Step.RecordEnd());
    }
    return steps;
  }

  private Step step() {
    if (take("@BASIS")) {
      return new Step.Basis();
    } else if (take("if(")) {
      Expression test = expression(0);
      expect(")");
      return new Step.When(test, group());
    }
    int start = position;
    String label = name();
    if (!take("=")) {
      label = "";
      position = start;
    }
    boolean wholeRecords = text.startsWith("[", position);
    if (!wholeRecords && !text.startsWith("{", position)) {
      return single(label);
    }
    List<Step> body = group();
    expect("*");
    return new Step.Repeat(
        label.isEmpty() ? ((Step.Field) body.get(0)).name() : label, operand(), body, wholeRecords);
  }

  private List<Step> group() {
    return List.copyOf(sequence(text.charAt(position++) == '[' ? "]" : "}"));
  }

  private Step single(String label) {
    String letter = name();
    expect(":");
    String name = name();
    List<String> choices = new ArrayList<>();
    while (take(choices.isEmpty() ? "=" : "/")) {
      choices.add(name());
    }
    return switch (letter) {
      case "i" -> new Step.Field(name, Step.Type.INTEGER, List.of());
      case "r" -> new Step.Field(name, Step.Type.REAL, List.of());
      case "s" -> new Step.Field(name, Step.Type.WORD, List.copyOf(choices));
      case "t" -> new Step.Field(name, Step.Type.LINE, List.of());
      case "n" -> new Step.Field(name, Step.Type.NAME, List.of());
      case "k" -> new Step.Choice(name);
      case "b" -> new Step.Nested(label.isEmpty() ? "keywords" : label, name);
      default -> throw malformed();
    };
  }

  private Expression expression(int level) {
    if (level == OPERATORS.size()) {
      return operand();
    }
    Expression left = expression(level + 1);
    for (String operator = operator(level); !operator.isEmpty(); operator = operator(level)) {
      left = new Expression(operator, List.of(left, expression(level + 1)));
    }
    return left;
  }

  private String operator(int level) {
    for (String operator : OPERATORS.get(level)) {
      if (take(operator)) {
        return operator.strip();
      }
    }
    return "";
  }

  private Expression operand() {
    String name = name();
    if (!take("(")) {
      return new Expression(name, List.of());
    }
    Expression inner = expression(0);
    expect(")");
    return name.isEmpty() ? inner : new Expression(name, List.of(inner));
  }

  private String name() {
    int start = position;
    while (Character.isLetterOrDigit(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private boolean take(String symbol) {
    boolean next = text.startsWith(symbol, position);
    position += next ? symbol.length() : 0;
    return next;
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw malformed();
    }
  }

  private IllegalStateException malformed() {
    return new IllegalStateException("keywords.tsv: column " + (position + 1) + " of " + text);
  }
}
