package org.cryio.cli.archive;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the archive keeps of what a run did.
 *
 * @param source the absolute path of its log
 */
public record RunContent(
    @Nullable String source, Facts facts, List<Link> links, List<ArchivedFile> files) {
  public RunContent {
    links = List.copyOf(links);
    files = List.copyOf(files);
  }

  public RunContent withFacts(Facts other) {
    return new RunContent(source, other, links, files);
  }

  /** Returns the first file with this role, or null. */
  public @Nullable ArchivedFile file(String role) {
    return files.stream().filter(file -> file.role().equals(role)).findFirst().orElse(null);
  }

  /** Returns the node of the first such link, or null. */
  public @Nullable Node node(Link.Direction direction, String label) {
    return links.stream()
        .filter(link -> link.is(direction, label))
        .map(Link::node)
        .findFirst()
        .orElse(null);
  }
}
