package org.cryio.cli.archive;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of nodes, in which equal content is stored once. */
final class Nodes {
  /** What {@link #read} expects first in a row, from the table {@code n}. */
  static final String COLUMNS =
      "n.hash, coalesce(n.same_as, n.hash), n.type, n.summary, n.size, n.content";

  /** The ids of the nodes whose identity is the first argument. */
  static final String WITH_IDENTITY =
      "SELECT id FROM nodes WHERE hash = ?1 AND same_as IS NULL"
          + " UNION ALL SELECT id FROM nodes WHERE same_as = ?1";

  /** Only the nearest few are compared, so that a thousand displaced cells cost no more each. */
  private static final String NEAREST_SHAPES =
      "SELECT "
          + COLUMNS
          + " FROM (SELECT * FROM (SELECT node, signature FROM shapes WHERE formula = ?1"
          + " AND signature BETWEEN ?2 AND ?2 + ?3 ORDER BY signature LIMIT 3)"
          + " UNION ALL SELECT * FROM (SELECT node, signature FROM shapes WHERE formula = ?1"
          + " AND signature < ?2 AND signature >= ?2 - ?3 ORDER BY signature DESC LIMIT 3))"
          + " JOIN nodes n ON n.id = node ORDER BY abs(signature - ?2) LIMIT 3";

  private final Database database;

  Nodes(Database database) {
    this.database = database;
  }

  static Node read(ResultSet row) throws SQLException {
    return new Node(
        row.getString(1),
        row.getString(2),
        row.getString(3),
        row.getString(4),
        row.getInt(5),
        row.getBytes(6),
        null);
  }

  boolean has(Node node) {
    return rowOf(node) != null;
  }

  private @Nullable Long rowOf(Node node) {
    return database.first("SELECT id FROM nodes WHERE hash = ?", row -> row.getLong(1), node.hash);
  }

  /** Returns the node's row, storing it if it is new. Call this inside a transaction. */
  long put(Node node) {
    Long known = rowOf(node);
    if (known != null) {
      return known;
    }
    Shape shape = node.type().equals(Node.STRUCTURE) ? new Shape(node.structure()) : null;
    double signature = shape == null ? Double.NaN : shape.signature();
    String sameAs = shape == null ? null : identityOf(shape, node.summary(), signature);
    long id =
        database.insert(
            "INSERT INTO nodes (hash, same_as, type, summary, size, content) VALUES (?,?,?,?,?,?)",
            node.hash,
            sameAs,
            node.type(),
            node.summary(),
            node.size,
            node.packed);
    if (Double.isFinite(signature)) {
      database.update("INSERT INTO shapes VALUES (?,?,?)", id, node.summary(), signature);
    }
    return id;
  }

  private @Nullable String identityOf(Shape shape, String formula, double signature) {
    if (!Double.isFinite(signature)) {
      return null;
    }
    for (Node near :
        database.query(NEAREST_SHAPES, Nodes::read, formula, signature, shape.reach())) {
      if (shape.matches(new Shape(near.structure()))) {
        return near.identity;
      }
    }
    return null;
  }

  /** Returns the node that people know by this id, or null. */
  @Nullable Node find(String id) {
    List<Node> found =
        database.query(
            "SELECT "
                + COLUMNS
                + " FROM nodes n WHERE hash BETWEEN ?1 AND ?1 || 'g'"
                + " OR same_as BETWEEN ?1 AND ?1 || 'g' ORDER BY id LIMIT 1",
            Nodes::read,
            id);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Removes those of these rows that nothing refers to, and returns their number. */
  int dropUnused(Collection<Long> candidates) {
    int dropped = 0;
    for (long id : candidates) {
      dropped +=
          database.update(
              "DELETE FROM nodes WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM links WHERE node = ?1)"
                  + " AND NOT EXISTS (SELECT 1 FROM family_sets WHERE node = ?1)"
                  + " AND NOT EXISTS (SELECT 1 FROM codes WHERE node = ?1)",
              id);
    }
    return dropped;
  }
}
