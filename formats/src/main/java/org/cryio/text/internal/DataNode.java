package org.cryio.text.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.CryioException;
import org.cryio.text.JsonForm;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** A JSON or YAML value that knows where it stood. Its accessors refuse a value of another type. */
public final class DataNode {
  private final String file;
  private final @Nullable DataNode parent;
  private final Object key;
  private final int line;
  private final int column;
  private @Nullable Object scalar;
  private @Nullable Map<String, DataNode> fields;
  private @Nullable List<DataNode> members;

  DataNode(String file, @Nullable DataNode parent, Object key, int line, int column) {
    this.file = file;
    this.parent = parent;
    this.key = key;
    this.line = line;
    this.column = column;
  }

  void setScalar(@Nullable Object value) {
    scalar = value;
  }

  void setFields(Map<String, DataNode> value) {
    fields = value;
  }

  void setMembers(List<DataNode> value) {
    members = value;
  }

  /** Returns the name of the file. */
  public String file() {
    return file;
  }

  /** Returns where the value starts; for an object's field, where its key does. */
  public Span span() {
    return new Span(line, column, key instanceof String name ? name.length() : 0);
  }

  /** Returns the dotted keys and list indexes that lead here; empty at the top. */
  public String path() {
    if (parent == null) {
      return "";
    }
    return parent.parent == null ? key.toString() : parent.path() + "." + key;
  }

  /** Returns the string, Long, Double or Boolean held; null for null, an object or a list. */
  public @Nullable Object scalar() {
    return scalar;
  }

  public boolean isObject() {
    return fields != null;
  }

  public boolean isList() {
    return members != null;
  }

  public boolean isNull() {
    return scalar == null && !isObject() && !isList();
  }

  /** Returns an object's fields in the file's order. */
  public Map<String, DataNode> fields() {
    if (fields == null) {
      throw notA("an object");
    }
    return fields;
  }

  /** Returns an object's field, or null if it is missing or null. */
  public @Nullable DataNode find(String name) {
    DataNode field = fields().get(name);
    return field == null || field.isNull() ? null : field;
  }

  /** Returns an object's field, which must be there. */
  public DataNode get(String name) {
    DataNode field = fields().get(name);
    if (field == null) {
      throw refuse("'" + name + "' is a required property");
    }
    return field;
  }

  /** Returns a list's members. */
  public List<DataNode> list() {
    if (members == null) {
      throw notA("a list");
    }
    return members;
  }

  /** Returns the members of a list that must have this size. */
  public List<DataNode> list(int size) {
    if (list().size() != size) {
      throw refuse("expected " + size + " values, found " + list().size());
    }
    return list();
  }

  public String text() {
    if (scalar instanceof String text) {
      return text;
    }
    throw notA("text");
  }

  public double real() {
    if (scalar instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw notA("a number");
  }

  public int integer() {
    if (scalar instanceof Number number && number.doubleValue() == number.intValue()) {
      return number.intValue();
    }
    throw notA("an integer");
  }

  public boolean truth() {
    if (scalar instanceof Boolean truth) {
      return truth;
    }
    throw notA("true or false");
  }

  /** Returns the value as ordered maps, lists and scalars, which {@link JsonForm}s may hold. */
  public @Nullable Object plain() {
    if (fields != null) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      for (Map.Entry<String, DataNode> field : fields.entrySet()) {
        map.put(field.getKey(), field.getValue().plain());
      }
      return map;
    } else if (members != null) {
      List<@Nullable Object> list = new ArrayList<>();
      for (DataNode member : members) {
        list.add(member.plain());
      }
      return list;
    }
    return scalar;
  }

  /** Returns an exception that blames this value, with its key path and position. */
  public CryioException refuse(String problem) {
    String where = parent == null ? "" : " [key path: '" + path() + "']";
    return new CryioException(TextCodes.BAD_VALUE.at(file, span(), problem + where));
  }

  private CryioException notA(String wanted) {
    String found = isObject() ? "an object" : isList() ? "a list" : String.valueOf(scalar);
    found = found.length() > 40 ? found.substring(0, 40) + "..." : found;
    return refuse(
        "expected " + wanted + ", found " + (scalar instanceof String ? "'" + found + "'" : found));
  }
}
