package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cryio.structure.Mat3;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.DiagnosticCode;
import org.jspecify.annotations.Nullable;

/**
 * The state of a cell on its way through a deck's edits.
 *
 * <p>Where CRYSTAL's rule is known only up to a few choices, each choice is followed as a reading
 * of its own, and a figure is predicted only if all readings agree on it. Where the rule is not
 * known at all, the facts that it touches are put in doubt.
 */
public final class Build {
  /** The dimension while it is not known. */
  public static final int UNKNOWN = -1;

  private static final int MOST_READINGS = 96;
  private static final int MOST_SITES = 300_000;

  /** Each edit goes through every atom of every reading; this bounds their sum. */
  private static final long MOST_WORK = 2_000_000;

  private static final long LEAST_WORK = 3_000;

  private long work;
  private List<Cell> readings;
  private List<Cell> lastPlaced = List.of();
  private final Map<Fact, Doubt> doubts = new EnumMap<>(Fact.class);
  private final List<Diagnostic> problems = new ArrayList<>();
  private @Nullable Step firstFork;
  private boolean failed;
  private List<Site> typed = List.of();
  @Nullable Cell bulk;

  int dimension = UNKNOWN;
  boolean keepSymmetry;
  boolean fractional;
  double unit = 1;
  double bohr = 0.5291772083;

  /** Whether the cell is no longer the one that the first record gave. */
  boolean recelled;

  /** Whether ORIGIN was given. */
  boolean shifted;

  /** Whether a supercell was built. */
  boolean expanded;

  /**
   * Whether the readings may be different structures, and not one structure seen in several ways.
   */
  boolean diverged;

  /** Whether atoms were removed or moved after their positions were last known. */
  boolean changedUnseen;

  /** Whether atoms may have gone since the content was last known. */
  boolean mayHaveDropped;

  /** Whether the elements' proportions may have changed since then. */
  boolean mayHaveMixed;

  Build() {
    readings = List.of(new Cell(new Lattice(0, Mat3.IDENTITY), List.of(), Cell.NO_SYMMETRY));
  }

  /** Returns the readings, the likeliest first. Only facts that are {@link #known} hold in them. */
  public List<Cell> readings() {
    return readings;
  }

  /** Returns the readings at the last point at which positions were known; maybe none. */
  public List<Cell> placed() {
    return known(Fact.POSITIONS) ? readings : lastPlaced;
  }

  /** Returns the crystal that a slab was cut from, or null. */
  public @Nullable Cell bulk() {
    return bulk;
  }

  public boolean placedMayHaveChanged() {
    return changedUnseen;
  }

  /** Returns whether every kind of atom in the readings is certain to be in the final cell. */
  public boolean keepsElements() {
    return !mayHaveDropped;
  }

  /** Returns whether the final cell holds the readings' atoms in the same proportions. */
  public boolean keepsProportions() {
    return !mayHaveDropped && !mayHaveMixed;
  }

  /** Returns whether KEEPSYMM is in force at the end of the geometry block. */
  public boolean keepsSymmetry() {
    return keepSymmetry;
  }

  /** Returns 0 to 3, or {@link #UNKNOWN}. */
  public int dimension() {
    return dimension;
  }

  public boolean isSupercell() {
    return expanded;
  }

  public List<Diagnostic> problems() {
    return List.copyOf(problems);
  }

  public boolean known(Fact... facts) {
    for (Fact fact : facts) {
      if (doubts.containsKey(fact)) {
        return false;
      }
    }
    return true;
  }

  @Nullable Doubt doubt(Fact fact) {
    return doubts.get(fact);
  }

  /** Returns why the readings may disagree. */
  Doubt fork() {
    String reason = "CRYSTAL has several ways to carry it out, and they lead to different results";
    return firstFork == null ? new Doubt("", Span.NONE, reason) : firstFork.doubt(reason);
  }

  /** Returns whether the atoms are still those that the deck's own records gave. */
  @SuppressWarnings("ReferenceEquality") // An edit that leaves the atoms alone keeps their list.
  boolean isAsTyped() {
    return typed == readings.get(0).sites();
  }

  void start(Cell cell, boolean fromDeck) {
    typed = fromDeck ? cell.sites() : List.of();
    readings = List.of(cell);
    dimension = cell.lattice().dimension();
  }

  void doubt(Doubt doubt, Fact... facts) {
    for (Fact fact : facts) {
      if (fact == Fact.POSITIONS && known(fact) && readings.get(0).size() > 0) {
        lastPlaced = readings;
      }
      doubts.putIfAbsent(fact, doubt);
    }
  }

  void giveUp(Doubt doubt) {
    doubt(doubt, Fact.values());
  }

  /** Reports a mistake that leaves nothing to predict. */
  void fail(Step step, DiagnosticCode code, Span span, String message) {
    report(code.at("", span, message));
    giveUp(step.doubt("it holds a mistake"));
    lastPlaced = List.of();
    failed = true;
  }

  /** Returns whether a mistake ended the build, so that nothing can be concluded from it. */
  public boolean failed() {
    return failed;
  }

  /** Counts the work that an edit will take, and gives up once there has been too much. */
  void spend(Step step) {
    work += known(Fact.CONTENT) ? (long) readings.size() * readings.get(0).size() + LEAST_WORK : 0;
    if (work > MOST_WORK) {
      giveUp(step.doubt("there are too many edits for so large a cell"));
      changedUnseen = true;
    }
  }

  /** Fails, and goes back to earlier readings, if a step has left a cell that cannot exist. */
  void requirePossible(Step step, List<Cell> before) {
    if (!failed && !readings.stream().allMatch(Cell::isPossible)) {
      readings = before;
      String message = step.name() + " gives a flat cell, or lengths past 1000000 Å";
      fail(step, PredictionCodes.IMPOSSIBLE_CELL, step.span(), message);
    }
  }

  void report(Diagnostic problem) {
    problems.add(problem);
  }

  /** Returns whether an edit can have the facts it needs; if not, their doubt spreads to others. */
  boolean require(List<Fact> needed, Fact... lost) {
    for (Fact fact : needed) {
      Doubt doubt = doubts.get(fact);
      if (doubt != null) {
        doubt(doubt, lost);
        return false;
      }
    }
    return true;
  }

  /** Replaces each reading by its outcome. */
  void change(Function<Cell, Cell> edit) {
    List<Cell> outcomes = new ArrayList<>();
    for (Cell cell : readings) {
      outcomes.add(edit.apply(cell));
    }
    readings = List.copyOf(outcomes);
  }

  /**
   * Replaces each reading by its possible outcomes. If there are too many, only the likeliest is
   * kept and some facts are lost. Returns false, and changes nothing, if no reading has an outcome.
   */
  boolean branch(Step step, Function<Cell, List<Cell>> edit, Fact... lostIfTooMany) {
    List<Cell> outcomes = new ArrayList<>();
    for (Cell cell : readings) {
      List<Cell> own = edit.apply(cell);
      firstFork = firstFork == null && own.size() > 1 ? step : firstFork;
      outcomes.addAll(own);
      if (!outcomes.isEmpty() && !affords(outcomes.size(), outcomes.get(0))) {
        doubt(step.doubt("CRYSTAL has too many ways to carry it out"), lostIfTooMany);
        if (diverged) {
          giveUp(fork());
        }
        readings = List.of(outcomes.get(0));
        return true;
      }
    }
    readings = outcomes.isEmpty() ? readings : List.copyOf(outcomes);
    return !outcomes.isEmpty();
  }

  /** Returns whether so many readings like this one can be followed. */
  static boolean affords(long count, Cell cell) {
    return count == 1 || (count <= MOST_READINGS && count * cell.size() <= MOST_SITES);
  }

  /** Notes that an edit is about to treat the readings' labels or coordinates as the same. */
  void diverge() {
    diverged |= readings.size() > 1;
  }

  /** Returns whether every reading is down to the identity, which no edit can change. */
  boolean hasNoSymmetry() {
    return known(Fact.OPERATORS) && readings.stream().allMatch(c -> c.operators().size() == 1);
  }

  /** Puts the operators in doubt, unless there are none to lose. */
  void doubtSymmetry(Doubt doubt) {
    if (!hasNoSymmetry()) {
      doubt(doubt, Fact.OPERATORS);
    }
  }

  /** Drops every operator but the identity, which settles any doubt about them. */
  void removeSymmetry() {
    change(cell -> cell.withOperators(Cell.NO_SYMMETRY));
    if (known(Fact.CONTENT)) {
      doubts.remove(Fact.OPERATORS);
    }
  }
}
