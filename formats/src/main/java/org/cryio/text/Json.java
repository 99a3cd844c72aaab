package org.cryio.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cryio.text.internal.JsonWriter;
import org.cryio.text.internal.Trees;
import org.cryio.text.internal.YamlWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes cryio's values as the command line prints them.
 *
 * <p>A record becomes an object of its non-null components, with {@code exitCode} named {@code
 * exit_code}; a {@link Document} starts with its {@code kind}; a {@link JsonForm} speaks for
 * itself. Maps keep their order and their nulls, enums are written in lower case, and a number that
 * is not finite is {@code null}. Paths, times and UUIDs are strings.
 */
public final class Json {
  private Json() {}

  /** Returns the value on one line, without a line end. */
  public static String compact(@Nullable Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JsonWriter.compact(value, bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** Returns the value indented, with a final line end. */
  public static String pretty(@Nullable Object value) {
    return JsonWriter.pretty(value);
  }

  /** Returns the value as a YAML document. */
  public static String yaml(@Nullable Object value) {
    return YamlWriter.write(Trees.plain(value));
  }

  /** Returns the value as nothing but maps, lists, strings, numbers, booleans and nulls. */
  public static @Nullable Object tree(@Nullable Object value) {
    return Trees.plain(value);
  }

  /** Returns the top-level fields of a value that is written as an object, in a new ordered map. */
  public static Map<String, @Nullable Object> fields(Object value) {
    return Trees.fields(value);
  }
}
