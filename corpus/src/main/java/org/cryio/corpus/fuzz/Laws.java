package org.cryio.corpus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.cryio.cli.summary.Summary;
import org.cryio.convert.Conversion;
import org.cryio.convert.Converted;
import org.cryio.convert.Format;
import org.cryio.parameters.DeckFile;
import org.cryio.run.Run;
import org.cryio.run.internal.Recogniser;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.HallSymbol;
import org.cryio.symmetry.internal.Triplets;
import org.cryio.text.CryioException;
import org.cryio.text.Document;
import org.cryio.text.Json;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.cryio.validation.Report;
import org.cryio.validation.internal.Validator;
import org.jspecify.annotations.Nullable;

/** What must hold for any bytes at all. Whatever these methods throw is a find. */
final class Laws {
  private static final ReadOptions EVERYTHING =
      ReadOptions.DEFAULTS.withTrajectory(true).withEigenvectors(true);

  private static final List<Format> GEOMETRIES =
      List.of(Format.GUI, Format.CIF, Format.POSCAR, Format.XYZ);

  private Laws() {}

  /** Validates, reads, prints and converts a file. Each step may refuse, and may do no worse. */
  static void ofFile(byte[] bytes) {
    Report report = unlessRefused(() -> validate(bytes));
    Document document = unlessRefused(() -> read(bytes));
    boolean faultless = report != null && report.strict().valid();
    if (document == null) {
      require(!faultless, "a faultless file cannot be read");
      return;
    }
    Json.compact(document);
    Summary.of(document);
    if (document instanceof Run run) {
      noSectionFailed(run);
    }
    // One format for each input keeps the executions quick.
    Format format = Damage.pick(List.of(Format.values()), new Random(Arrays.hashCode(bytes)));
    Converted converted = unlessRefused(() -> Conversion.to(format).apply(document));
    if (converted != null
        && (GEOMETRIES.contains(format) || (faultless && format == Format.BASIS))) {
      readBack(converted, format.id());
    }
    if (document instanceof DeckFile deck && Target.of(open(bytes)) != Target.DATA) {
      require(Arrays.equals(deck.bytes(), bytes), "a deck is not written back unchanged");
      if (faultless && converted != null && (format == Format.JSON || format == Format.YAML)) {
        DeckFile again = (DeckFile) readBack(converted, deck.kind().id());
        require(
            Json.compact(again.parameters()).equals(Json.compact(deck.parameters())),
            "a deck changes on its way through " + format.id());
      }
    }
  }

  /** Reads the text as a Hall symbol, a Hermann-Mauguin symbol and a triplet. */
  static void ofNotation(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    HallSymbol.operations(text).ifPresent(all -> require(!all.isEmpty(), "a group is empty"));
    SpaceGroup.ofSymbol(text)
        .ifPresent(
            group ->
                require(
                    SpaceGroup.settingsOf(text).contains(group),
                    "a symbol's group is not among its settings"));
    SymmetryOperation operation = Triplets.parse(text).orElse(null);
    if (operation != null) {
      require(Triplets.parse(Triplets.format(operation)).isPresent(), "a triplet is not read back");
    }
  }

  private static void noSectionFailed(Run run) {
    if (run.log() != null && !run.log().results().parserExceptions().isEmpty()) {
      throw new AssertionError(run.log().results().parserExceptions().get(0).text());
    }
    run.laterRuns().forEach(Laws::noSectionFailed);
  }

  private static Document readBack(Converted converted, String kind) {
    try {
      Document again = read(converted.bytes());
      require(
          again.kind().id().equals(kind), "a written " + kind + " is read as " + again.kind().id());
      return again;
    } catch (CryioException e) {
      throw new AssertionError("a written " + kind + " is refused: " + e.diagnostic().code(), e);
    }
  }

  private static Report validate(byte[] bytes) {
    Input input = open(bytes);
    return Validator.validate(input, Recogniser.require(input), null);
  }

  private static Document read(byte[] bytes) {
    return Recogniser.read(open(bytes), EVERYTHING);
  }

  static Input open(byte[] bytes) {
    return Input.of("input", new ByteArrayInputStream(bytes));
  }

  /** Returns the step's result, or null if it refuses its input in an orderly way. */
  static <T> @Nullable T unlessRefused(Supplier<T> step) {
    try {
      return step.get();
    } catch (CryioException e) {
      if (e.diagnostics().stream()
          .anyMatch(problem -> problem.code().equals(TextCodes.INTERNAL.id()))) {
        throw e;
      }
      return null;
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
