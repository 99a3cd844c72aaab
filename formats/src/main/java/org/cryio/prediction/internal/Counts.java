package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.basis.BasisSet;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.jspecify.annotations.Nullable;

/**
 * What the basis sets make of an atom or a cell. Each figure is null where it is not known.
 *
 * @param shells an sp shell is one
 * @param orbitals atomic orbitals
 * @param electrons the sum of the shell charges
 * @param nuclearCharge less the cores of ECPs
 */
public record Counts(
    @Nullable Double shells,
    @Nullable Double orbitals,
    @Nullable Double electrons,
    @Nullable Double nuclearCharge) {
  static final Counts UNKNOWN = new Counts(null, null, null, null);

  /**
   * One entry of CHEMOD.
   *
   * @param label the atom
   * @param charges one for each of its shells
   */
  public record Configuration(Value label, List<Value> charges) {
    /** Returns the entries of a deck's CHEMOD keywords. */
    public static List<Configuration> of(Deck deck) {
      List<Configuration> entries = new ArrayList<>();
      for (List<Keyword> block : List.of(deck.basis().keywords(), deck.scf().keywords())) {
        for (Keyword keyword : block) {
          for (Value value :
              keyword.canonical().equals("CHEMOD") ? keyword.values() : List.<Value>of()) {
            if (value.name().equals("LABEL")) {
              entries.add(new Configuration(value, new ArrayList<>()));
            } else if (!entries.isEmpty() && value.name().equals("CHARGE")) {
              entries.get(entries.size() - 1).charges.add(value);
            }
          }
        }
      }
      return entries;
    }
  }

  /** Adds up one reading of a deck's cell. */
  public static Counts of(Deck deck, Build build, Cell cell) {
    Map<Integer, Counts> byNumber = new HashMap<>();
    for (BasisSet set : deck.basisSets()) {
      Counts own =
          new Counts(
              (double) set.shells().size(),
              (double) set.orbitals(),
              set.electrons(),
              CorePotentials.nuclearCharge(set));
      Counts earlier = byNumber.put(set.conventionalNumber(), own);
      if (earlier != null && !earlier.equals(own)) {
        byNumber.put(set.conventionalNumber(), UNKNOWN);
      }
    }
    Value name = deck.basisSets().isEmpty() ? deck.basisName() : null;
    BasisLibrary library = name == null ? null : BasisLibrary.named(name.text());
    List<Configuration> modified = name == null ? Configuration.of(deck) : List.of();
    Map<Integer, Double> charges = charges(modified, build, cell);
    boolean chargesKnown = charges != null && (name == null || Configuration.of(deck).isEmpty());
    Counts total = new Counts(0.0, 0.0, chargesKnown ? (Double) 0.0 : null, 0.0);
    for (int i = 0; i < cell.size(); i++) {
      Site site = cell.sites().get(i);
      Counts own = byNumber.get(site.number());
      if (own == null) {
        boolean plain = library != null && site.element() > 0 && site.number() < 100;
        own = library != null && plain ? library.counts(site.element()) : UNKNOWN;
        byNumber.put(site.number(), own);
      }
      Double electrons = charges != null && charges.containsKey(i) ? charges.get(i) : own.electrons;
      total =
          total.plus(
              site.ghost()
                  ? new Counts(own.shells, own.orbitals, 0.0, 0.0)
                  : new Counts(own.shells, own.orbitals, electrons, own.nuclearCharge));
    }
    return total;
  }

  /** Returns the electrons that CHEMOD gives to each site it reaches; null if that is not known. */
  private static @Nullable Map<Integer, Double> charges(
      List<Configuration> modified, Build build, Cell cell) {
    Map<Integer, Double> charges = new HashMap<>();
    for (Configuration entry : modified) {
      int label = entry.label.integer();
      if (label < 1 || label > cell.size() || !build.known(Fact.CONTENT, Fact.LABELS)) {
        return null;
      }
      charges.put(label - 1, entry.charges.stream().mapToDouble(Value::number).sum());
    }
    if (!modified.isEmpty() && build.keepsSymmetry() && !build.hasNoSymmetry()) {
      // Whether KEEPSYMM extends CHEMOD to whole orbits is open, so they must be listed in full.
      int[] orbits = cell.firstEquivalents();
      for (int i = 0; i < orbits.length; i++) {
        if (charges.containsKey(i) != charges.containsKey(orbits[i])) {
          return null;
        }
      }
    }
    return charges;
  }

  private Counts plus(Counts other) {
    return new Counts(
        sum(shells, other.shells),
        sum(orbitals, other.orbitals),
        sum(electrons, other.electrons),
        sum(nuclearCharge, other.nuclearCharge));
  }

  private static @Nullable Double sum(@Nullable Double a, @Nullable Double b) {
    return a == null || b == null ? null : a + b;
  }
}
