package org.cryio.parameters.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.cryio.deck.internal.Range;
import org.cryio.deck.internal.Step;

/** The JSON Schemas of keywords' values, made from their layouts. */
final class KeywordSchemas {
  /** The manual's spellings, which aiida-crystal17's users have in their dictionaries. */
  private static final List<String> MIXED_CASE =
      List.of("mPW91", "wB97", "wB97X", "LC-wPBE", "LC-wPBESOL", "LC-wBLYP", "mPW2PLYP");

  private KeywordSchemas() {}

  /** Returns an ordered object of the keys and values, which alternate. */
  static Map<String, Object> pairs(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  static Map<String, Object> described(String description, Map<String, Object> schema) {
    Map<String, Object> described = pairs("description", description);
    schema.forEach(described::putIfAbsent);
    return described;
  }

  static Map<String, Object> object(Map<String, Object> properties) {
    return pairs("type", "object", "additionalProperties", false, "properties", properties);
  }

  static Map<String, Object> row(List<?> items) {
    return pairs(
        "type", "array", "prefixItems", items, "minItems", items.size(), "maxItems", items.size());
  }

  private static Map<String, Object> reference(String name) {
    return pairs("$ref", "#/$defs/" + name);
  }

  /** Returns the schema of a list of any of a block's entries. */
  static Map<String, Object> entries(String block) {
    return pairs("type", "array", "items", choice(block));
  }

  /** Returns the schema of one entry of a block. */
  static Map<String, Object> choice(String block) {
    return reference(block + "-entry");
  }

  static Map<String, Object> unlisted() {
    return described(
        "Keywords that cryio's catalogue lacks, with the values that follow them.",
        pairs("type", "array", "items", reference("unlisted")));
  }

  /** Returns what the references point to. */
  static Map<String, Object> definitions(List<String> blocks) {
    Map<String, Object> definitions = new LinkedHashMap<>();
    definitions.put(
        "unlisted",
        pairs(
            "anyOf",
            List.of(
                pairs("type", "string"),
                pairs("type", "object", "minProperties", 1, "maxProperties", 1))));
    for (String block : blocks) {
      Map<String, Object> properties = values(block, Definitions.names(block));
      properties.put(
          Blocks.UNLISTED, pairs("description", "Keywords that cryio's catalogue lacks."));
      definitions.put(block, object(properties));
      Map<String, Object> one = reference(block);
      one.putAll(pairs("minProperties", 1, "maxProperties", 1));
      definitions.put(block + "-entry", entry(block, Definitions.names(block), one));
    }
    return definitions;
  }

  /** Returns the schema of an entry that names one of these keywords. */
  static Map<String, Object> entry(String block, List<String> names) {
    Map<String, Object> one =
        object(
            values(
                block,
                names.stream()
                    .filter(name -> !Definitions.get(block, name).steps().isEmpty())
                    .toList()));
    one.putAll(pairs("minProperties", 1, "maxProperties", 1));
    return entry(block, names, one);
  }

  private static Map<String, Object> entry(
      String block, List<String> names, Map<String, Object> withValue) {
    List<Object> forms = new ArrayList<>();
    for (String name : names) {
      if (Blocks.takesTrue(block, name)) {
        List<String> spellings = new ArrayList<>(List.of(name));
        MIXED_CASE.stream().filter(name::equalsIgnoreCase).forEach(spellings::add);
        forms.add(
            pairs("enum", spellings, "description", description(Definitions.get(block, name))));
      }
    }
    if (!Map.of().equals(withValue.get("properties"))) {
      forms.add(withValue);
    }
    return pairs("anyOf", forms);
  }

  static Map<String, Object> values(String block, List<String> names) {
    Map<String, Object> properties = new LinkedHashMap<>();
    names.forEach(name -> properties.put(name, value(Definitions.get(block, name))));
    return properties;
  }

  static Map<String, Object> value(Definition keyword) {
    return described(description(keyword), sequence(keyword, keyword.steps()));
  }

  private static String description(Definition keyword) {
    return keyword.meaning()
        + "."
        + (keyword.defaultValue().isEmpty() ? "" : " Default: " + keyword.defaultValue() + ".");
  }

  private static Map<String, Object> sequence(Definition keyword, List<Step> steps) {
    Shape shape = new Shape(steps);
    Map<String, Object> members = new LinkedHashMap<>();
    shape.members.forEach((key, step) -> members.put(key, member(keyword, step)));
    Map<String, Object> object = object(members);
    object.put(
        "required",
        shape.ownKeys().stream()
            .filter(
                key ->
                    !shape.conditional.contains(key)
                        && !(shape.members.get(key) instanceof Step.Repeat
                            || shape.members.get(key) instanceof Step.Nested))
            .toList());
    return switch (shape.form) {
      case FLAG -> pairs("type", "boolean");
      case ROW -> row(List.copyOf(members.values()));
      case OBJECT -> object;
      case SINGLE -> {
        Map<String, Object> single =
            member(keyword, requireNonNull(shape.members.get(shape.ownKeys().get(0))));
        yield shape.counts.isEmpty() ? single : pairs("anyOf", List.of(single, object));
      }
    };
  }

  private static Map<String, Object> member(Definition keyword, Step step) {
    if (step instanceof Step.Field field) {
      return field(field, keyword);
    } else if (step instanceof Step.Repeat repeat) {
      Map<String, Object> list = pairs("type", "array", "items", sequence(keyword, repeat.body()));
      if (repeat.count().isConstant()) {
        int length = Integer.parseInt(repeat.count().operator());
        list.putAll(pairs("minItems", length, "maxItems", length));
      }
      return repeat.count().isSquare()
          ? pairs("type", "array", "items", list, "maxItems", 3)
          : list;
    } else if (step instanceof Step.Nested nested) {
      return pairs(
          "anyOf",
          List.of(pairs("type", "boolean"), reference(nested.block()), entries(nested.block())));
    } else if (step instanceof Step.Choice choice) {
      return choice(choice.block());
    }
    return described(
        "Basis sets, each as a list of its records.",
        pairs("type", "array", "items", pairs("type", "array", "items", pairs("type", "array"))));
  }

  private static Map<String, Object> field(Step.Field field, Definition keyword) {
    String type =
        field.type() == Step.Type.INTEGER
            ? "integer"
            : field.type() == Step.Type.REAL ? "number" : "string";
    Map<String, Object> schema = pairs("title", field.name(), "type", type);
    Range range = keyword.range(field.name());
    if (!field.choices().isEmpty()) {
      schema.put("enum", field.choices());
    } else if (range != null && range.strict() && !range.only().isEmpty()) {
      schema.put("enum", range.only());
    } else if (range != null && range.strict()) {
      schema.put("minimum", range.least());
      if (Double.isFinite(range.most())) {
        schema.put("maximum", (int) range.most());
      }
    }
    return schema;
  }
}
