package org.cryio.deck.internal;

import java.util.List;

/**
 * A count or test in the catalogue. True is 1 and false is 0.
 *
 * @param operator an operator or function; for a leaf, its name or digits
 * @param operands none for a leaf
 */
public record Expression(String operator, List<Expression> operands) {
  /** Returns the value, or NaN if it depends on something that the scope does not know. */
  public double value(Scope scope) {
    if (operands.isEmpty()) {
      return isConstant() ? Integer.parseInt(operator) : scope.number(operator);
    }
    Expression first = operands.get(0);
    if (operands.size() == 1) {
      return switch (operator) {
        case "abs" -> Math.abs(first.value(scope));
        case "sum" -> scope.sum(first.operator);
        default -> Double.NaN;
      };
    }
    String word = scope.word(first.operator);
    return word != null
        ? truth(word.equalsIgnoreCase(operands.get(1).operator))
        : apply(first.value(scope), operands.get(1).value(scope));
  }

  private double apply(double left, double right) {
    if (Double.isNaN(left) || Double.isNaN(right)) {
      return Double.NaN;
    }
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "=" -> truth(left == right);
      case "!=" -> truth(left != right);
      case "<" -> truth(left < right);
      case ">" -> truth(left > right);
      case "and" -> truth(left != 0 && right != 0);
      case "or" -> truth(left != 0 || right != 0);
      default -> throw new IllegalStateException(operator);
    };
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  public boolean isConstant() {
    return Character.isDigit(operator.charAt(0));
  }

  /** Returns N for the expressions N and abs(N), and an empty string for any other. */
  public String countName() {
    if (operator.equals("abs")) {
      return operands.get(0).countName();
    }
    return operands.isEmpty() && !isConstant() ? operator : "";
  }

  /** Returns whether this is DIM*DIM, the size of a matrix. */
  public boolean isSquare() {
    return operator.equals("*") && operands.get(0).operator.equals(operands.get(1).operator);
  }

  @Override
  public String toString() {
    if (operands.size() < 2) {
      return operands.isEmpty() ? operator : operator + "(" + operands.get(0) + ")";
    }
    String gap = Character.isLetter(operator.charAt(0)) ? " " : "";
    return operands.get(0) + gap + operator + gap + operands.get(1);
  }
}
