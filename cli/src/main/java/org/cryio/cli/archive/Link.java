package org.cryio.cli.archive;

import java.util.List;
import org.cryio.text.internal.Letters;

/**
 * A labelled link between a run and a node.
 *
 * @param name tells apart links that share a label, as the element does for {@link #BASIS_SETS};
 *     otherwise empty
 */
public record Link(Direction direction, String label, String name, Node node) {
  public static final String CODE = "code";
  public static final String PARAMETERS = "parameters";
  public static final String STRUCTURE = "structure";
  public static final String SYMMETRY = "symmetry";
  public static final String KINDS = "kinds";
  public static final String BASIS_SETS = "basissets";
  public static final String WF_FOLDER = "wf_folder";
  public static final String STRUCTURE_FROM = "structure_from";
  public static final String RESULTS = "results";
  public static final String OPTIMISATION = "optimisation";
  public static final String RETRIEVED = "retrieved";
  public static final String REMOTE_FOLDER = "remote_folder";

  /**
   * The label of the detail that holds the fields of {@code parse} that have no node of their own.
   */
  static final String RECORD = "record";

  /** The order in which links are shown. */
  static final List<String> ORDER =
      List.of(
          CODE,
          PARAMETERS,
          RESULTS,
          STRUCTURE,
          SYMMETRY,
          KINDS,
          BASIS_SETS,
          WF_FOLDER,
          STRUCTURE_FROM,
          OPTIMISATION,
          RETRIEVED,
          REMOTE_FOLDER);

  /** What a node is to a run. */
  public enum Direction {
    INPUT,
    OUTPUT,
    /** More of the run's own record, which is no part of the graph. */
    DETAIL;

    String id() {
      return Letters.lower(name());
    }
  }

  public static Link input(String label, Node node) {
    return new Link(Direction.INPUT, label, "", node);
  }

  public static Link output(String label, Node node) {
    return new Link(Direction.OUTPUT, label, "", node);
  }

  public boolean isInput() {
    return direction == Direction.INPUT;
  }

  public boolean is(Direction wanted, String wantedLabel) {
    return direction == wanted && label.equals(wantedLabel);
  }

  /** Returns the label, with the name after a dot where there is one. */
  public String fullLabel() {
    return name.isEmpty() ? label : label + "." + name;
  }

  /** Returns whether the archive makes this link itself, from the run's files. */
  boolean isDerived() {
    return is(Direction.OUTPUT, RETRIEVED) || is(Direction.OUTPUT, REMOTE_FOLDER);
  }
}
