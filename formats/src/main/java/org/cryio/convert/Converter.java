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
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.DeckFile;
import org.cryio.parameters.Parameters;
import org.cryio.parameters.internal.DeckFormat;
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
      case BASIS -> text(basis(document).text());
      case GUI, CIF, POSCAR, XYZ ->
          text(new GeometryConverter(settings, notes).write(document, format));
    };
  }

  private Converted text(String text) {
    return new Converted(text, text.getBytes(UTF_8), notes);
  }

  private Converted deck(Document given) {
    Document document =
        given instanceof Parameters alone && format == Format.D12
            ? DeckDocument.of(alone, List.of(), AtomProps.NONE)
            : given;
    FileKind wanted = format == Format.D12 ? FileKind.D12 : FileKind.D3;
    if (document.kind() != wanted || !(withKinds(document) instanceof DeckFile deck)) {
      String hint =
          wanted == FileKind.D12
              ? "`cryio prepare` makes a deck from parameters, a structure and basis sets."
              : "";
      throw new CryioException(lacks(document, wanted.description()).diagnostic().withHint(hint));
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
      throw lacks(document, "basis sets");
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
