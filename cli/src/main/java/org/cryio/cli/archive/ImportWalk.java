package org.cryio.cli.archive;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cryio.run.Immigration;
import org.cryio.run.Listing;

/** Lists the folders that an import has to do with: its shard's, outside any archive. */
final class ImportWalk {
  private final Shard shard;
  private final Set<Path> closed = new HashSet<>();

  ImportWalk(Archive archive, Shard shard) {
    this.shard = shard;
    closed.add(SourcePaths.resolved(archive.blobs.root()));
  }

  void walk(Path root, Consumer<Listing> each) {
    for (Iterator<Listing> folders = Immigration.walk(root); folders.hasNext(); ) {
      Listing listing = withoutDatabase(folders.next());
      if (!isClosed(listing.folder()) && shard.holds(root, listing.folder())) {
        each.accept(listing);
      }
    }
  }

  /** Closing any handle on a SQLite file would drop this process's locks on it. */
  private Listing withoutDatabase(Listing listing) {
    if (listing.entries().stream().noneMatch(ImportWalk::isDatabase)) {
      return listing;
    }
    for (Listing.Entry entry : listing.entries()) {
      if (isDatabase(entry)) {
        closed.add(entry.path().resolveSibling(Archive.OBJECTS));
        closed.add(entry.path().resolveSibling(Archive.WORK));
      }
    }
    List<Listing.Entry> others = listing.entries().stream().filter(e -> !isDatabase(e)).toList();
    return new Listing(listing.folder(), others, listing.only(), listing.problems());
  }

  private static boolean isDatabase(Listing.Entry entry) {
    return String.valueOf(entry.path().getFileName()).startsWith(Archive.DATABASE);
  }

  private boolean isClosed(Path folder) {
    for (Path above = folder; above != null; above = above.getParent()) {
      if (closed.contains(above)) {
        return true;
      }
    }
    return false;
  }
}
