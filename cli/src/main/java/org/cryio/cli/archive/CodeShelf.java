package org.cryio.cli.archive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The codes that can start runs, by label. A code's node outlives its label in the runs it made.
 */
public final class CodeShelf {
  private static final String SELECT =
      "SELECT " + Nodes.COLUMNS + ", label FROM codes JOIN nodes n ON n.id = node ";

  private final Archive archive;

  CodeShelf(Archive archive) {
    this.archive = archive;
  }

  /** Returns the node for a code's settings, which also serves as a run's {@code code} input. */
  public static Node node(String label, Object settings) {
    return Node.of(Link.CODE, label, settings);
  }

  /** Adds a code; returns false, and changes nothing, if the label is taken. */
  public boolean add(String label, Node code) {
    return archive.database.write(
        () ->
            find(label) == null
                && archive.database.update(
                        "INSERT INTO codes VALUES (?,?)", label, archive.nodes.put(code))
                    > 0);
  }

  /** Removes a code; returns whether there was one. */
  public boolean remove(String label) {
    return archive.database.write(
        () -> {
          List<Long> nodes =
              archive.database.numbers("SELECT node FROM codes WHERE label = ?", label);
          archive.database.update("DELETE FROM codes WHERE label = ?", label);
          archive.nodes.dropUnused(nodes);
          return !nodes.isEmpty();
        });
  }

  public @Nullable Node find(String label) {
    return archive.database.first(SELECT + "WHERE label = ?", Nodes::read, label);
  }

  /** Returns every code, in the order of the labels. */
  public Map<String, Node> all() {
    Map<String, Node> codes = new LinkedHashMap<>();
    archive
        .database
        .query(SELECT + "ORDER BY label", row -> Map.entry(row.getString(7), Nodes.read(row)))
        .forEach(code -> codes.put(code.getKey(), code.getValue()));
    return codes;
  }
}
