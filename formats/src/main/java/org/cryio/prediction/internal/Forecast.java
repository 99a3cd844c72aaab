package org.cryio.prediction.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cryio.deck.Deck;
import org.cryio.prediction.Prediction;
import org.cryio.prediction.Release;
import org.cryio.structure.Mat3;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.KindNames;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.Cells;
import org.cryio.symmetry.internal.GroupIdentifier;
import org.cryio.symmetry.internal.Identification;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** What CRYSTAL would build from one deck. Making one never throws for a mistake in the deck. */
public final class Forecast {
  private final Deck deck;
  private final @Nullable Release release;
  private final Build build = new Build();
  private final @Nullable Setting setting;
  private final Cell first;
  private final boolean isOneStructure;
  private final List<@Nullable Contact> contacts = new ArrayList<>();

  private Forecast(Deck deck, External external, @Nullable Release release) {
    this.deck = deck;
    this.release = release != null ? release : Releases.atLeast(deck);
    if (!deck.complete()) {
      build.giveUp(new Doubt("", Span.NONE, "the deck cannot be read"));
    } else if (External.isNeeded(deck)) {
      FirstCell.start(build, deck.structure(), external);
    }
    setting = deck.complete() && !External.isNeeded(deck) ? FirstCell.start(build, deck) : null;
    first = likeliest();
    if (deck.complete()) {
      new Editor(build, this.release != null).run(deck);
    }
    isOneStructure =
        build.known(Fact.CONTENT, Fact.LATTICE, Fact.POSITIONS)
            && (!build.diverged
                || build.readings().size() == 1
                || Congruence.holds(build.readings()));
  }

  /** Builds a deck's cell, for any release; an EXTERNAL deck takes fort.34 from beside its path. */
  public static Forecast of(Deck deck, @Nullable Path path) {
    return new Forecast(deck, External.beside(deck, path), null);
  }

  /**
   * Builds a deck's cell; with a release, the figures that differ between releases are given too.
   */
  public static Forecast of(Deck deck, External external, @Nullable Release release) {
    return new Forecast(deck, external, release);
  }

  /**
   * Returns the primitive cell after the last edit, or null where the deck does not settle it. Its
   * axes and labels are CRYSTAL's, except that a cut, a roll, a turn or ATOMORDE may leave them
   * open.
   */
  public @Nullable Structure structure() {
    if (!isOneStructure || likeliest().size() == 0) {
      return null;
    }
    Structure structure = likeliest().structure();
    return structure.withAtoms(KindNames.split(structure.atoms()));
  }

  /** Returns the operators of {@link #structure()}: fractional for a crystal, else cartesian. */
  public @Nullable Symmetry symmetry() {
    Cell cell = likeliest();
    if (!isOneStructure || cell.size() == 0 || operatorCount() == null) {
      return null;
    }
    List<Integer> equivalent = Arrays.stream(cell.firstEquivalents()).boxed().toList();
    if (cell.lattice().dimension() < 3) {
      return new Symmetry(
          null, Symmetry.Basis.CARTESIAN, cell.operators(), equivalent, null, symbol(), null);
    }
    SpaceGroup group = spaceGroup();
    return new Symmetry(
        group == null ? null : group.hallNumber(),
        Symmetry.Basis.FRACTIONAL,
        fractional(cell),
        equivalent,
        group == null ? null : group.number(),
        group == null ? null : group.symbol(),
        null);
  }

  /** Returns the figures that CRYSTAL would print. */
  public Prediction prediction() {
    return new Figures(this, deck, release).prediction();
  }

  /** Returns the state after the last edit, with the mistakes met on the way. */
  public Build build() {
    return build;
  }

  /** Returns the cell and group of the first record; null for EXTERNAL, or if they are faulty. */
  public @Nullable Setting setting() {
    return setting;
  }

  /** Returns the closest contact in each of {@link Build#placed()}; null where there is none. */
  public synchronized List<@Nullable Contact> contacts() {
    if (contacts.isEmpty()) {
      build.placed().forEach(cell -> contacts.add(Contact.of(cell)));
    }
    return Collections.unmodifiableList(contacts);
  }

  /** Returns the cell before any edit. */
  public Cell first() {
    return first;
  }

  Cell likeliest() {
    return build.readings().get(0);
  }

  private @Nullable Integer operatorCount() {
    int count = likeliest().operators().size();
    boolean agreed = build.readings().stream().allMatch(cell -> cell.operators().size() == count);
    return agreed && build.known(Fact.OPERATORS) ? count : null;
  }

  /** Returns whether the first record's group is still the cell's. */
  private boolean keepsFirstGroup() {
    return setting != null
        && !build.recelled
        && build.dimension() == setting.dimension()
        && Integer.valueOf(first.operators().size()).equals(operatorCount());
  }

  @Nullable String symbol() {
    SpaceGroup group = spaceGroup();
    return group != null
        ? group.symbol()
        : setting != null && keepsFirstGroup() ? setting.symbol() : null;
  }

  @Nullable SpaceGroup spaceGroup() {
    if (setting != null && keepsFirstGroup()) {
      return setting.spaceGroup();
    } else if (build.dimension() != 3 || operatorCount() == null) {
      return null;
    }
    SpaceGroup group = identify(likeliest());
    for (Cell cell : build.readings().subList(1, build.readings().size())) {
      group = group != null && group.equals(identify(cell)) ? group : null;
    }
    return group;
  }

  private static @Nullable SpaceGroup identify(Cell cell) {
    return cell.operators().size() == 1
        ? SpaceGroup.ofNumber(1)
        : GroupIdentifier.identify(cell.lattice().vectors(), fractional(cell))
            .map(Identification::group)
            .orElse(null);
  }

  private static List<SymmetryOperation> fractional(Cell cell) {
    List<SymmetryOperation> operations = new ArrayList<>();
    for (SymmetryOperation operator : cell.operators()) {
      SymmetryOperation operation = operator.toFractional(cell.lattice().vectors());
      Mat3 rotation = Cells.round(operation.rotation());
      Vec3 translation = Cells.wrapped(operation.translation());
      operations.add(new SymmetryOperation(rotation, translation));
    }
    return operations;
  }
}
