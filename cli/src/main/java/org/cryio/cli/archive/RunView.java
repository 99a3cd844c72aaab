package org.cryio.cli.archive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.Link.Direction;
import org.cryio.text.Json;
import org.cryio.text.internal.DataNode;
import org.jspecify.annotations.Nullable;

/** What {@code show} prints. */
public final class RunView {

  private static final int LINKED_RUNS = 20;

  private RunView() {}

  /** Returns the run's row, the fields of {@code parse}, and its links, files and events. */
  public static Map<String, @Nullable Object> json(Archive archive, RunRow run) {
    RunContent content = archive.runs().content(run);
    Map<String, @Nullable Object> fields = run.jsonForm();
    Map<String, @Nullable Object> inputs = new LinkedHashMap<>();
    Map<String, @Nullable Object> outputs = new LinkedHashMap<>();
    Map<String, Object> sets = new LinkedHashMap<>();
    record(content).forEach((key, value) -> fields.putIfAbsent(key, value.plain()));
    for (Link link : content.links()) {
      if (link.is(Direction.INPUT, Link.BASIS_SETS)) {
        sets.put(link.name(), json(link.node(), true));
        inputs.put(link.label(), sets);
      } else if (link.isInput()) {
        inputs.put(link.label(), json(link.node(), true));
      } else if (link.direction() == Direction.OUTPUT) {
        outputs.put(link.label(), json(link.node(), false));
      }
      if (!link.isInput() && !link.isDerived() && !link.is(Direction.DETAIL, Link.RECORD)) {
        fields.put(link.label(), link.node().data().plain());
      }
    }
    fields.put("inputs", inputs);
    fields.put("outputs", outputs);
    fields.put("files", content.files());
    fields.put("events", archive.runs().events(run));
    return fields;
  }

  /** Returns a node's id, type and summary, and its content if asked. */
  public static Map<String, @Nullable Object> json(Node node, boolean withValue) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("node", node.id());
    fields.put("type", node.type());
    fields.put("summary", node.summary());
    if (withValue) {
      fields.put("value", node.data().plain());
    }
    return fields;
  }

  /** Returns the run for people. */
  public static String text(Archive archive, RunRow run) {
    RunContent content = archive.runs().content(run);
    StringBuilder text = new StringBuilder(heading(run)).append('\n');
    TextTable table = new TextTable();
    facts(archive, run, content).forEach(fact -> table.add(fact.getKey(), fact.getValue()));
    text.append(table.render("  "));
    for (Direction direction : List.of(Direction.INPUT, Direction.OUTPUT)) {
      TextTable links = new TextTable();
      for (Link link : content.links()) {
        if (link.direction() == direction) {
          links.add(link.fullLabel(), link.node().id(), link.node().summary());
        }
      }
      section(text, direction == Direction.INPUT ? "Inputs" : "Outputs", links);
    }
    TextTable files = new TextTable();
    for (ArchivedFile file : content.files()) {
      String size = Words.bytes(file.size()) + (file.stored() ? "" : ", not copied");
      files.add(file.name(), file.role(), size, file.evidence());
    }
    return section(text, "Files", files).toString();
  }

  /** Returns a node's content for people, and the runs that it links. */
  public static String text(Archive archive, Node node) {
    RunQuery linked = new RunQuery().linkedTo(node).limit(LINKED_RUNS);
    long count = linked.count(archive);
    String more = count > LINKED_RUNS ? "; `cryio list --uses " + node.id() + "` lists all" : "";
    return TextTable.printable("Node " + node.id() + ": " + node.type() + ", " + node.summary())
        + "\n\n"
        + Json.yaml(node.data().plain())
        + "\nLinked to "
        + Words.count(count, "run")
        + more
        + "\n"
        + RunTable.text(linked.rows(archive));
  }

  /** Returns the run's id and label, as one line. */
  public static String heading(RunRow run) {
    return TextTable.printable("Run " + run.id() + ": " + run.label());
  }

  /** Returns the run's main facts, each with its name; a name may repeat. */
  public static List<Map.Entry<String, String>> facts(
      Archive archive, RunRow run, RunContent content) {
    Facts facts = run.facts();
    Map<String, DataNode> record = record(content);
    FactList list = new FactList();
    list.add("outcome", run.outcome());
    DataNode evidence = record.get("evidence");
    if (evidence != null && evidence.isObject() && !Objects.equals(facts.exitCode(), 0)) {
      int line = evidence.get("line").integer();
      String where = evidence.get("file").text() + (line > 0 ? ":" + line : "");
      list.add("evidence", where + ": " + evidence.get("text").text());
    }
    DataNode remedy = record.get("remedy");
    list.add("remedy", remedy == null ? null : remedy.scalar());
    list.add(facts);
    list.add("description", run.description());
    list.add("source", run.source());
    Job job = run.job();
    if (job != null) {
      String id = job.id() == null ? "" : " as " + job.id();
      list.add("job", job.code() + ", " + job.scheduler() + id + ", in " + job.folder());
    }
    if (run.restartOf() != null) {
      RunRow parent = archive.runs().find(run.restartOf());
      list.add("restart of", parent == null ? run.restartOf() : "run " + parent.id());
    }
    archive.runs().restartsOf(run).forEach(later -> list.add("restarted as", "run " + later.id()));
    list.add("uuid", run.uuid());
    for (String key : List.of("notes", Intake.INPUT_NOTES)) {
      DataNode notes = record.get(key);
      if (notes != null && notes.isList()) {
        notes.list().forEach(note -> list.add("note", note.scalar()));
      }
    }
    DataNode later = record.get("later_runs");
    if (later != null && later.isList() && !later.list().isEmpty()) {
      list.add("note", "the log goes on with " + Words.count(later.list().size(), "later run"));
    }
    return list.entries();
  }

  /** The evidence and remedy of a verdict that was overruled afterwards are left out. */
  private static Map<String, DataNode> record(RunContent content) {
    Node node = content.node(Direction.DETAIL, Link.RECORD);
    Map<String, DataNode> fields =
        new LinkedHashMap<>(node == null ? Map.of() : node.data().fields());
    DataNode cause = fields.get("cause");
    if (cause != null && !String.valueOf(cause.scalar()).equals(content.facts().cause())) {
      fields.keySet().removeAll(List.of("cause", "evidence", "remedy"));
    }
    return fields;
  }

  private static StringBuilder section(StringBuilder text, String heading, TextTable table) {
    String rows = table.render("  ");
    return rows.isEmpty() ? text : text.append('\n').append(heading).append('\n').append(rows);
  }
}
