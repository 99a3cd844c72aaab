package org.cryio.text.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.CryioException;
import org.cryio.text.Limits;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Reads JSON or YAML into {@link DataNode}s. */
public final class DataReader {
  private final String file;
  private final JsonParser parser;
  private final boolean yaml;
  private int values;

  private DataReader(String file, JsonParser parser, boolean yaml) {
    this.file = file;
    this.parser = parser;
    this.yaml = yaml;
  }

  /** Reads text that starts with a bracket or brace as JSON, and any other as YAML. */
  public static DataNode read(String file, String text) {
    String start = text.stripLeading();
    return start.startsWith("{") || start.startsWith("[") ? json(file, text) : yaml(file, text);
  }

  /** Reads one JSON value. */
  public static DataNode json(String file, String text) {
    return new DataReader(file, JsonSyntax.parser(text), false).whole();
  }

  /** Reads one YAML document. */
  public static DataNode yaml(String file, String text) {
    return new DataReader(file, YamlSyntax.parser(text), true).whole();
  }

  private DataNode whole() {
    try (parser) {
      if (parser.nextToken() == null) {
        throw malformed(Span.NONE, "there is no value");
      }
      DataNode root = fill(node(null, ""), 0);
      if (parser.nextToken() != null) {
        throw malformed(span(parser.currentTokenLocation()), "more follows the first value");
      }
      return root;
    } catch (JacksonException e) {
      if (yaml && e.getCause() != null && YamlSyntax.isMarked(e.getCause())) {
        throw YamlSyntax.malformed(this, e.getCause());
      }
      throw malformed(span(e.getLocation()), plainWords(e.getOriginalMessage()));
    }
  }

  /** Drops the part of Jackson's messages that speaks of its own settings. */
  private static String plainWords(String message) {
    return message
        .replaceAll("(?s)\\s*\\((for \\w+ starting at|start marker at|not recognized as).*", "")
        .replaceAll("(?s)[:,]?\\s*\\(?(enable|from|consider enabling) `.*", "")
        .replaceAll(" \\(code \\d+[^)]*\\)", "");
  }

  private DataNode node(@Nullable DataNode parent, Object key) {
    Span span = span(parser.currentTokenLocation());
    if (++values > Limits.DATA_VALUES) {
      throw TextCodes.TOO_LARGE.refuse(
          file, span.line(), "more than " + Limits.DATA_VALUES + " values");
    }
    return new DataNode(file, parent, key, span.line(), span.column());
  }

  private DataNode fill(DataNode node, int depth) {
    if (depth > Limits.NESTING) {
      throw TextCodes.TOO_LARGE.refuse(
          file, node.span().line(), "values are nested more than " + Limits.NESTING + " deep");
    } else if (yaml && YamlSyntax.isAlias(parser)) {
      throw malformed(node.span(), "aliases are not supported; write the value out");
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> node.setFields(fields(node, depth));
      case START_ARRAY -> node.setMembers(members(node, depth));
      case VALUE_NUMBER_INT ->
          node.setScalar(
              parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                  ? (Object) parser.getDoubleValue()
                  : (Object) parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> node.setScalar(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> node.setScalar(parser.getBooleanValue());
      case VALUE_NULL -> node.setScalar(null);
      default -> node.setScalar(parser.getString());
    }
    return node;
  }

  private Map<String, DataNode> fields(DataNode owner, int depth) {
    Map<String, DataNode> fields = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      String name = parser.currentName();
      DataNode field = node(owner, name);
      if (fields.put(name, field) != null) {
        throw malformed(field.span(), "the key '" + name + "' is given twice");
      }
      parser.nextToken();
      fill(field, depth + 1);
    }
    return fields;
  }

  private List<DataNode> members(DataNode owner, int depth) {
    List<DataNode> members = new ArrayList<>(3);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      members.add(fill(node(owner, members.size()), depth + 1));
    }
    return members;
  }

  private static Span span(@Nullable TokenStreamLocation at) {
    return at == null || at.getLineNr() < 1
        ? Span.NONE
        : new Span(at.getLineNr(), Math.max(1, at.getColumnNr()), 0);
  }

  private CryioException malformed(Span span, String problem) {
    String message = "not valid " + (yaml ? "YAML: " : "JSON: ") + problem;
    return new CryioException(TextCodes.DATA_SYNTAX.at(file, span, message));
  }

  private static final class JsonSyntax {
    private static final JsonFactory FACTORY = new JsonFactory();

    static JsonParser parser(String text) {
      return FACTORY.createParser(ObjectReadContext.empty(), text);
    }
  }

  /** Apart, so that reading JSON loads no YAML classes. */
  private static final class YamlSyntax {
    private static final YAMLFactory FACTORY =
        YAMLFactory.builder()
            .loadSettings(
                LoadSettings.builder()
                    .setCodePointLimit(Limits.TEXT_BYTES)
                    .setSchema(new CoreSchema())
                    .build())
            .build();

    static JsonParser parser(String text) {
      return FACTORY.createParser(ObjectReadContext.empty(), text);
    }

    static boolean isAlias(JsonParser parser) {
      return ((YAMLParser) parser).isCurrentAlias();
    }

    static boolean isMarked(Throwable cause) {
      return cause instanceof MarkedYamlEngineException;
    }

    static CryioException malformed(DataReader reader, Throwable cause) {
      MarkedYamlEngineException marked = (MarkedYamlEngineException) cause;
      Span span =
          marked
              .getProblemMark()
              .map(at -> new Span(at.getLine() + 1, at.getColumn() + 1, 0))
              .orElse(Span.NONE);
      return reader.malformed(span, marked.getProblem());
    }
  }
}
