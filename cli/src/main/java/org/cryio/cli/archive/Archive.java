package org.cryio.cli.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.Resources;
import org.cryio.text.internal.TextCodes;

/** An open archive. Commands get theirs from {@link ArchiveOption}. */
public final class Archive implements AutoCloseable {
  /** The version of the format that this release writes, and the latest that it reads. */
  public static final int FORMAT = 1;

  /** The sub-folder for the working folders of started runs. Imports pass it by. */
  public static final String WORK = "work";

  static final String DATABASE = "cryio-archive.db";
  static final String OBJECTS = "objects";

  /** "CRYI" in ASCII. */
  private static final int APPLICATION_ID = 0x43525949;

  private final Path folder;
  private final boolean exists;
  final Database database;
  final Blobs blobs;
  final Nodes nodes;

  private Archive(Path folder, boolean exists, Database database) {
    this.folder = folder;
    this.exists = exists;
    this.database = database;
    blobs = new Blobs(folder.resolve(OBJECTS));
    nodes = new Nodes(database);
  }

  /** Opens the archive in a folder, making it if there is none. */
  public static Archive create(Path folder) {
    Path absolute = folder.toAbsolutePath();
    try {
      if (!Files.isDirectory(absolute)) {
        Files.createDirectories(absolute);
      }
    } catch (IOException e) {
      throw ArchiveCodes.UNWRITABLE.refuse(folder.toString(), 0, TextCodes.reason(e));
    }
    return open(absolute, true);
  }

  /**
   * Opens the archive in a folder. Where there is none, nothing is made, and the result is an empty
   * one that is forgotten when it is closed.
   */
  public static Archive open(Path folder) {
    Path absolute = folder.toAbsolutePath();
    if (Files.isRegularFile(absolute)) {
      throw ArchiveCodes.NOT_AN_ARCHIVE.refuse(
          folder.toString(), 0, "an archive is a folder, and this is a file");
    }
    return Files.notExists(absolute.resolve(DATABASE)) ? empty(absolute) : open(absolute, false);
  }

  private static Archive open(Path folder, boolean create) {
    Path file = folder.resolve(DATABASE);
    Database database = new Database(file.toUri().toASCIIString(), file.toString());
    try {
      if (!database.read(() -> hasTables(database, file))) {
        // New, or its maker was killed before the first commit.
        if (!create) {
          database.close();
          return empty(folder);
        }
        database.change(
            () -> {
              if (!hasTables(database, file)) {
                makeTables(database);
              }
            });
      }
      return new Archive(folder, true, database);
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** Returns an archive in memory, which stands in for one that is not in this folder. */
  static Archive empty(Path folder) {
    Database database = new Database(":memory:", folder.toString());
    makeTables(database);
    return new Archive(folder, false, database);
  }

  private static boolean hasTables(Database database, Path file) {
    if (database.number("PRAGMA application_id") != APPLICATION_ID) {
      if (database.number("SELECT count(*) FROM sqlite_master") == 0) {
        return false;
      }
      throw ArchiveCodes.NOT_AN_ARCHIVE.refuse(
          file.toString(), 0, "this database belongs to another program");
    }
    long format = database.number("PRAGMA user_version");
    if (format > FORMAT) {
      throw ArchiveCodes.TOO_NEW.refuse(
          file.toString(),
          0,
          "this archive has format version "
              + format
              + ", but this release of cryio reads only up to version "
              + FORMAT);
    }
    return true;
  }

  private static void makeTables(Database database) {
    for (String statement : Resources.text(Archive.class, "schema-1.sql").split(";", -1)) {
      if (!statement.isBlank()) {
        database.update(statement);
      }
    }
    database.update("PRAGMA application_id = " + APPLICATION_ID);
    database.update("PRAGMA user_version = " + FORMAT);
  }

  /** Returns the archive's folder, as an absolute path. */
  public Path folder() {
    return folder;
  }

  /** Returns whether the archive is on disk. */
  public boolean exists() {
    return exists;
  }

  /** Returns this archive, or refuses it if it is not on disk. */
  public Archive requireExisting() {
    if (!exists) {
      close();
      throw ArchiveCodes.NOT_AN_ARCHIVE.refuse(folder.toString(), 0, "there is no archive here");
    }
    return this;
  }

  public Runs runs() {
    return new Runs(this);
  }

  public RunFiles files() {
    return new RunFiles(this);
  }

  public Families families() {
    return new Families(this);
  }

  /** Returns the node that people know by this id, or refuses the id. */
  public Node node(String id) {
    Node node = Node.isId(id) ? nodes.find(Letters.lower(id)) : null;
    if (node == null) {
      throw ArchiveCodes.NO_SUCH_RUN.refuse("there is no node '" + id + "'");
    }
    return node;
  }

  public Jobs jobs() {
    return new Jobs(this);
  }

  public CodeShelf codes() {
    return new CodeShelf(this);
  }

  @Override
  public void close() {
    database.close();
  }
}
