package org.cryio.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cryio.basis.BasisSet;
import org.cryio.basis.Shell;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.prediction.internal.Build;
import org.cryio.prediction.internal.Cell;
import org.cryio.prediction.internal.Counts.Configuration;
import org.cryio.prediction.internal.Fact;
import org.cryio.prediction.internal.Labels;
import org.cryio.prediction.internal.PredictionCodes;
import org.cryio.prediction.internal.Site;
import org.cryio.structure.Elements;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** Checks the keywords that name atoms of the finished cell. */
final class LabelChecks {
  private static final Set<String> LABELS = Set.of("LABEL", "IAT", "LA", "LB", "LC");

  /** Their LA and LB number coordinates, not atoms. */
  private static final Set<String> NOT_OF_ATOMS = Set.of("FIXDEF", "FIXCOOR");

  /** Two equivalent atoms, by their labels, that a keyword treats differently. */
  private record Clash(int first, int second) {}

  private final Findings findings;
  private final Deck deck;
  private final KeywordIndex keywords;
  private final Build build;
  private final Map<Integer, BasisSet> sets = new HashMap<>();

  LabelChecks(Findings findings, Deck deck, KeywordIndex keywords, Build build) {
    this.findings = findings;
    this.deck = deck;
    this.keywords = keywords;
    this.build = build;
    for (BasisSet set : deck.basisSets()) {
      sets.put(set.conventionalNumber(), set);
    }
  }

  void check() {
    if (!build.known(Fact.CONTENT) || !areInRange() || !build.known(Fact.LABELS)) {
      return;
    }
    Keyword spins = keywords.find("scf/ATOMSPIN");
    if (spins != null && spins.listed()) {
      checkSpins(spins.values("LABEL"), spins.values("SPIN"));
    }
    Keyword ghosts = keywords.find("basis/GHOSTS", "scf/GHOSTS");
    for (Value label : ghosts == null ? List.<Value>of() : ghosts.values("LABEL")) {
      Integer number = numberOf(label);
      if (number != null && BasisSet.needsEcp(number)) {
        String message =
            "atom " + label.integer() + " is " + BasisSetChecks.name(number) + ", which has an ECP";
        findings.add(ValidationCodes.GHOST_WITH_ECP, label.span(), message);
        break;
      }
    }
    List<Configuration> configurations = Configuration.of(deck);
    if (!configurations.isEmpty() && fitTheirShells(configurations)) {
      checkConfigurations(configurations);
    }
  }

  /** Returns whether every label exists in every reading; reports those that exist in none. */
  private boolean areInRange() {
    int most = 0;
    int fewest = Integer.MAX_VALUE;
    for (Cell cell : build.readings()) {
      most = Math.max(most, cell.size());
      fewest = Math.min(fewest, cell.size());
    }
    boolean inRange = true;
    for (Block block : keywords.blocks()) {
      // The labels of an edit belong to the cell as it was then, and were checked then.
      for (Keyword keyword :
          block.name().equals("geometry") ? List.<Keyword>of() : block.keywords()) {
        for (Value value :
            NOT_OF_ATOMS.contains(keyword.canonical()) ? List.<Value>of() : keyword.values()) {
          int label = value.integer();
          if (LABELS.contains(value.name()) && (label < 1 || label > fewest)) {
            inRange = false;
            if (label < 1 || label > most) {
              findings.add(
                  PredictionCodes.BAD_LABEL,
                  value.span(),
                  Labels.outOfRange(keyword.name(), label, most));
              break;
            }
          }
        }
      }
    }
    return inRange;
  }

  private void checkSpins(List<Value> labels, List<Value> spins) {
    Map<Integer, Object> byLabel = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      byLabel.put(labels.get(i).integer(), spins.get(i).integer());
    }
    Clash clash = clash(byLabel, false);
    boolean bothListed = clash != null;
    byLabel.values().removeIf(spin -> spin.equals(0));
    clash = bothListed ? clash : clash(byLabel, true);
    if (clash != null) {
      String message =
          equivalent(clash)
              + ", and ATOMSPIN gives them the spins "
              + byLabel.getOrDefault(clash.first, 0)
              + " and "
              + byLabel.getOrDefault(clash.second, 0);
      boolean certain = bothListed && !build.isSupercell() && !keywords.restartsDensity();
      findings.add(certain, ValidationCodes.SPIN_SYMMETRY, blamed(labels, clash).span(), message);
    }
  }

  private boolean fitTheirShells(List<Configuration> configurations) {
    boolean fit = true;
    for (Configuration entry : configurations) {
      BasisSet set = sets.get(numberOf(entry.label()));
      int given = entry.charges().size();
      if (set != null && given != set.shells().size()) {
        String message =
            "CHEMOD gives atom "
                + entry.label().integer()
                + " "
                + given
                + " charges, and "
                + set.element()
                + " has "
                + set.shells().size()
                + " shells";
        findings.add(
            given < set.shells().size(),
            ValidationCodes.CHEMOD_COUNT,
            entry.label().span(),
            message);
        fit = false;
      }
      for (int i = 0; fit && set != null && i < given; i++) {
        Shell.Kind kind = set.shells().get(i).kind();
        Value charge = entry.charges().get(i);
        if (charge.number() > kind.capacity() + 1e-6 || charge.number() < 0) {
          String message =
              "CHEMOD gives this "
                  + kind.label()
                  + " shell "
                  + Decimals.trimmed(charge.number(), 4)
                  + " electrons, and it holds 0 to "
                  + kind.capacity();
          findings.add(ValidationCodes.SHELL_CHARGE, charge.span(), message);
        }
      }
    }
    return fit;
  }

  private void checkConfigurations(List<Configuration> configurations) {
    Map<Integer, Object> byLabel = new HashMap<>();
    List<Value> labels = new ArrayList<>();
    for (Configuration entry : configurations) {
      List<Double> charges = entry.charges().stream().map(Value::number).toList();
      BasisSet set = sets.get(numberOf(entry.label()));
      if (set == null || !charges.equals(set.shells().stream().map(Shell::charge).toList())) {
        byLabel.put(entry.label().integer(), charges);
        labels.add(entry.label());
      }
    }
    Clash clash = clash(byLabel, true);
    if (clash != null) {
      boolean certain = !build.isSupercell() && !build.keepsSymmetry() && !sets.isEmpty();
      String message = equivalent(clash) + ", and CHEMOD leaves them with different shell charges";
      findings.add(certain, ValidationCodes.CHEMOD_SYMMETRY, blamed(labels, clash).span(), message);
    }
  }

  /** Returns a clash only if there is one in every reading; unlisted atoms may count as a value. */
  private @Nullable Clash clash(Map<Integer, Object> byLabel, boolean withUnlisted) {
    if (!build.known(Fact.POSITIONS, Fact.OPERATORS)
        || build.readings().get(0).operators().size() == 1) {
      return null;
    }
    Clash found = null;
    for (Cell reading : build.readings()) {
      List<Cell> cells = Labels.readingsOf(reading, List.copyOf(byLabel.keySet()));
      if (cells.isEmpty()) {
        return null;
      }
      for (Cell cell : cells) {
        Clash own = clash(cell.firstEquivalents(), byLabel, withUnlisted);
        if (own == null) {
          return null;
        }
        found = found == null ? own : found;
      }
    }
    return found;
  }

  private static @Nullable Clash clash(
      int[] orbits, Map<Integer, Object> byLabel, boolean withUnlisted) {
    Map<Integer, Integer> firstOfOrbit = new HashMap<>();
    for (int label = 1; label <= orbits.length; label++) {
      if (withUnlisted || byLabel.containsKey(label)) {
        Integer first = firstOfOrbit.putIfAbsent(orbits[label - 1], label);
        if (first != null && !Objects.equals(byLabel.get(first), byLabel.get(label))) {
          return new Clash(first, label);
        }
      }
    }
    return null;
  }

  private String equivalent(Clash clash) {
    Site site = build.readings().get(0).sites().get(clash.first - 1);
    String symbol = Elements.symbol(site.element());
    return "the "
        + symbol
        + " atoms "
        + clash.first
        + " and "
        + clash.second
        + " are equivalent by symmetry";
  }

  private static Value blamed(List<Value> labels, Clash clash) {
    Value blamed = labels.get(0);
    for (Value label : labels) {
      if (label.integer() == clash.second) {
        return label;
      }
      blamed = label.integer() == clash.first ? label : blamed;
    }
    return blamed;
  }

  /** Returns the conventional number of a labelled atom, if all readings agree on it. */
  private @Nullable Integer numberOf(Value label) {
    List<Integer> numbers =
        build.readings().stream()
            .map(c -> c.sites().get(label.integer() - 1).number())
            .distinct()
            .toList();
    return numbers.size() == 1 ? numbers.get(0) : null;
  }
}
