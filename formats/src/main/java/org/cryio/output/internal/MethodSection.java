package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.output.Calculation;
import org.cryio.output.Method;
import org.cryio.structure.Units;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Reads the counts and the settings that CRYSTAL repeats before its first SCF. */
final class MethodSection {
  private static final int TOLERANCES = 5;
  private static final int LAST_COUNT_WIDTH = 7;
  private static final int FACTOR_WIDTH = 3;

  private final Line line;
  private final Set<Heading> seen = EnumSet.noneOf(Heading.class);
  private final Map<Heading, Integer> counts = new EnumMap<>(Heading.class);
  private final List<Integer> tolerances = new ArrayList<>();
  private @Nullable String type;
  private @Nullable String exchange;
  private @Nullable String correlation;
  private @Nullable Double exactExchange;
  private @Nullable String basisSet;
  private @Nullable List<Integer> shrink;
  private @Nullable Integer shrinkGilat;
  private @Nullable Integer toldee;
  private @Nullable Double smearing;
  private final List<Double> nonLocalWeights = new ArrayList<>();

  MethodSection(Line line) {
    this.line = line;
  }

  void read(Heading heading) {
    if (heading == Heading.NON_LOCAL_WEIGHT && nonLocalWeights.size() < 2) {
      nonLocalWeights.add(line.after("=").real(4));
    }
    if (!seen.add(heading)) {
      return;
    }
    switch (heading) {
      case COUNT_OF_ATOMS,
          COUNT_OF_SHELLS,
          COUNT_OF_ORBITALS,
          COUNT_OF_ELECTRONS,
          COUNT_OF_CORE_ELECTRONS -> {
        count(heading);
        if (line.find("10**")) {
          tolerances.add(exponent());
        }
      }
      case COUNT_OF_OPERATORS, CYCLE_LIMIT -> count(heading);
      case TYPE_OF_CALCULATION -> type = Letters.lower(line.rest());
      case FUNCTIONAL -> functional();
      case EXACT_EXCHANGE -> exactExchange = line.real(4);
      case BUILT_IN_BASIS -> basisSet = line.rest();
      case MIXING, NO_MIXING -> {
        counts.put(Heading.MIXING, heading == Heading.MIXING ? line.integer() : 0);
        toldee = line.find("ENERGY") && line.find("10**") ? exponent() : null;
      }
      case MONKHORST_NET -> {
        shrink = shrinkingFactors();
        if (line.find("IBZ")) {
          lastCount(heading);
        }
      }
      case GILAT_NET -> {
        shrinkGilat = followedInteger();
        line.after("NET)");
        lastCount(heading);
      }
      case SMEARING -> smearing = line.scientific() * Units.HARTREE;
      default -> {}
    }
  }

  /** The factors have three columns each, so one of 100 or more touches the one before. */
  private List<Integer> shrinkingFactors() {
    int end = line.indexOf("  NUMBER", line.at);
    int second = end - 2 * FACTOR_WIDTH;
    boolean touching =
        second > line.at
            && (Line.isDigit(line.bytes[second]) || Line.isDigit(line.bytes[end - FACTOR_WIDTH]))
            && Line.isDigit(line.bytes[second - 1])
            && Line.isDigit(line.bytes[end - 1]);
    if (!touching) {
      return List.of(line.integer(), line.integer(), followedInteger());
    }
    double[] factors = line.columns(3, FACTOR_WIDTH, end);
    return List.of((int) factors[0], (int) factors[1], (int) factors[2]);
  }

  private void count(Heading heading) {
    if (!line.overflows()) {
      counts.put(heading, followedInteger());
    }
  }

  /** Reads a number that ends its line, and is whole if it fills its columns. */
  private void lastCount(Heading heading) {
    if (line.end - line.at < LAST_COUNT_WIDTH) {
      throw line.unreadable("the line is cut short");
    } else if (!line.overflows()) {
      counts.put(heading, line.integer());
    }
  }

  /** Reads a number that is known to be whole because more text follows it. */
  private int followedInteger() {
    int value = line.integer();
    if (line.at == line.end) {
      throw line.unreadable("the line is cut short");
    }
    return value;
  }

  /** Reads the 6 of "10** -6" or "10**- 6". */
  private int exponent() {
    line.take("-");
    return line.integer();
  }

  private void functional() {
    int open = line.after("(").at;
    int middle = line.after(")[").at;
    int close = line.after("]").at;
    exchange = line.text(open, middle - 2);
    correlation = line.text(middle, close - 1);
  }

  @Nullable Integer atoms() {
    return counts.get(Heading.COUNT_OF_ATOMS);
  }

  Calculation calculation() {
    return new Calculation(
        type,
        type == null ? null : Boolean.valueOf(type.contains("open shell")),
        atoms(),
        counts.get(Heading.COUNT_OF_SHELLS),
        counts.get(Heading.COUNT_OF_ORBITALS),
        counts.get(Heading.COUNT_OF_ELECTRONS),
        counts.get(Heading.COUNT_OF_CORE_ELECTRONS),
        counts.get(Heading.COUNT_OF_OPERATORS),
        counts.get(Heading.MONKHORST_NET),
        counts.get(Heading.GILAT_NET),
        shrink,
        shrinkGilat);
  }

  Method method() {
    String functional = seen.contains(Heading.HARTREE_FOCK) ? "HF" : null;
    // A hybrid's share is printed after its functionals, and before the limit on cycles.
    boolean complete = seen.contains(Heading.CYCLE_LIMIT) || seen.contains(Heading.MIXING);
    if (exchange != null && correlation != null && complete) {
      functional = Functionals.name(exchange, correlation, exactExchange, nonLocalWeights);
    }
    return new Method(
        functional,
        exchange,
        correlation,
        exactExchange,
        basisSet,
        tolerances.size() == TOLERANCES ? tolerances : null,
        toldee,
        counts.get(Heading.CYCLE_LIMIT),
        counts.get(Heading.MIXING),
        smearing);
  }
}
