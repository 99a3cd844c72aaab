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
import org.cryio.structure.Elements;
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

  private Converted deck(Document document) {
    throw lacks(document, "deck");
  }

  private Document data(Document document) {
    if (document instanceof BasisFile) {
      return basis(document);
    }
    boolean geometry =
        document instanceof GeometryFile
            || document.kind() == FileKind.STDOUT
            || document.kind() == FileKind.RUN;
    return geometry ? new GeometryConverter(settings, notes).data(document) : document;
  }

  private BasisFile basis(Document document) {
    List<BasisSet> sets = document instanceof BasisFile file ? file.basisSets() : List.of();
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
