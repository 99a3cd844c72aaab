package org.cryio.cli.archive;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.cryio.cli.archive.Link.Direction;
import org.cryio.text.internal.Letters;

/** Chooses and orders runs. Each condition narrows the choice. */
public final class RunQuery {
  /** The columns that runs can be sorted by. */
  public static final List<String> SORT_KEYS =
      List.of(
          "id",
          "uuid",
          "label",
          "description",
          "ctime",
          "mtime",
          "source",
          "state",
          "exit_code",
          "energy",
          "formula",
          "title",
          "functional",
          "run_type",
          "date");

  private static final String DATE = "coalesce(date, ctime)";

  private final List<String> conditions = new ArrayList<>(List.of("1"));
  private final List<Object> arguments = new ArrayList<>();
  private String order = "id";
  private long limit = -1;

  /** Returns whether the text is a chemical formula, such as {@code Mg(OH)2}. */
  public static boolean isFormula(String text) {
    return Composition.of(text) != null;
  }

  public RunQuery element(String symbol) {
    return where("instr(composition, ?) > 0", Composition.mark(symbol));
  }

  /** Keeps the runs with these elements in this ratio, whatever the size of the cell. */
  public RunQuery formula(String formula) {
    return where("composition = ?", String.valueOf(Composition.of(formula)));
  }

  public RunQuery exitCodes(Collection<Integer> codes) {
    return oneOf("exit_code", codes);
  }

  public RunQuery failed() {
    return where("exit_code <> 0");
  }

  public RunQuery states(Collection<RunState> states) {
    return oneOf("state", states.stream().map(RunState::id).toList());
  }

  public RunQuery functionals(Collection<String> names) {
    return oneOf("functional COLLATE NOCASE", names);
  }

  public RunQuery runTypes(Collection<String> types) {
    return oneOf("run_type", types);
  }

  /** Keeps the runs from the start of a year, month, day or time, given as ISO 8601. */
  public RunQuery since(String date) {
    return where(DATE + " >= ?", date);
  }

  /** Keeps the runs up to the end of a year, month, day or time, given as ISO 8601. */
  public RunQuery until(String date) {
    return where(DATE + " < ? || '~'", date);
  }

  /** Keeps the runs whose log is this file, or lies at any depth in this folder. */
  public RunQuery under(Path path) {
    String folder = SourcePaths.resolved(path).toString();
    String inside = folder.endsWith(File.separator) ? folder : folder + File.separator;
    return where("(source = ? OR substr(source, 1, length(?)) = ?)", folder, inside, inside);
  }

  /** Keeps the runs with this text in their title, label or description, in any ASCII case. */
  public RunQuery mentioning(String text) {
    return where(
        "instr(lower(coalesce(title, '') || ' ' || label || ' ' || description), lower(?))", text);
  }

  /** Keeps the runs that have this node as an input or output. */
  public RunQuery linkedTo(Node node) {
    return where(
        "id IN (SELECT run FROM links WHERE direction <> ? AND node IN"
            + " (SELECT id FROM nodes WHERE hash = ? OR same_as = ?))",
        Direction.DETAIL.id(),
        node.identity,
        node.identity);
  }

  /** Sorts by one of {@link #SORT_KEYS}. Runs that lack the value come last. */
  public RunQuery sortedBy(String key, boolean descending) {
    String column = SORT_KEYS.get(SORT_KEYS.indexOf(Letters.lower(key)));
    String direction = descending ? " DESC" : "";
    order =
        column.equals("id")
            ? column + direction
            : column + direction + " NULLS LAST, id" + direction;
    return this;
  }

  public RunQuery limit(long rows) {
    limit = rows;
    return this;
  }

  public List<RunRow> rows(Archive archive) {
    String clauses = clause() + " ORDER BY " + order + " LIMIT " + limit;
    return archive.runs().where(clauses, arguments.toArray());
  }

  /** Returns how many runs fit the conditions, whatever the limit. */
  public long count(Archive archive) {
    return archive.database.number("SELECT count(*) FROM runs " + clause(), arguments.toArray());
  }

  private String clause() {
    return "WHERE " + String.join(" AND ", conditions);
  }

  private RunQuery oneOf(String column, Collection<?> values) {
    String marks = String.join(",", Collections.nCopies(values.size(), "?"));
    return values.isEmpty() ? this : where(column + " IN (" + marks + ")", values.toArray());
  }

  private RunQuery where(String condition, Object... values) {
    conditions.add(condition);
    arguments.addAll(List.of(values));
    return this;
  }
}
