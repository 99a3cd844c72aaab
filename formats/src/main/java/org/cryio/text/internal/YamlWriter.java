package org.cryio.text.internal;

import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.cryio.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * Writes plain trees as block YAML with rows of numbers in flow style, which Jackson cannot mix.
 * Scalars are chosen to mean the same in YAML 1.1, which Python reads, and in YAML 1.2.
 */
public final class YamlWriter {
  private static final Pattern BARE = Pattern.compile("[A-Za-z_]([\\w./ -]*[\\w./-])?");
  private static final Pattern RESERVED =
      Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null|e[-+]?\\d+");

  private YamlWriter() {}

  /** Returns the YAML of a tree of maps, lists and scalars. */
  public static String write(@Nullable Object tree) {
    StringBuilder out = new StringBuilder();
    block(tree, "", out);
    return out.toString();
  }

  /** Writes a value whose first line's indentation, or dash, is already there. */
  private static void block(@Nullable Object value, String indent, StringBuilder out) {
    String before = "";
    if (isFlow(value)) {
      out.append(flow(value)).append('\n');
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> field : map.entrySet()) {
        out.append(before).append(flow(field.getKey()));
        out.append(isFlow(field.getValue()) ? ": " : ":\n" + indent + "  ");
        block(field.getValue(), indent + "  ", out);
        before = indent;
      }
    } else if (value instanceof Collection<?> members) {
      for (Object member : members) {
        block(member, indent + "  ", out.append(before).append("- "));
        before = indent;
      }
    }
  }

  private static boolean isFlow(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.isEmpty();
    }
    return !(value instanceof Collection<?> members) || JsonWriter.isRow(members);
  }

  private static String flow(@Nullable Object value) {
    if (value instanceof Collection<?> members) {
      StringJoiner row = new StringJoiner(", ", "[", "]");
      members.forEach(member -> row.add(flow(member)));
      return row.toString();
    }
    if (value instanceof String text) {
      boolean bare = BARE.matcher(text).matches() && !RESERVED.matcher(text).matches();
      return bare ? text : quoted(text);
    }
    String json = Json.compact(value);
    // YAML 1.1 takes an exponent without a sign for text.
    return value instanceof Double ? json.replaceFirst("E(\\d)", "E+$1") : json;
  }

  /** YAML forbids the C1 controls, and takes some Unicode separators for line ends. */
  private static String quoted(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : Json.compact(text).codePoints().toArray()) {
      if ((c >= 0x7f && c < 0xa0) || c == 0x2028 || c == 0x2029 || c == 0xfffe || c == 0xffff) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }
}
