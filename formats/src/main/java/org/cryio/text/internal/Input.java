package org.cryio.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * An open file, decompressed and decoded. Look at its {@link #head()} as often as needed, then take
 * it whole with {@link #text()} or {@link #data()}, or stream it once with {@link #lines()}.
 */
public final class Input implements AutoCloseable {
  private final @Nullable Path path;
  private final @Nullable InputStream owned;
  private final ByteSource source;
  private @Nullable Head head;
  private @Nullable TextFile text;
  private @Nullable DataNode data;
  private boolean streamed;

  private Input(@Nullable Path path, @Nullable InputStream owned, ByteSource source) {
    this.path = path;
    this.owned = owned;
    this.source = source;
  }

  /** Opens a file. */
  public static Input open(Path path) {
    return open(path, path.toString());
  }

  /** Opens a file that messages call by another name. */
  public static Input open(Path path, String name) {
    try {
      InputStream stream = Files.newInputStream(path);
      try {
        return new Input(path, stream, source(name, stream));
      } catch (IOException | RuntimeException e) {
        stream.close();
        throw e;
      }
    } catch (IOException e) {
      throw TextCodes.cannotRead(name, e);
    }
  }

  /** Reads from a stream, which stays the caller's to close. */
  public static Input of(String name, InputStream stream) {
    try {
      return new Input(null, null, source(name, stream));
    } catch (IOException e) {
      throw TextCodes.cannotRead(name, e);
    }
  }

  /** Reads from text held in memory. */
  public static Input of(String name, String text) {
    return of(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static ByteSource source(String name, InputStream stream) throws IOException {
    ByteSource source = new ByteSource(name, stream);
    if (source.length == 0 && source.damage != null) {
      throw source.damage;
    }
    return source;
  }

  /** Returns the name for messages: the path as the user gave it, or {@code -}. */
  public String name() {
    return source.name;
  }

  /** Returns the file's path; null for a stream. */
  public @Nullable Path path() {
    return path;
  }

  /** Returns about the first 64 KiB, or more where more has been asked for. */
  public Head head() {
    return head(0);
  }

  /** Returns at least so many bytes from the start, unless the file is shorter. */
  public Head head(int bytes) {
    requireUnstreamed();
    if (head == null || (!head.complete() && head.text().length() < bytes)) {
      source.fillTo(bytes);
      head = new Head(source.buffer, source.length, source.ended);
    }
    return head;
  }

  /** Returns the whole text; refuses more than {@link Limits#TEXT_BYTES}. */
  public TextFile text() {
    if (text == null) {
      requireUnstreamed();
      source.fillTo(Limits.TEXT_BYTES + 1);
      source.requireUndamaged();
      if (source.length > Limits.TEXT_BYTES) {
        throw TextCodes.TOO_LARGE.refuse(
            name(), 0, "the file holds more than " + (Limits.TEXT_BYTES >> 20) + " MiB of text");
      }
      Charset narrow = Encoding.narrowCharset(source.buffer, 0, source.length);
      boolean known = source.encoding.bom() || !source.encoding.charset().equals(UTF_8);
      text =
          new TextFile(
              name(),
              new String(source.buffer, 0, source.length, narrow),
              known ? source.encoding : new Encoding(narrow, false),
              source.compression);
    }
    return text;
  }

  /** Reads the whole text as JSON or YAML. */
  public DataNode data() {
    if (data == null) {
      data = DataReader.read(name(), text().text());
    }
    return data;
  }

  /** Returns whether the file was recognised as JSON or YAML, and read by {@link #data()}. */
  public boolean isData() {
    return data != null;
  }

  /** Streams the lines; refuses damaged data and a line past {@link Limits#LINE_BYTES}. */
  public LineScanner lines() {
    return scanner(false);
  }

  /** Streams the lines of a log: an overlong line is cut, and damaged data just end the file. */
  public LineScanner lenientLines() {
    return scanner(true);
  }

  private LineScanner scanner(boolean lenient) {
    requireUnstreamed();
    streamed = true;
    return new LineScanner(source, lenient);
  }

  private void requireUnstreamed() {
    if (streamed) {
      throw new IllegalStateException(name() + " has been streamed");
    }
  }

  @Override
  public void close() {
    try {
      if (owned != null) {
        owned.close();
      }
    } catch (IOException e) {
      throw TextCodes.cannotRead(name(), e);
    }
  }
}
