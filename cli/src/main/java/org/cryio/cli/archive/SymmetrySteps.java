package org.cryio.cli.archive;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.jspecify.annotations.Nullable;

/** Records symmetry searches as steps of their own. */
public final class SymmetrySteps {
  /** The run type of such a step. */
  public static final String RUN_TYPE = "symmetry";

  /**
   * One search.
   *
   * @param file where the input came from; null for standard input
   * @param settings the options used, as anything that can be written as JSON
   * @param structure the one that the operations belong to; null, as they are, after a failure
   */
  public record Search(
      @Nullable Path file,
      Structure input,
      Object settings,
      int exitCode,
      String exitMessage,
      @Nullable Structure structure,
      @Nullable Symmetry symmetry) {}

  private SymmetrySteps() {}

  /** Stores a search and returns its row. The same search of the same file is stored once. */
  public static RunRow store(Archive archive, Search search) {
    List<Link> links = new ArrayList<>();
    links.add(Link.input(Link.PARAMETERS, Node.of("settings", "search", search.settings())));
    links.add(Link.input(Link.STRUCTURE, Node.of(search.input())));
    if (search.structure() != null) {
      links.add(Link.output(Link.STRUCTURE, Node.of(search.structure())));
    }
    String title = "symmetry search";
    if (search.symmetry() != null) {
      Node symmetry = node(search.symmetry());
      links.add(Link.output(Link.SYMMETRY, symmetry));
      title += ": " + symmetry.summary();
    }
    Path file = search.file();
    String source = file == null ? null : SourcePaths.resolved(file).toString();
    Facts facts =
        new Facts(
            search.exitCode(),
            search.exitMessage(),
            null,
            null,
            (search.structure() != null ? search.structure() : search.input()).formula(),
            title,
            null,
            RUN_TYPE,
            Times.local(LocalDateTime.now(ZoneId.systemDefault())),
            false);
    RunContent content = new RunContent(source, facts, links, List.of());
    String seed = source + " " + links.stream().map(link -> link.node().hash).toList();
    String label = file == null ? RUN_TYPE : String.valueOf(file.getFileName());
    RunRow row = RunRow.ended(seed, label, "", content);
    return archive.database.write(
        () -> {
          if (archive.runs().find(row.uuid()) == null) {
            Event searched = Event.now(RunState.FINISHED.id(), String.valueOf(facts.title()));
            new RunWriter(archive).insert(row, content, List.of(searched));
          }
          return archive.runs().get(row.uuid());
        });
  }

  /** Returns the node for a set of operations. */
  public static Node node(Symmetry symmetry) {
    String operations = Words.count(symmetry.operations().size(), "operation");
    String summary = symmetry.symbol() == null ? operations : symmetry.symbol() + ", " + operations;
    return Node.of(Link.SYMMETRY, summary, symmetry);
  }
}
