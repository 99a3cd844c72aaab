package org.cryio.parameters.internal;

import static org.cryio.basis.internal.Findings.quoted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.Limits;
import org.cryio.text.Span;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's value with its key path and place. Dotted keys have been turned into nested ones.
 */
final class Node {
  private final @Nullable Node parent;

  /** A name, or in a list an index. */
  private final Object key;

  private final Span span;
  private @Nullable Object scalar;
  private @Nullable Map<String, Node> fields;
  private @Nullable List<Node> members;

  private Node(@Nullable Node parent, Object key, Span span) {
    this.parent = parent;
    this.key = key;
    this.span = span;
  }

  /** Returns the tree of a {@link DataNode}, or of plain maps, lists and scalars. */
  static Node of(@Nullable Object value, Misfits misfits) {
    Node root = new Node(null, "", spanOf(value, Span.NONE));
    misfits.guard(() -> root.fill(value, false));
    return root;
  }

  private static Span spanOf(@Nullable Object value, Span otherwise) {
    return value instanceof DataNode data ? data.span() : otherwise;
  }

  /** The names of unlisted keywords are whole lines, in which a dot means nothing. */
  private void fill(@Nullable Object source, boolean unlisted) {
    Object value =
        source instanceof DataNode data
            ? (data.isObject() ? data.fields() : data.isList() ? data.list() : data.scalar())
            : source;
    if (value instanceof Map<?, ?> map) {
      fields = fields == null ? new LinkedHashMap<>() : fields;
      map.forEach(
          (name, field) ->
              put(
                  unlisted
                      ? List.of(String.valueOf(name))
                      : List.of(String.valueOf(name).split("\\.", Limits.NESTING)),
                  field,
                  unlisted));
    } else if (value instanceof Collection<?> list) {
      members = new ArrayList<>(list.size());
      for (Object member : list) {
        Node node = new Node(this, members.size(), spanOf(member, span));
        members.add(node);
        node.fill(member, unlisted);
      }
    } else {
      scalar = value;
    }
  }

  private void put(List<String> keys, @Nullable Object value, boolean unlisted) {
    String first = keys.get(0);
    Node old = fields().get(first);
    Node field = old != null ? old : new Node(this, first, spanOf(value, span));
    boolean isObject =
        keys.size() > 1
            || value instanceof Map<?, ?>
            || (value instanceof DataNode data && data.isObject());
    if (old != null && !(old.isObject() && isObject)) {
      throw new Node(this, first, spanOf(value, span))
          .misfit("'" + first + "' is given twice, once with a dotted key");
    }
    fields().put(first, field);
    boolean within = unlisted || first.equals(Blocks.UNLISTED);
    if (keys.size() == 1) {
      field.fill(value, within);
    } else {
      field.fields = field.fields == null ? new LinkedHashMap<>() : field.fields;
      field.put(keys.subList(1, keys.size()), value, within);
    }
  }

  /** Returns a value that stands for this one, or for a field that it lacks, in messages. */
  Node standIn(String name, @Nullable Object value) {
    Node node = name.isEmpty() ? new Node(parent, key, span) : new Node(this, name, span);
    node.fill(value, false);
    return node;
  }

  /** Sets a value at a dotted key, in place of any that is there. */
  void graft(String dottedKey, Object value, Span place) {
    int dot = dottedKey.indexOf('.');
    String first = dot < 0 ? dottedKey : dottedKey.substring(0, dot);
    Node field = dot < 0 ? null : find(first);
    if (field == null || !field.isObject()) {
      field = new Node(this, first, place);
      field.fill(dot < 0 ? value : Map.of(), false);
      fields().put(first, field);
    }
    if (dot >= 0) {
      field.graft(dottedKey.substring(dot + 1), value, place);
    }
  }

  String key() {
    return key.toString();
  }

  Span span() {
    return span;
  }

  String path() {
    return parent == null ? "" : parent.parent == null ? key() : parent.path() + "." + key;
  }

  /** Returns the innermost value that starts at this place, or null. */
  @Nullable Node at(Span place) {
    for (Node child :
        fields != null ? fields.values() : members != null ? members : List.<Node>of()) {
      Node found = child.at(place);
      if (found != null) {
        return found;
      }
    }
    return span.equals(place) ? this : null;
  }

  boolean isObject() {
    return fields != null;
  }

  boolean isList() {
    return members != null;
  }

  boolean isText() {
    return scalar instanceof String;
  }

  boolean isNull() {
    return scalar == null && !isObject() && !isList();
  }

  boolean is(boolean truth) {
    return scalar instanceof Boolean value && value == truth;
  }

  /** Returns whether this is a number that was written without a point. */
  boolean isWhole() {
    return scalar instanceof Long || scalar instanceof Integer;
  }

  Map<String, Node> fields() {
    if (fields == null) {
      throw notA("an object");
    }
    return fields;
  }

  /** Returns a field, or null if it is missing or null. */
  @Nullable Node find(String name) {
    Node field = fields().get(name);
    return field == null || field.isNull() ? null : field;
  }

  /** Returns a field, or an empty object in its place. */
  Node section(String name) {
    Node field = find(name);
    return field != null ? field : standIn(name, Map.of());
  }

  List<Node> list() {
    if (members == null) {
      throw notA("a list");
    }
    return members;
  }

  List<Node> list(int size) {
    if (list().size() != size) {
      throw misfit("expected " + size + " values, found " + list().size());
    }
    return list();
  }

  String line() {
    if (!(scalar instanceof String text)) {
      throw notA("text");
    } else if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
      throw misfit("expected one line of text, found several");
    }
    return text;
  }

  double real() {
    if (scalar instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw notA("a number");
  }

  int integer() {
    if (scalar instanceof Number number && number.doubleValue() == number.intValue()) {
      return number.intValue();
    }
    throw notA("an integer");
  }

  /** Returns the value as new ordered maps, lists and scalars. */
  @Nullable Object plain() {
    if (fields != null) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      fields.forEach((name, field) -> map.put(name, field.plain()));
      return map;
    } else if (members != null) {
      List<@Nullable Object> list = new ArrayList<>();
      members.forEach(member -> list.add(member.plain()));
      return list;
    }
    return scalar instanceof Long whole && whole == whole.intValue()
        ? (Object) whole.intValue()
        : scalar;
  }

  Misfit misfit(String problem) {
    return new Misfit(this, problem, false);
  }

  /** Returns the misfit of a name that is none of the known ones. */
  Misfit unknown(String what, String name, Collection<String> known) {
    String meant = Spelling.closest(name, known);
    String advice =
        meant != null
            ? "; did you mean '" + meant + "'?"
            : known.size() <= 10 && !known.isEmpty()
                ? "; expected one of " + String.join(", ", known)
                : "";
    return new Misfit(this, "unknown " + what + " " + quoted(name) + advice, true);
  }

  Misfit notA(String wanted) {
    String found =
        isObject()
            ? "an object"
            : isList()
                ? "a list"
                : scalar instanceof String text ? quoted(text) : String.valueOf(scalar);
    return misfit("expected " + wanted + ", found " + found);
  }
}
