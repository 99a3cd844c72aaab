package org.cryio.basis.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cryio.basis.BasisFile;
import org.cryio.basis.BasisSet;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;

/** Reads every basis file of a folder, told by its content. */
public final class BasisFolder {
  private BasisFolder() {}

  /** Returns the sets in the order of the files' names. A damaged file gives a warning. */
  public static BasisFile read(Path folder) {
    List<BasisSet> sets = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    for (Path file : files(folder)) {
      try (Input input = Input.open(file)) {
        if (BasisFormat.recognise(input) != null) {
          BasisFile read = BasisFormat.read(input);
          sets.addAll(read.basisSets());
          warnings.addAll(read.warnings());
        }
      } catch (CryioException e) {
        warnings.add(e.diagnostic().withSeverity(Severity.WARNING));
      }
    }
    if (sets.isEmpty()) {
      warnings.add(
          0,
          BasisFileCodes.SYNTAX
              .at(folder.toString(), Span.NONE, "this folder holds no usable basis file")
              .withHint(""));
      throw new CryioException(warnings);
    }
    return new BasisFile(sets, warnings);
  }

  /** Editors' backups and hidden files hold older versions of the sets. */
  private static List<Path> files(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isRegularFile)
          .filter(file -> !String.valueOf(file.getFileName()).matches("\\..*|.*~"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw TextCodes.cannotRead(folder.toString(), e);
    }
  }
}
