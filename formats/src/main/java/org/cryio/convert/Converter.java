package org.cryio.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cryio.basis.BasisFile;
import org.cryio.basis.BasisSet;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.GeometryCodes;
import org.cryio.output.Log;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.DeckFile;
import org.cryio.parameters.Parameters;
import org.cryio.parameters.internal.DeckFormat;
import org.cryio.run.Run;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Elements;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.Json;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** One conversion of one document. */
final class Converter {
  private final Format format;
  private final Settings settings;
  private final List<Diagnostic> notes = new ArrayList<>();

  Converter(Format format, Settings settings) {
    this.format = format;
    this.settings = settings;
  }

  Converted convert(Document document) {
    if (document instanceof GeometryFile file) {
      notes.addAll(file.warnings());
    } else if (document instanceof BasisFile file) {
      notes.addAll(file.warnings());
    }
    Log log = document instanceof Run run ? run.log() : null;
    if (log != null
        && log.results().synthetic()
        && format != Format.D12
        && format != Format.BASIS) {
      notes.add(
          GeometryCodes.DOUBTFUL
              .at("", Span.NONE, "the log is synthetic: its numbers were made up, not computed")
              .withHint(""));
    }
    notes.addAll(DeckFormat.doubts(document));
    return switch (format) {
      case D12, D3 -> deck(document);
      case JSON -> text(Json.pretty(data(document)));
      case YAML -> text(Json.yaml(data(document)));
      case BASIS -> text(basis(echoedDeckOr(document)).text());
      case GUI, CIF, POSCAR, XYZ ->
          text(new GeometryConverter(settings, notes).write(document, format));
    };
  }

  private Converted text(String text) {
    return new Converted(text, text.getBytes(UTF_8), notes);
  }

  /** Returns the deck that a job script printed above a log, or null. */
  private static @Nullable String echo(Document document) {
    Log log = document instanceof Run run ? run.log() : null;
    return log == null ? null : log.echoedDeck();
  }

  private static Document echoedDeckOr(Document document) {
    String echo = echo(document);
    try {
      return echo == null ? document : DeckDocument.parse("", echo);
    } catch (CryioException e) {
      throw GeometryCodes.NOT_WRITABLE.refuse(
          "the deck that the log echoes has a mistake: " + e.diagnostic().message());
    }
  }

  /** A faulty echo is given too, since its mistake is often why the run failed. */
  private Converted recovered(Document log, String echo) {
    try {
      return deck(echoedDeckOr(log));
    } catch (CryioException e) {
      if (settings.kinds != null) {
        throw e;
      }
      notes.add(GeometryCodes.FAULTY_ECHO.at("", Span.NONE, e.diagnostic().message()));
      return text(echo);
    }
  }

  private Converted deck(Document given) {
    String echo = echo(given);
    if (echo != null && format == Format.D12) {
      return recovered(given, echo);
    }
    Document document =
        given instanceof Parameters alone && format == Format.D12
            ? DeckDocument.of(alone, List.of(), AtomProps.NONE)
            : given;
    FileKind wanted = format == Format.D12 ? FileKind.D12 : FileKind.D3;
    if (document.kind() != wanted || !(withKinds(document) instanceof DeckFile deck)) {
      String hint =
          document instanceof DeckFile
              ? "Use --to " + document.kind().id() + "."
              : wanted == FileKind.D12
                  ? "`cryio prepare` makes a deck from parameters, a structure and basis sets."
                  : "";
      String what =
          (given instanceof Run && format == Format.D12 ? "echo of a " : "") + wanted.description();
      throw new CryioException(lacks(given, what).diagnostic().withHint(hint));
    }
    return new Converted(deck.text(), deck.bytes(), notes);
  }

  private Document withKinds(Document document) {
    Kinds kinds = settings.kinds;
    if (kinds == null || !(document instanceof DeckDocument deck)) {
      return document;
    }
    Structure structure = settings.structure == null ? deck.structure() : settings.structure;
    if (structure == null) {
      throw GeometryCodes.NOT_WRITABLE.refuse(
          "this deck settles no structure for the kinds; give one with --structure");
    }
    return deck.withAtomProps(kinds.atomProps(structure));
  }

  private Document data(Document document) {
    if (document instanceof BasisFile) {
      return basis(document);
    }
    boolean geometry =
        document instanceof GeometryFile
            || document.kind() == FileKind.STDOUT
            || document.kind() == FileKind.RUN;
    return geometry ? new GeometryConverter(settings, notes).data(document) : withKinds(document);
  }

  private BasisFile basis(Document document) {
    List<BasisSet> sets =
        document instanceof BasisFile file
            ? file.basisSets()
            : document instanceof DeckDocument deck ? deck.basisSets() : List.of();
    if (sets.isEmpty()) {
      String hint =
          document instanceof DeckDocument
              ? "It names one of CRYSTAL's built-in sets, which cryio does not hold."
              : "Give a basis file, a deck, or a log that echoes its deck.";
      throw new CryioException(lacks(document, "basis sets").diagnostic().withHint(hint));
    }
    Set<Integer> wanted = new TreeSet<>(settings.elements);
    if (settings.structure != null) {
      settings.structure.atoms().forEach(atom -> wanted.add(atom.atomicNumber()));
    }
    List<BasisSet> chosen =
        sets.stream()
            .filter(set -> wanted.isEmpty() || wanted.contains(set.atomicNumber()))
            .toList();
    chosen.forEach(set -> wanted.remove(set.atomicNumber()));
    if (!wanted.isEmpty()) {
      List<Diagnostic> problems = new ArrayList<>(notes);
      String symbols = String.join(", ", wanted.stream().map(Elements::symbol).toList());
      problems.add(
          0,
          GeometryCodes.NOT_WRITABLE
              .at("", Span.NONE, "there is no basis set for " + symbols)
              .withHint(""));
      throw new CryioException(problems);
    }
    return new BasisFile(chosen, notes);
  }

  static CryioException lacks(Document document, String what) {
    return GeometryCodes.NOT_WRITABLE.refuse(
        "this " + document.kind().description() + " holds no " + what);
  }
}
