package org.cryio.cli.manual;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.basis.internal.BasisFileCodes;
import org.cryio.basis.internal.RecordCodes;
import org.cryio.cli.CliCodes;
import org.cryio.cli.archive.ArchiveCodes;
import org.cryio.cli.report.ReportCodes;
import org.cryio.cli.runner.RunnerCodes;
import org.cryio.deck.internal.DeckCodes;
import org.cryio.geometry.internal.GeometryCodes;
import org.cryio.parameters.internal.ParameterCodes;
import org.cryio.prediction.internal.PredictionCodes;
import org.cryio.prepare.internal.PrepareCodes;
import org.cryio.properties.internal.PropertiesCodes;
import org.cryio.structure.internal.StructureCodes;
import org.cryio.symmetry.internal.SymmetryCodes;
import org.cryio.text.internal.DiagnosticCode;
import org.cryio.text.internal.TextCodes;
import org.cryio.validation.internal.ValidationCodes;

/** Every diagnostic code, gathered from the packages that raise them. */
public final class Diagnostics {
  /**
   * The codes of one subject.
   *
   * @param table a class whose public constants they are
   */
  public record Topic(String title, Class<?> table) {
    /** Returns the codes in the order of their ids. */
    public List<DiagnosticCode> codes() {
      List<DiagnosticCode> codes = new ArrayList<>();
      for (Field field : table.getFields()) {
        try {
          if (field.get(null) instanceof DiagnosticCode code) {
            codes.add(code);
          }
        } catch (IllegalAccessException e) {
          throw new LinkageError("cannot read " + field, e);
        }
      }
      codes.sort(Comparator.comparing(DiagnosticCode::id));
      return codes;
    }
  }

  /** In the order of the manual. */
  public static final List<Topic> TOPICS =
      List.of(
          new Topic("Any file", TextCodes.class),
          new Topic("Reading a deck", DeckCodes.class),
          new Topic("Basis records", RecordCodes.class),
          new Topic("Building the cell", PredictionCodes.class),
          new Topic("Checks", ValidationCodes.class),
          new Topic("Parameters and edits", ParameterCodes.class),
          new Topic("Basis files", BasisFileCodes.class),
          new Topic("Structures and kinds", StructureCodes.class),
          new Topic("Geometry files", GeometryCodes.class),
          new Topic("Symmetry", SymmetryCodes.class),
          new Topic("Properties files", PropertiesCodes.class),
          new Topic("Plots and reports", ReportCodes.class),
          new Topic("The archive", ArchiveCodes.class),
          new Topic("Preparing", PrepareCodes.class),
          new Topic("Running", RunnerCodes.class),
          new Topic("The command line", CliCodes.class));

  private Diagnostics() {}

  public static List<DiagnosticCode> all() {
    return TOPICS.stream().flatMap(topic -> topic.codes().stream()).toList();
  }
}
