package org.cryio.run.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.basis.BasisSet;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.output.Log;
import org.cryio.output.Method;
import org.cryio.output.Results;
import org.cryio.output.Results.RunType;
import org.cryio.prediction.internal.External;
import org.cryio.prediction.internal.Forecast;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Looks for anything in a log that a deck could not have given. */
final class DeckFit {
  /** Functionals that a deck and a log call by the same name. */
  private static final Set<String> FUNCTIONALS =
      Set.of("B3LYP", "B3PW", "BLYP", "HSE06", "PBE", "PBE0", "PBESOL", "PBESOL0", "M06");

  /** A log keeps 80 characters of the title, and may have lost blanks at either end. */
  private static final int TITLE_CUT = 70;

  private static final double SAME_VOLUME = 1e-5;

  private final Deck deck;
  private final Log log;
  private final Results results;
  private @Nullable String objection;

  private DeckFit(Deck deck, Log log) {
    this.deck = deck;
    this.log = log;
    this.results = log.results();
  }

  /** Returns the first contradiction in words, or null if there is none. */
  static @Nullable String objection(Deck deck, Log log) {
    DeckFit fit = new DeckFit(deck, log);
    fit.title();
    if (deck.complete()) {
      fit.task();
      fit.method();
      fit.orbitals();
      fit.geometry();
    } else if (log.ending().termination() != null && log.results().energy() != null) {
      fit.object("it has mistakes, but the run went well");
    }
    return fit.objection;
  }

  /** Says how much a log could be compared in. */
  static String agreement(Log log) {
    if (log.results().calculation().nAo() != null) {
      return "title, settings and counts agree";
    }
    return log.results().header().title() != null
        ? "the title agrees"
        : "the log shows nothing against it";
  }

  private void title() {
    String title = results.header().title();
    if (title != null) {
      String printed = LogHead.visible(title);
      String typed = LogHead.visible(deck.title());
      if (!typed.startsWith(printed)
          || (deck.title().length() < TITLE_CUT && !typed.equals(printed))) {
        object("its title is not the log's");
      }
    }
  }

  private void task() {
    RunType type = results.runType();
    boolean ended = log.ending().termination() != null && type != RunType.TEST;
    boolean optimises = deck.geometry().has("OPTGEOM");
    // The mock passes over FREQCALC.
    boolean vibrates = deck.geometry().has("FREQCALC") && !results.synthetic();
    if (type == RunType.OPTIMISATION && ended && !optimises) {
      object("it has no OPTGEOM, but the log is of an optimisation");
    } else if (ended && type == RunType.SINGLE_POINT && (optimises || vibrates)) {
      object(
          "it has " + (optimises ? "OPTGEOM" : "FREQCALC") + ", but the log is of a single point");
    } else if (log.frequencies() != null && type == RunType.FREQUENCIES && !vibrates) {
      object("it has no FREQCALC, but the log has frequencies");
    } else if (results.energy() != null && deck.geometry().has("TESTGEOM")) {
      object("it has TESTGEOM, but the log has an energy");
    }
  }

  private void method() {
    Method method = results.method();
    Keyword dft = deck.scf().find("DFT");
    Block block = dft == null ? null : dft.block();
    if (method.functional() != null && !deck.scf().keywords().isEmpty()) {
      String printed = plainFunctional(method.functional());
      if (dft != null && printed.equals("HF")) {
        object("it has a DFT block, but the log is of Hartree-Fock");
      } else if (dft == null && FUNCTIONALS.contains(printed)) {
        object("it has no DFT block, but the log is of " + printed);
      } else if (block != null && FUNCTIONALS.contains(printed) && !block.has("HYBRID")) {
        block.keywords().stream()
            .map(keyword -> plainFunctional(keyword.name()))
            .filter(FUNCTIONALS::contains)
            .forEach(typed -> compare("the functional", typed, printed));
      }
    }
    List<Integer> shrink = results.calculation().shrink();
    List<Integer> typed = integers("SHRINK");
    if (shrink != null && !typed.isEmpty() && typed.get(0) > 0) {
      compare("SHRINK", typed.get(0), shrink.get(0));
    }
    typed = integers("TOLINTEG");
    List<Integer> tolerances = method.tolinteg();
    if (typed.size() > 2 && tolerances != null && tolerances.size() > 2) {
      // Without exact exchange the log prints 20 for the other three.
      compare("the start of TOLINTEG", typed.subList(0, 2), tolerances.subList(0, 2));
    }
  }

  private static String plainFunctional(String name) {
    return Letters.upper(name).replace("-D3", "").replace("PBEXC", "PBE");
  }

  private List<Integer> integers(String keyword) {
    Keyword found = deck.scf().find(keyword);
    return found == null ? List.of() : found.values().stream().map(Value::integer).toList();
  }

  /** Counts the deck's orbitals on the log's atoms, which holds whatever the geometry edits are. */
  private void orbitals() {
    Structure structure = log.initialStructure();
    if (structure == null || deck.basisSets().isEmpty()) {
      return;
    }
    Map<Integer, Integer> orbitals = new HashMap<>();
    for (BasisSet set : deck.basisSets()) {
      orbitals.put(set.conventionalNumber(), set.orbitals());
    }
    int total = 0;
    for (Atom atom : structure.atoms()) {
      Integer count = orbitals.get(atom.conventionalNumber());
      if (count == null) {
        if (results.energy() != null
            && atom.atomicNumber() > 0
            && !deck.geometry().has("POINTCHG")) {
          object("it has no basis set for the log's " + atom.symbol());
        }
        return;
      }
      total += count;
    }
    compare("the number of orbitals", total, results.calculation().nAo());
  }

  private void geometry() {
    Structure printed = log.initialStructure();
    if (printed == null || objection != null) {
      return;
    }
    boolean external = External.isNeeded(deck);
    if (external != results.setup().externalGeometry()) {
      object(
          external
              ? "it says EXTERNAL, but the log read no fort.34"
              : "the log read fort.34, but it has its own geometry");
    }
    Structure built = external ? null : Forecast.of(deck, External.NONE, null).structure();
    if (built != null) {
      compare("the number of atoms", built.size(), printed.size());
      if (built.dimensionality() == 3
          && Math.abs(built.volume() / printed.volume() - 1) > SAME_VOLUME) {
        object("its cell is not the log's");
      } else if (!RunDeck.hasEdits(deck) && !Likeness.sameGeometry(built, printed)) {
        // After an edit CRYSTAL may choose another origin and other axes.
        object("its cell or atoms are not the log's");
      }
    }
  }

  private void compare(String what, @Nullable Object typed, @Nullable Object printed) {
    if (typed != null && printed != null && !typed.equals(printed)) {
      object(what + " is " + typed + " in it and " + printed + " in the log");
    }
  }

  private void object(String reason) {
    objection = objection == null ? reason : objection;
  }
}
