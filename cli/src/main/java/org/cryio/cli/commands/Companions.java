package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.convert.internal.Sources;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.HasGeometry;
import org.cryio.geometry.SymmetryFile;
import org.cryio.geometry.internal.CifReader;
import org.cryio.run.internal.Recogniser;
import org.cryio.structure.Kinds;
import org.cryio.structure.internal.KindsData;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Reads the files that the options of {@code convert} and {@code prepare} name. */
final class Companions {
  private Companions() {}

  /** Reads any file or run folder; of a CIF, the block of that name if one is given. */
  static Document document(
      Console console, String path, @Nullable String block, ReadOptions options) {
    if (block == null) {
      return console.read(path, options);
    }
    try (Input input = console.open(path)) {
      FileKind kind = Recogniser.require(input);
      if (kind != FileKind.CIF) {
        throw wrongKind(path, kind, "--block needs a CIF");
      }
      return CifReader.read(input, block);
    }
  }

  static GeometryFile geometry(Console console, String path, @Nullable String block) {
    List<Diagnostic> notes = new ArrayList<>();
    try {
      GeometryFile file =
          Sources.geometry(document(console, path, block, ReadOptions.DEFAULTS), false, notes);
      notes.addAll(file.warnings());
      notes.forEach(note -> console.report(note.inFile(path)));
      return file;
    } catch (CryioException e) {
      throw new CryioException(
          e.diagnostics().stream().map(problem -> problem.inFile(path)).toList());
    }
  }

  /** Reads kinds; with the structure that they are for, a name that it lacks is pointed at. */
  static Kinds kinds(Console console, String path, @Nullable GeometryFile structure) {
    try (Input input = console.open(path)) {
      DataNode data = input.data();
      Kinds kinds = KindsData.kinds(data);
      return structure == null
          ? kinds
          : KindsData.kinds(data, Sources.withLabelsAsKinds(structure, kinds));
    }
  }

  /** Reads a symmetry file, or takes the operators of any file that has some. */
  static Symmetry symmetry(Console console, String path) {
    Document document = console.read(path, ReadOptions.DEFAULTS);
    Symmetry symmetry =
        document instanceof SymmetryFile file
            ? file.symmetry()
            : document instanceof HasGeometry source ? source.symmetry() : null;
    if (symmetry == null) {
      throw wrongKind(path, document.kind(), "--symmetry needs operators");
    }
    return symmetry;
  }

  static CryioException wrongKind(String path, FileKind kind, String need) {
    return TextCodes.WRONG_KIND.refuse(path, 0, need + "; this is a " + kind.description());
  }
}
