package org.cryio.corpus.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.output.Results;
import org.cryio.structure.Mat3;
import org.cryio.structure.Vec3;
import org.cryio.text.Json;
import org.cryio.text.internal.Trees;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of {@code results}: types from the records, descriptions from their Javadoc. */
final class ResultsSchema {
  private final Path sources;

  ResultsSchema(Path root) {
    sources = root.resolve("formats/src/main/java");
  }

  String text() {
    Map<String, Object> properties = properties(Results.class);
    properties.put("energy_units", map("const", "eV"));
    properties.put(
        "units",
        map(
            "description",
            "The units, and the source of the conversion factors.",
            "type",
            "object"));
    properties.put("parser_class", map("type", "string"));
    properties.put(
        "parser_version",
        map("description", "Rises when the same log would give other values.", "type", "string"));
    return Json.pretty(
        map(
            "$schema", "https://json-schema.org/draft/2020-12/schema",
            "title", "cryio results",
            "description",
                "A run's main numbers, per primitive cell. What the log does not give is null or left out. Later releases may add keys.",
            "type", "object",
            "required", required(Results.class),
            "properties", properties));
  }

  private Map<String, Object> properties(Class<?> record) {
    Map<String, Object> properties = new LinkedHashMap<>();
    String source = source(record);
    for (RecordComponent component : record.getRecordComponents()) {
      Map<String, Object> schema = new LinkedHashMap<>();
      Matcher doc =
          Pattern.compile("(?s)@param " + component.getName() + " (.*?)(?=\\* @param|\\*/)")
              .matcher(source);
      if (doc.find()) {
        schema.put(
            "description",
            doc.group(1)
                .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
                .replaceAll("\\{@\\w+ ([^}]*)}", "$1")
                .strip());
      }
      schema.putAll(schema(component.getGenericType(), isNullable(component)));
      properties.put(Trees.key(component.getName()), schema);
    }
    return properties;
  }

  private Map<String, Object> schema(Type type, boolean nullable) {
    if (type instanceof ParameterizedType list) {
      return map(
          "type",
          types("array", nullable),
          "items",
          schema(list.getActualTypeArguments()[0], false));
    }
    Class<?> plain = (Class<?>) type;
    if (plain == Vec3.class || plain == Mat3.class) {
      return map(
          "type",
          types("array", nullable),
          "items",
          schema(plain == Vec3.class ? double.class : Vec3.class, false),
          "minItems",
          3,
          "maxItems",
          3);
    } else if (plain.isRecord()) {
      return map(
          "type",
          types("object", nullable),
          "required",
          required(plain),
          "properties",
          properties(plain));
    } else if (plain.isEnum()) {
      return map("enum", Arrays.asList(plain.getEnumConstants()));
    } else if (plain == double.class || plain == Double.class) {
      // Any real may have been printed as NaN or as asterisks.
      return map("type", types("number", true));
    } else if (plain == boolean.class || plain == Boolean.class) {
      return map("type", types("boolean", nullable));
    }
    return map(
        "type",
        types(
            plain.isPrimitive() || Number.class.isAssignableFrom(plain) ? "integer" : "string",
            nullable));
  }

  private static List<String> required(Class<?> record) {
    List<String> keys = new ArrayList<>();
    for (RecordComponent component : record.getRecordComponents()) {
      if (!isNullable(component)) {
        keys.add(Trees.key(component.getName()));
      }
    }
    return keys;
  }

  private static boolean isNullable(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  private static Object types(String type, boolean nullable) {
    return nullable ? List.of(type, "null") : type;
  }

  private String source(Class<?> record) {
    try {
      return Files.readString(
          sources.resolve(record.getNestHost().getName().replace('.', '/') + ".java"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
