package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cryio.run.FoundRun;
import org.cryio.run.Listing;
import org.cryio.run.Skipped;
import org.cryio.run.Skipped.Reason;
import org.cryio.run.internal.Item.FileType;
import org.cryio.text.CryioException;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Turns one listing into runs, and accounts for every file in it. */
public final class ListingReader {
  private final Listing listing;
  private final ReadOptions options;
  private final Set<Path> used = new HashSet<>();
  private final Map<Path, Skipped> leftOut = new HashMap<>();

  /** Prepares to read a listing once. */
  public ListingReader(Listing listing, ReadOptions options) {
    this.listing = listing;
    this.options = options;
  }

  /** Reads a known log, or a folder's main one. */
  public static FoundRun readOne(Path path, boolean isFolder, ReadOptions options) {
    Path place = isFolder ? path : TreeWalk.folderOf(path);
    Listing listing = TreeWalk.single(place);
    Folder folder = new Folder(place, listing.entries(), isFolder ? null : path);
    Item log = isFolder ? folder.contents().mainLog() : folder.contents().find(path);
    if (log != null) {
      return new RunFinder(folder, null, options).read(log, new Pairing());
    } else if (!isFolder) {
      // Opening it says why it was not listed.
      Input.open(path).close();
    }
    throw TextCodes.WRONG_KIND.refuse(path.toString(), 0, "there is no CRYSTAL log here");
  }

  /** Reports the runs, and then what was left out. */
  public void read(Consumer<FoundRun> found, Consumer<Skipped> skipped) {
    Folder top = new Folder(listing.folder(), listing.entries(), null);
    RunFinder finder = new RunFinder(top, null, options);
    Path only = listing.only();
    if (only != null) {
      readOnly(only, top, finder, found, skipped);
      return;
    }
    List<Folder> folders = new ArrayList<>(List.of(top));
    readRuns(top, finder, found);
    for (Path inner : outputFolders()) {
      Folder folder = new Folder(inner, listing.entries(), null);
      folders.add(folder);
      readRuns(folder, new RunFinder(folder, finder, options), found);
    }
    listing.problems().forEach(skipped);
    for (Folder folder : folders) {
      for (Item item : folder.contents().items()) {
        leftOut.putIfAbsent(item.path(), unclaimed(item, folder));
      }
    }
    for (Listing.Entry entry : listing.entries()) {
      if (!used.contains(entry.path())) {
        Skipped why = leftOut.get(entry.path());
        skipped.accept(
            why != null
                ? why
                : new Skipped(
                    entry.path(), Reason.NO_RUN, "it fits the optimisation of no log here"));
      }
    }
  }

  private void readOnly(
      Path only,
      Folder folder,
      RunFinder finder,
      Consumer<FoundRun> found,
      Consumer<Skipped> skipped) {
    Item item = folder.contents().find(only);
    if (item == null) {
      // It is a link to another file of this folder, or is named like a step file.
      Item own = Item.of(new Listing.Entry(only, 1, 0));
      item = own.isLog() ? own : null;
    }
    if (item == null || !item.isLog()) {
      skipped.accept(
          item == null ? new Skipped(only, Reason.NO_RUN, "not a log") : unclaimed(item, folder));
      return;
    }
    readRun(item, finder, found);
    Skipped failure = leftOut.get(only);
    if (failure != null) {
      skipped.accept(failure);
    }
  }

  private List<Path> outputFolders() {
    Map<Path, Boolean> folders = new LinkedHashMap<>();
    for (Listing.Entry entry : listing.entries()) {
      folders.computeIfAbsent(
          TreeWalk.folderOf(entry.path()),
          folder -> !folder.equals(listing.folder()) && Names.isOutputFolder(Names.plain(folder)));
    }
    return folders.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
  }

  private void readRuns(Folder folder, RunFinder finder, Consumer<FoundRun> found) {
    for (FileType program : List.of(FileType.LOG, FileType.PROPERTIES_LOG)) {
      for (Item log : folder.contents().of(program)) {
        if (!used.contains(log.path())) {
          readRun(log, finder, found);
        }
      }
    }
  }

  private void readRun(Item log, RunFinder finder, Consumer<FoundRun> found) {
    Pairing pairing = new Pairing();
    FoundRun run = tryToRead(log, finder, pairing);
    if (run != null) {
      run.files().forEach(file -> used.add(file.path()));
      pairing
          .doubts()
          .forEach(
              (path, why) ->
                  leftOut.putIfAbsent(
                      path,
                      new Skipped(
                          path, Reason.DOUBTFUL, "not paired with " + log.name() + ": " + why)));
      found.accept(run);
    }
  }

  private @Nullable FoundRun tryToRead(Item log, RunFinder finder, Pairing pairing) {
    String why;
    try {
      return finder.read(log, pairing);
    } catch (CryioException e) {
      why = e.diagnostic().message();
    } catch (RuntimeException e) {
      // One odd run must not cost the others of its folder.
      why = "cryio could not handle this run";
    }
    leftOut.put(log.path(), new Skipped(log.path(), Reason.UNREADABLE, why));
    return null;
  }

  private static Skipped unclaimed(Item item, Folder folder) {
    boolean hasLogs = !folder.contents().logs().isEmpty();
    Path path = item.path();
    return switch (item.type()) {
      case UNREADABLE -> new Skipped(path, Reason.UNREADABLE, item.detail());
      case EMPTY -> new Skipped(path, Reason.EMPTY, item.detail());
      case BINARY -> new Skipped(path, Reason.BINARY, item.detail());
      case TEXT -> new Skipped(path, Reason.NOT_CRYSTAL, item.detail());
      case JOB_OUTPUT, ERROR_FILE, SCF_LOG, FRAGMENT ->
          hasLogs
              ? new Skipped(
                  path, Reason.DOUBTFUL, "output of a job, but nothing shows of which run")
              : new Skipped(path, Reason.NO_RUN, "output of a job that left no log");
      default ->
          new Skipped(
              path,
              Reason.NO_RUN,
              item.detail() + (hasLogs ? " that fits no log here" : " with no log beside it"));
    };
  }
}
