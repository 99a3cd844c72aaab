package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cryio.basis.internal.BasisFormat;
import org.cryio.geometry.internal.GeometryFormat;
import org.cryio.output.internal.LogFormat;
import org.cryio.parameters.internal.DeckFormat;
import org.cryio.properties.internal.PropertiesFormat;
import org.cryio.text.CryioException;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.Limits;
import org.cryio.text.ReadOptions;
import org.cryio.text.Span;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.cryio.validation.internal.DamagedFiles;
import org.jspecify.annotations.Nullable;

/** Tells a file's kind from its content, and hands it to that kind's reader. */
public final class Recogniser {
  private static final int YAML_SAMPLE_LINES = 200;

  private Recogniser() {}

  /** Reads a file of any kind. */
  public static Document read(Input input, ReadOptions options) {
    return read(input, require(input), options);
  }

  /** Reads a file of a known kind. */
  public static Document read(Input input, FileKind kind, ReadOptions options) {
    return switch (kind) {
      case STDOUT, PROPERTIES, RUN -> RunFormat.read(input, kind, options);
      case D12, D3, PARAMETERS -> DeckFormat.read(input, kind);
      case BASIS -> BasisFormat.read(input);
      case GUI, CIF, POSCAR, XYZ, STRUCTURE, SYMMETRY, KINDS -> GeometryFormat.read(input, kind);
      case BAND, DOSS, PPAN, FORT25 -> PropertiesFormat.read(input, kind);
    };
  }

  /** Returns the kind of any file that cryio reads, JSON and YAML included, or refuses the file. */
  public static FileKind require(Input input) {
    FileKind kind = kind(input);
    if (kind != null) {
      return kind;
    }
    Head head = input.head();
    if (head.text().isBlank()) {
      throw TextCodes.UNKNOWN_FORMAT.refuse(input.name(), 0, "the file is empty");
    } else if (head.binary()) {
      throw TextCodes.UNKNOWN_FORMAT.refuse(input.name(), 0, "this is binary data, not text");
    } else if (isData(head)) {
      refuseResults(input);
      return dataKind(input.data());
    } else if (isJobOutput(input)) {
      throw new CryioException(
          TextCodes.UNKNOWN_FORMAT
              .at(
                  input.name(),
                  Span.ofLine(0),
                  "this is a batch job's own output, with no CRYSTAL log in it")
              .withHint(
                  "Give `cryio status` the run's log or folder; it then reads this file too."));
    } else if (DeckFormat.isDamagedDeck(input)) {
      return FileKind.D12;
    }
    FileKind damaged = DamagedFiles.kind(head);
    if (damaged != null) {
      return damaged;
    } else if (input.head(Limits.LINE_BYTES + 1).lines(1).get(0).length() > Limits.LINE_BYTES) {
      throw TextCodes.TOO_LARGE.refuse(input.name(), 1, "this line is longer than 1 MiB");
    }
    throw TextCodes.UNKNOWN_FORMAT.refuse(
        input.name(), 0, "not a CRYSTAL log, deck, basis, geometry or properties file");
  }

  /** Returns the kind of a file in one of the native formats, judged by its start, or null. */
  public static @Nullable FileKind kind(Input input) {
    // Logs come first, since they may echo a deck or a geometry file.
    FileKind kind = LogFormat.recognise(input);
    if (kind != null || input.head().binary()) {
      return kind;
    }
    kind = PropertiesFormat.recognise(input);
    kind = kind != null ? kind : DeckFormat.recognise(input);
    kind = kind != null ? kind : GeometryFormat.recognise(input);
    return kind != null ? kind : BasisFormat.recognise(input);
  }

  /** Such a file has no form of its own, and may echo a deck. */
  private static boolean isJobOutput(Input input) {
    Path path = input.path();
    return path != null && Names.isJobOutput(Names.plain(path));
  }

  private static boolean isData(Head head) {
    if (head.text().stripLeading().startsWith("{")) {
      return true;
    }
    Pattern knownKey =
        Pattern.compile(
            "[\"']?(title|scf|geometry|basis_sets?|parameters|structure|lattice|operations|kind_names)"
                + "(\\.[\\w.-]+)?[\"']? *:( .*)?");
    return head.lines(YAML_SAMPLE_LINES).stream()
        .anyMatch(line -> knownKey.matcher(line.strip()).matches());
  }

  /** What cryio printed for a properties file would otherwise be taken for faulty parameters. */
  private static void refuseResults(Input input) {
    DataNode named = input.data().find("kind");
    for (FileKind kind :
        List.of(
            FileKind.PROPERTIES, FileKind.BAND, FileKind.DOSS, FileKind.PPAN, FileKind.FORT25)) {
      if (named != null && kind.id().equals(named.scalar())) {
        throw TextCodes.WRONG_KIND.refuse(
            input.name(),
            0,
            "cryio does not read back its values of a "
                + kind.description()
                + "; give that file itself");
      }
    }
  }

  private static FileKind dataKind(DataNode root) {
    Map<String, DataNode> fields = root.fields();
    if (fields.containsKey("parameters")) {
      DataNode kind = root.find("kind");
      return kind != null && FileKind.D3.id().equals(kind.scalar()) ? FileKind.D3 : FileKind.D12;
    } else if (fields.containsKey("structure")
        || fields.containsKey("lattice")
        || fields.containsKey("ccoords")) {
      return FileKind.STRUCTURE;
    } else if (fields.containsKey("basis_sets")) {
      return FileKind.BASIS;
    } else if (fields.containsKey("operations") || fields.containsKey("hall_number")) {
      return FileKind.SYMMETRY;
    }
    return fields.containsKey("kind_names") ? FileKind.KINDS : FileKind.PARAMETERS;
  }
}
