package org.cryio.text.internal;

import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import org.cryio.text.Document;
import org.cryio.text.Json;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Streams values as JSON. */
public final class JsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private JsonWriter() {}

  /** Writes the value on one line, in UTF-8. */
  public static void compact(@Nullable Object value, OutputStream out) {
    try (JsonGenerator generator = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
      write(value, generator, false);
    }
  }

  /** Returns the value indented, with each list of plain values on one line. */
  public static String pretty(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = FACTORY.createGenerator(new Indented(), text)) {
      write(Trees.plain(value), generator, true);
    }
    return text + "\n";
  }

  /** Writes numbers and plain records, the bulk of any output, without a tree in between. */
  private static void write(@Nullable Object value, JsonGenerator out, boolean inlineRows) {
    if (value instanceof Double boxed && Double.isFinite(boxed)) {
      out.writeNumber(boxed + 0.0);
    } else if (!(value instanceof Record record) || value instanceof Document) {
      writeUnwrapped(Trees.unwrap(value), out, inlineRows);
    } else if (value instanceof JsonForm custom) {
      write(custom.jsonForm(), out, inlineRows);
    } else {
      out.writeStartObject();
      for (Trees.Component component : Trees.componentsOf(record)) {
        Object member = component.of(record);
        if (member != null) {
          out.writeName(component.key());
          write(member, out, inlineRows);
        }
      }
      out.writeEndObject();
    }
  }

  private static void writeUnwrapped(
      @Nullable Object value, JsonGenerator out, boolean inlineRows) {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Double real) {
      out.writeNumber(real);
    } else if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Integer whole) {
      out.writeNumber(whole);
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        out.writeName(String.valueOf(field.getKey()));
        write(field.getValue(), out, inlineRows);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> members) {
      writeList(members, out, inlineRows);
    } else {
      out.writeNumber(value.toString());
    }
  }

  private static void writeList(Collection<?> members, JsonGenerator out, boolean inlineRows) {
    if (inlineRows && isRow(members)) {
      StringJoiner row = new StringJoiner(", ", "[", "]");
      members.forEach(member -> row.add(Json.compact(member)));
      out.writeRawValue(row.toString());
      return;
    }
    out.writeStartArray();
    for (Object member : members) {
      write(member, out, inlineRows);
    }
    out.writeEndArray();
  }

  /** Returns whether a list of plain values is flat, and so reads best on one line. */
  static boolean isRow(Collection<?> members) {
    return members.stream()
        .noneMatch(
            member ->
                member instanceof Map<?, ?>
                    || member instanceof Collection<?>
                    || (member instanceof String text && text.length() > 40));
  }

  private static final class Indented extends ObjectWriteContext.Base {
    @Override
    public PrettyPrinter getPrettyPrinter() {
      DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectNameValueSpacing(Separators.Spacing.AFTER)
              .withObjectEmptySeparator("");
      return new DefaultPrettyPrinter(separators)
          .withObjectIndenter(indenter)
          .withArrayIndenter(indenter);
    }
  }
}
