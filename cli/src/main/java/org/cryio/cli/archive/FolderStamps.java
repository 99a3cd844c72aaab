package org.cryio.cli.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.run.Listing;
import org.cryio.run.Skipped.Reason;
import org.cryio.text.Json;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.DataReader;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Remembers how each folder looked when it was last imported whole, so as not to read it again. */
final class FolderStamps {
  /** What an import found in a folder. */
  record Seen(int runs, Map<Reason, Integer> skipped) {}

  private record Row(String path, String stamp, int runs, String skipped) {}

  private final Database database;

  FolderStamps(Archive archive) {
    database = archive.database;
  }

  /** Returns a hash of the files' names, sizes and times, and of the release that reads them. */
  static String stamp(Listing listing, String release) {
    MessageDigest digest = Hashes.digest();
    digest.update(release.getBytes(UTF_8));
    int folder = listing.folder().toString().length();
    for (Listing.Entry entry : listing.entries()) {
      String path = entry.path().toString();
      String name = path.substring(Math.min(folder, path.length()));
      digest.update(
          ("\0" + name + "\0" + entry.size() + " " + entry.modifiedMillis()).getBytes(UTF_8));
    }
    return Hashes.hex(digest);
  }

  /** Returns what the folder held, if it still has this stamp. */
  @Nullable Seen find(Path folder, String stamp) {
    return database.first(
        "SELECT runs, skipped FROM folders WHERE path = ? AND stamp = ?",
        row -> new Seen(row.getInt(1), counts(row.getString(2))),
        folder.toString(),
        stamp);
  }

  void put(Path folder, String stamp, Seen seen) {
    Map<String, Integer> skipped = new TreeMap<>();
    seen.skipped().forEach((reason, count) -> skipped.put(key(reason), count));
    String json = skipped.isEmpty() ? "{}" : Json.compact(skipped);
    put(new Row(folder.toString(), stamp, seen.runs(), json));
  }

  private void put(Row row) {
    database.update(
        "INSERT OR REPLACE INTO folders VALUES (?,?,?,?)",
        row.path(),
        row.stamp(),
        row.runs(),
        row.skipped());
  }

  /** Makes the next import read this log again. It may have been listed with the folder above. */
  void forget(@Nullable String source) {
    File folder = source == null ? null : new File(source).getParentFile();
    if (folder != null) {
      String above = String.valueOf(folder.getParent());
      database.update("DELETE FROM folders WHERE path IN (?,?)", folder.toString(), above);
    }
  }

  /** Reads every stamp now, and returns the step that copies them into another archive. */
  Runnable copyingTo(FolderStamps other) {
    List<Row> rows =
        database.query(
            "SELECT path, stamp, runs, skipped FROM folders",
            row -> new Row(row.getString(1), row.getString(2), row.getInt(3), row.getString(4)));
    return () -> other.database.change(() -> rows.forEach(other::put));
  }

  private static Map<Reason, Integer> counts(String json) {
    Map<Reason, Integer> counts = new EnumMap<>(Reason.class);
    if (!json.equals("{}")) {
      DataNode stored = DataReader.json("folder stamp", json);
      for (Reason reason : Reason.values()) {
        DataNode count = stored.find(key(reason));
        if (count != null) {
          counts.put(reason, count.integer());
        }
      }
    }
    return counts;
  }

  private static String key(Reason reason) {
    return Letters.lower(reason.name());
  }
}
