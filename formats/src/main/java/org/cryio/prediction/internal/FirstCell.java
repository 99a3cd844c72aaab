package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.deck.Deck;
import org.cryio.deck.InputGeometry;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.GeometryCodes;
import org.cryio.geometry.internal.SymmetricCell;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.symmetry.Centring;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.CryioException;
import org.cryio.text.Limits;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Builds the primitive cell that a deck's first record, or its fort.34, describes. */
public final class FirstCell {
  private FirstCell() {}

  /** Starts a build from a deck's own records, and returns their setting if there is one. */
  static @Nullable Setting start(Build build, Deck deck) {
    Keyword record = deck.structure();
    Step step = new Step(record.name(), record.span(), List.of(), List.of());
    InputGeometry input = deck.inputGeometry();
    Setting setting = Setting.of(input);
    if (setting == null) {
      reportGroup(build, record, step);
      return null;
    }
    build.dimension = setting.dimension();
    if (!setting.cell().isPossible() || !setting.lattice().isSound()) {
      List<String> given = input.cell().stream().map(value -> Decimals.trimmed(value, 6)).toList();
      String message = "no cell has the parameters " + String.join(" ", given);
      build.fail(step, PredictionCodes.IMPOSSIBLE_CELL, record.value("CELL").span(), message);
      return null;
    }
    for (InputGeometry.Site atom : input.atoms()) {
      if (!(atom.position().times(setting.axes()).length() <= Lattice.FARTHEST / 2)) {
        build.fail(step, TextCodes.TOO_LARGE, atom.span(), "this atom lies impossibly far out");
        return null;
      }
    }
    Cell cell = of(setting, input);
    if (cell == null) {
      String message = "the cell would hold more than " + Limits.ATOMS + " atoms";
      build.fail(step, TextCodes.TOO_LARGE, record.span(), message);
      return null;
    }
    build.start(cell, true);
    if (cell.operators().size() > 2 && !hasLoggedOrder(input)) {
      build.doubt(step.doubt("the order of this group's operators is not known"), Fact.LABELS);
    }
    if (setting.rhombohedral()
        && (deck.geometry().has("SUPERCON") || deck.geometry().has("SLABCUT"))) {
      // With IFHR = 1 the conventional cell may be the hexagonal one or the one given.
      build.branch(step, hexagonal -> List.of(hexagonal, Editor.primitive(hexagonal)));
    }
    return setting;
  }

  /** CRYSTAL derives the operators from a symbol, so it may take a setting that cryio lacks. */
  private static void reportGroup(Build build, Keyword record, Step step) {
    Value named = record.values().get(record.find("IFLAG") == null ? 0 : 3);
    String text = named.text().strip();
    if (text.matches("(?i)[PABCFIR]( +(-?[1-46][1-5]?(/[A-EMN])?|[A-EMN])){1,3}")) {
      String message = "'" + text + "' is none of the 530 tabulated settings";
      build.report(
          PredictionCodes.UNKNOWN_GROUP
              .at("", named.span(), message)
              .withSeverity(Severity.WARNING));
      build.giveUp(step.doubt("its group is not tabulated"));
      build.dimension = 3;
    } else {
      String message = "there is no group '" + text + "' for " + record.name();
      build.fail(step, PredictionCodes.UNKNOWN_GROUP, named.span(), message);
    }
  }

  /** Returns the cell that a deck's atoms make in a setting; null if it is too large. */
  public static @Nullable Cell of(Setting setting, InputGeometry input) {
    Lattice lattice = setting.lattice();
    Mat3 axes = setting.axes();
    List<SymmetryOperation> operators = setting.cartesian();
    if (input.kind() != InputGeometry.Kind.HELIX) {
      List<SymmetryOperation> sorted = OperatorOrder.sorted(operators);
      operators = sorted == null ? operators : sorted;
    }
    List<Site> given = new ArrayList<>();
    for (InputGeometry.Site atom : input.atoms()) {
      given.add(Site.of(atom.conventionalNumber(), atom.position().times(axes), atom.span()));
    }
    List<Site> sites = new Orbits(lattice, operators).expand(given);
    return sites == null ? null : new Cell(lattice, sites, operators);
  }

  /** Rods are built along z and then turned, and icosahedra fit no lattice. */
  private static boolean hasLoggedOrder(InputGeometry input) {
    return switch (input.kind()) {
      case POLYMER -> false;
      case MOLECULE -> input.group() < 46;
      case CRYSTAL, SLAB, HELIX, EXTERNAL -> true;
    };
  }

  /** Starts a build from fort.34. */
  static void start(Build build, Keyword record, External external) {
    Step step = Step.of(record);
    GeometryFile file = external.geometry();
    if (file == null) {
      String state = external.name().isEmpty() ? "is not beside the deck" : "cannot be read";
      build.giveUp(step.doubt("its fort.34 " + state));
      return;
    }
    build.dimension = file.structure().dimensionality();
    SymmetricCell exact = exact(file);
    if (exact == null) {
      build.giveUp(step.doubt("its fort.34 contradicts itself"));
      return;
    }
    List<Site> given = new ArrayList<>();
    for (Atom atom : exact.structure().atoms()) {
      given.add(Site.of(atom.conventionalNumber(), atom.position(), Span.NONE));
    }
    List<SymmetryOperation> operators = exact.operations();
    List<Cell> before = build.readings();
    build.start(new Cell(lattice(file, exact.structure().lattice()), given, operators), false);
    build.requirePossible(step, before);
    if (operators.stream().filter(op -> op.rotation().distance(Mat3.IDENTITY) < 1e-4).count() > 1) {
      build.doubt(step.doubt("its fort.34 lists pure translations as operators"), Fact.OPERATORS);
    }
  }

  /** Returns a file's cell made to obey its operators exactly; null if the two do not fit. */
  private static @Nullable SymmetricCell exact(GeometryFile file) {
    List<String> faults =
        List.of(GeometryCodes.OPERATORS_MISFIT.id(), GeometryCodes.UNREAD_LINES.id());
    try {
      return file.warnings().stream().anyMatch(warning -> faults.contains(warning.code()))
          ? null
          : SymmetricCell.of(file.structure(), file.symmetry(), new ArrayList<>());
    } catch (CryioException misfit) {
      return null;
    }
  }

  private static Lattice lattice(GeometryFile file, Mat3 vectors) {
    int dimension = file.structure().dimensionality();
    for (Centring centring : Centring.values()) {
      if (file.header() != null && file.header().centring() == centring.crystalCode()) {
        return new Lattice(dimension, vectors, centring.primitiveBasis().inverse().times(vectors));
      }
    }
    return new Lattice(dimension, vectors);
  }
}
