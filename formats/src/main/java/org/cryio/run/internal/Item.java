package org.cryio.run.internal;

import java.nio.file.Path;
import org.cryio.parameters.internal.DeckFormat;
import org.cryio.run.Listing;
import org.cryio.text.CryioException;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;

/** One file of a folder, with what its start says it is. Items are equal only to themselves. */
final class Item {
  /** What a file is. Only the types that have no content of their own go by the name. */
  enum FileType {
    LOG,
    PROPERTIES_LOG,
    /** CRYSTAL's output without a banner. */
    FRAGMENT,
    SCF_LOG,
    ERROR_FILE,
    JOB_OUTPUT,
    DECK,
    PROPERTIES_DECK,
    GEOMETRY,
    PROPERTIES_DATA,
    /** A format that cryio reads but CRYSTAL's runs do not need, such as CIF. */
    KNOWN,
    TEXT,
    BINARY,
    EMPTY,
    UNREADABLE
  }

  private final Listing.Entry entry;
  private final String name;
  private final FileType type;
  private final String detail;
  private final Lazy<LogHead> head;

  private Item(Listing.Entry entry, FileType type, String detail) {
    this.entry = entry;
    this.name = Names.plain(entry.path());
    this.type = type;
    this.detail = detail;
    this.head = new Lazy<>(() -> LogHead.read(entry.path()));
  }

  static Item of(Listing.Entry entry) {
    String name = Names.plain(entry.path());
    if (entry.size() == 0) {
      return new Item(
          entry,
          Names.isJobOutput(name) ? FileType.JOB_OUTPUT : FileType.EMPTY,
          "the file is empty");
    }
    try (Input input = Input.open(entry.path())) {
      FileKind kind = Recogniser.kind(input);
      if (kind == null && input.head().binary()) {
        return new Item(entry, FileType.BINARY, "binary data");
      } else if (kind == null && !Names.isJobOutput(name) && DeckFormat.isDamagedDeck(input)) {
        return new Item(entry, FileType.DECK, "damaged deck");
      } else if (kind == null) {
        return new Item(entry, byName(name, FileType.TEXT), "text of no kind that cryio reads");
      }
      return new Item(entry, type(kind, name, input), kind.description());
    } catch (CryioException e) {
      return new Item(entry, FileType.UNREADABLE, e.diagnostic().message());
    }
  }

  private static FileType type(FileKind kind, String name, Input input) {
    return switch (kind) {
      case STDOUT -> LogHead.isMain(input) ? FileType.LOG : byName(name, FileType.FRAGMENT);
      case PROPERTIES -> FileType.PROPERTIES_LOG;
      // A job's output may begin with the deck that it echoes.
      case D12 -> Names.isJobOutput(name) ? FileType.JOB_OUTPUT : FileType.DECK;
      case D3 -> FileType.PROPERTIES_DECK;
      case GUI -> FileType.GEOMETRY;
      case BAND, DOSS, PPAN, FORT25 -> FileType.PROPERTIES_DATA;
      default -> FileType.KNOWN;
    };
  }

  private static FileType byName(String name, FileType otherwise) {
    if (Names.isErrorFile(name)) {
      return FileType.ERROR_FILE;
    } else if (Names.isScfLog(name)) {
      return FileType.SCF_LOG;
    }
    return Names.isJobOutput(name) ? FileType.JOB_OUTPUT : otherwise;
  }

  Item as(FileType other) {
    return new Item(entry, other, detail);
  }

  Path path() {
    return entry.path();
  }

  long size() {
    return entry.size();
  }

  long modifiedMillis() {
    return entry.modifiedMillis();
  }

  /** Returns the name without the extension of any compression. */
  String name() {
    return name;
  }

  String stem() {
    return Names.stem(name);
  }

  FileType type() {
    return type;
  }

  /** Returns what the file is, or why it cannot be read, in words. */
  String detail() {
    return detail;
  }

  boolean isLog() {
    return type == FileType.LOG || type == FileType.PROPERTIES_LOG;
  }

  /** Returns the start of a log. */
  LogHead head() {
    return head.get();
  }
}
