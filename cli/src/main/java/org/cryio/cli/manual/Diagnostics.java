package org.cryio.cli.manual;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.text.DiagnosticCode;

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
          new Topic("Any file", org.cryio.text.internal.TextCodes.class),
          new Topic("Running", org.cryio.cli.runner.RunnerCodes.class),
          new Topic("The command line", org.cryio.cli.CliCodes.class));

  private Diagnostics() {}

  public static List<DiagnosticCode> all() {
    return TOPICS.stream().flatMap(topic -> topic.codes().stream()).toList();
  }
}
