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
import org.cryio.parameters.PropertiesDeckDocument;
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
    notes.addAll(DeckFormat.doubts(document));
    return switch (format) {
      case D12, D3 -> deck(document);
      case JSON -> text(Json.pretty(data(document)));
      case YAML -> text(Json.yaml(data(document)));
      case BASIS -> text(basis(echoed(document)).text());
      case GUI, CIF, POSCAR, XYZ ->
          text(new GeometryConverter(settings, notes).write(document, format));
    };
  }

  private Converted text(String text) {
    return new Converted(text, text.getBytes(UTF_8), notes);
  }

  /** Returns the deck that a job script printed above a log, or else the document itself. */
  private Document echoed(Document document) {
    Log log = document instanceof Run run ? run.log() : null;
    String echo = log == null ? null : log.echoedDeck();
    if (echo == null) {
      return document;
    }
    try {
      return document.kind() == FileKind.PROPERTIES
          ? PropertiesDeckDocument.parse("", echo)
          : DeckDocument.parse("", echo);
    } catch (CryioException e) {
      throw GeometryCodes.NOT_WRITABLE.refuse(
          "the deck that the log echoes cannot be read: " + e.diagnostic().message());
    }
  }

  private Converted deck(Document given) {
    Document document =
        given instanceof Parameters alone && format == Format.D12
            ? DeckDocument.of(alone, List.of(), AtomProps.NONE)
            : echoed(given);
    FileKind wanted = format == Format.D12 ? FileKind.D12 : FileKind.D3;
    if (document.kind() != wanted || !(withKinds(document) instanceof DeckFile deck)) {
      String hint =
          document instanceof DeckFile
              ? "Use --to " + document.kind().id() + "."
              : wanted == FileKind.D12
                  ? "`cryio prepare` makes a deck from parameters, a structure and basis sets."
                  : "";
      String what = (given instanceof Run ? "echo of a " : "") + wanted.description();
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
