package org.cryio.basis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.basis.BasisFile;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Severity;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.DataReader;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Recognises and reads basis files. */
public final class BasisFormat {
  /** Sets copied from a library's page start with their name and a reference. */
  private static final int MOST_TITLE_LINES = 3;

  private enum Dialect {
    CRYSTAL,
    GAUSSIAN,
    NWCHEM
  }

  private BasisFormat() {}

  /** Returns BASIS or null. */
  public static @Nullable FileKind recognise(Input input) {
    return dialect(input.head().lines(Integer.MAX_VALUE)) == null ? null : FileKind.BASIS;
  }

  /** Reads the file, or refuses it with all its errors. */
  public static BasisFile read(Input input) {
    BasisText.Result result = examine(input);
    List<Diagnostic> errors = result.diagnostics().stream().filter(Diagnostic::isError).toList();
    if (!errors.isEmpty()) {
      throw new CryioException(errors);
    } else if (result.sets().isEmpty()) {
      String why =
          result.diagnostics().isEmpty() ? "" : ": " + result.diagnostics().get(0).message();
      throw BasisFileCodes.SYNTAX.refuse(
          input.name(), 0, "the file holds no usable basis set" + why);
    }
    return new BasisFile(result.sets(), result.diagnostics());
  }

  /** Reads a file in CRYSTAL's form on past its mistakes; any other is refused at its first. */
  public static BasisText.Result examine(Input input) {
    if (input.isData()) {
      List<DataNode> sets = input.data().get("basis_sets").list();
      return new BasisText.Result(sets.stream().map(BasisSetJson::read).toList(), List.of());
    }
    List<String> lines = new ArrayList<>(input.text().lines());
    Dialect dialect = dialect(lines);
    int body = bodyStart(lines);
    Map<String, @Nullable Object> header = header(input.name(), lines.subList(0, body));
    Collections.fill(lines.subList(0, body), "");
    BasisText.Result result =
        dialect == Dialect.GAUSSIAN
            ? GaussianReader.read(new ForeignLines(input.name(), lines))
            : dialect == Dialect.NWCHEM
                ? NwchemReader.read(new ForeignLines(input.name(), lines))
                : crystal(input.name(), lines);
    Path path = input.path();
    String filename = path == null ? null : String.valueOf(path.getFileName());
    return new BasisText.Result(
        result.sets().stream().map(set -> set.from(filename, header)).toList(),
        result.diagnostics());
  }

  /** Names and references around the sets do no harm, since only the sets reach a deck. */
  private static BasisText.Result crystal(String file, List<String> lines) {
    BasisText.Result result = BasisText.examine(file, String.join("\n", lines));
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Diagnostic found : result.diagnostics()) {
      boolean prose = found.message().endsWith(BasisCounts.STRAY);
      diagnostics.add(prose ? found.withSeverity(Severity.WARNING) : found);
    }
    return new BasisText.Result(result.sets(), diagnostics);
  }

  /** Returns the index of the line after a header fenced by {@code ---}; 0 if there is none. */
  private static int bodyStart(List<String> lines) {
    int open = 0;
    while (open < lines.size() && ForeignLines.words(lines.get(open)).isEmpty()) {
      open++;
    }
    if (open < lines.size() && isFence(lines.get(open))) {
      for (int close = open + 1; close < lines.size(); close++) {
        if (isFence(lines.get(close))) {
          return close + 1;
        }
      }
    }
    return 0;
  }

  private static boolean isFence(String line) {
    return line.strip().equals("---");
  }

  private static Map<String, @Nullable Object> header(String file, List<String> lines) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    // Blank lines keep the numbers of the others right.
    List<String> yaml =
        lines.stream()
            .map(line -> isFence(line) || ForeignLines.words(line).isEmpty() ? "" : line)
            .toList();
    if (!yaml.stream().allMatch(String::isEmpty)) {
      DataReader.yaml(file, String.join("\n", yaml).replace('\u00a0', ' '))
          .fields()
          .forEach((key, value) -> keys.put(key, value.plain()));
    }
    return keys;
  }

  private static @Nullable Dialect dialect(List<String> lines) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = bodyStart(lines); i < lines.size() && rows.size() < MOST_TITLE_LINES + 2; i++) {
      List<String> words = ForeignLines.words(lines.get(i));
      if (!words.isEmpty()) {
        rows.add(words);
      }
    }
    for (int i = 0; i + 1 < rows.size(); i++) {
      List<String> row = rows.get(i);
      if (startsCrystalSet(row, rows.get(i + 1))) {
        return Dialect.CRYSTAL;
      } else if (GaussianReader.startsSet(row, rows.get(i + 1))) {
        return Dialect.GAUSSIAN;
      } else if (NwchemReader.startsSet(row, rows.get(i + 1))) {
        return Dialect.NWCHEM;
      } else if (row.get(0).startsWith("{") || row.get(0).equals("-") || row.get(0).endsWith(":")) {
        // JSON or YAML, which may hold a set's lines.
        return null;
      }
    }
    return null;
  }

  private static boolean startsCrystalSet(List<String> row, List<String> next) {
    if (ForeignLines.numbers(row) != 2
        || Fortran.integer(row.get(0)) < 0
        || Fortran.integer(row.get(1)) < 1) {
      return false;
    }
    return ForeignLines.numbers(next) >= 4
        ? Fortran.integer(next.get(0)) >= 0 && Fortran.integer(next.get(1)) >= 0
        : next.get(0).matches("(?i)INP(UT|SOC)|HAYW[LS]C|BARTHE|DURAND|(STUT|COLU)(LC|SC|SH)");
  }
}
