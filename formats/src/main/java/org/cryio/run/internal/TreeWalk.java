package org.cryio.run.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.cryio.run.Listing;
import org.cryio.run.Skipped;
import org.cryio.run.Skipped.Reason;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Lists a tree one folder at a time, depth first and sorted by name. It opens no file. */
public final class TreeWalk implements Iterator<Listing> {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

  private final Deque<Path> waiting = new ArrayDeque<>();

  /** The real paths of the root and of the folders outside it that links have led to. */
  private final Set<Path> roots = new HashSet<>();

  private final Path root;

  /** Starts at a folder, or at a file, which gives its own folder alone. */
  public TreeWalk(Path root) {
    this.root = root;
    waiting.add(root);
  }

  /** Lists one folder with its step folders. */
  static Listing single(Path folder) {
    Gathered gathered = new TreeWalk(folder).new Gathered(false);
    gathered.add(folder);
    return new Listing(folder, gathered.entries, null, gathered.problems);
  }

  /** Returns the folder that holds a file; for a bare name, the empty path. */
  static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), file.getFileSystem().getPath(""));
  }

  @Override
  public boolean hasNext() {
    return !waiting.isEmpty();
  }

  @Override
  public Listing next() {
    if (waiting.isEmpty()) {
      throw new NoSuchElementException();
    }
    Path folder = waiting.pop();
    if (folder.equals(root) && Files.isRegularFile(root)) {
      Listing beside = single(folderOf(root));
      return new Listing(beside.folder(), beside.entries(), root, List.of());
    }
    Gathered gathered = new Gathered(true);
    gathered.add(folder);
    Collections.reverse(gathered.folders);
    gathered.folders.forEach(waiting::push);
    return new Listing(folder, gathered.entries, null, gathered.problems);
  }

  /** One listing in the making. */
  private final class Gathered {
    private final List<Listing.Entry> entries = new ArrayList<>();
    private final List<Skipped> problems = new ArrayList<>();
    private final List<Path> folders = new ArrayList<>();
    private final boolean whole;

    Gathered(boolean whole) {
      this.whole = whole;
    }

    void add(Path folder) {
      for (Path inner : addFiles(folder)) {
        if (whole && Names.isOutputFolder(Names.plain(inner))) {
          addFiles(inner).forEach(this::addInner);
        } else {
          addInner(inner);
        }
      }
    }

    private void addInner(Path folder) {
      if (Names.isStepFolder(Names.plain(folder))) {
        folders.addAll(addFiles(folder));
      } else {
        folders.add(folder);
      }
    }

    /** Adds the files of a folder, and returns its folders. */
    private List<Path> addFiles(Path folder) {
      List<Path> inner = new ArrayList<>();
      for (Path path : children(folder)) {
        try {
          BasicFileAttributes found = attributes(path, folder);
          if (found == null) {
            problems.add(
                new Skipped(
                    path,
                    Reason.LINK_LOOP,
                    "its target is read in its own place, or holds this tree"));
          } else if (found.isRegularFile()) {
            entries.add(new Listing.Entry(path, found.size(), found.lastModifiedTime().toMillis()));
          } else if (!found.isDirectory()) {
            problems.add(new Skipped(path, Reason.NOT_CRYSTAL, "not a regular file"));
          } else if (!VERSION_CONTROL.contains(Names.plain(path))) {
            inner.add(path);
          }
        } catch (IOException e) {
          problems.add(new Skipped(path, Reason.UNREADABLE, TextCodes.reason(e)));
        }
      }
      return inner;
    }

    private List<Path> children(Path folder) {
      List<Path> children = new ArrayList<>();
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
        stream.forEach(children::add);
      } catch (IOException e) {
        problems.add(new Skipped(folder, Reason.UNREADABLE, TextCodes.reason(e)));
      } catch (DirectoryIteratorException e) {
        IOException cause = Objects.requireNonNull(e.getCause());
        problems.add(new Skipped(folder, Reason.UNREADABLE, TextCodes.reason(cause)));
      }
      Collections.sort(children);
      return children;
    }

    /** Follows a link; returns null for one that would give the same runs twice. */
    private @Nullable BasicFileAttributes attributes(Path path, Path folder) throws IOException {
      BasicFileAttributes own =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!own.isSymbolicLink()) {
        return own;
      }
      BasicFileAttributes target = Files.readAttributes(path, BasicFileAttributes.class);
      Path real = path.toRealPath();
      if (!target.isDirectory()) {
        return folder.toRealPath().equals(real.getParent()) ? null : target;
      }
      return !whole || isNewRoot(real) ? target : null;
    }
  }

  private boolean isNewRoot(Path real) throws IOException {
    if (roots.isEmpty()) {
      roots.add(root.toRealPath());
    }
    for (Path above = real; above != null; above = above.getParent()) {
      if (roots.contains(above)) {
        return false;
      }
    }
    return roots.stream().noneMatch(known -> known.startsWith(real)) && roots.add(real);
  }
}
