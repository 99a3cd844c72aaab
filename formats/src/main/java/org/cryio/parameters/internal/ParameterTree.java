package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.parameters.Parameters;
import org.cryio.text.FileKind;
import org.cryio.text.Json;
import org.jspecify.annotations.Nullable;

/** Parameters as a tree that cannot be changed. */
public final class ParameterTree implements Parameters {
  private final Map<String, @Nullable Object> tree;

  /** Takes values that are known to fit. */
  ParameterTree(Map<?, ?> values) {
    tree = frozen(values);
  }

  /** Checks values against the schema. */
  public static Parameters of(Map<String, ?> values) {
    Misfits misfits = new Misfits();
    Node root = Node.of(Json.tree(values), misfits);
    DeckJson.requireKPoints(root, DeckJson.deck(root, List.of(), "", misfits), misfits);
    misfits.refuse("");
    return of(root);
  }

  static ParameterTree of(Node root) {
    return new ParameterTree(root.plain() instanceof Map<?, ?> map ? map : Map.of());
  }

  private static Map<String, @Nullable Object> frozen(Map<?, ?> map) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    map.forEach((key, value) -> copy.put(String.valueOf(key), frozenValue(value)));
    return Collections.unmodifiableMap(copy);
  }

  private static @Nullable Object frozenValue(@Nullable Object value) {
    if (value instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>(list.size());
      list.forEach(member -> copy.add(frozenValue(member)));
      return Collections.unmodifiableList(copy);
    }
    return value instanceof Map<?, ?> map ? frozen(map) : value;
  }

  @Override
  public FileKind kind() {
    return FileKind.PARAMETERS;
  }

  @Override
  public @Nullable Object get(String key) {
    return KeyTree.get(tree, key);
  }

  @Override
  public Parameters with(String key, @Nullable Object value) {
    KeyTree changed = new KeyTree(tree);
    changed.set(key, value);
    Misfits misfits = new Misfits();
    Node root = check(changed.root(), misfits);
    Misfits known = new Misfits();
    check(tree, known);
    misfits.excuse(known);
    misfits.refuse("");
    return of(root);
  }

  private Node check(Map<String, ?> values, Misfits misfits) {
    Node root = Node.of(values, misfits);
    if (tree.containsKey(DeckJson.PROPERTIES)) {
      DeckJson.propertiesDeck(root, "", misfits);
    } else {
      DeckJson.deck(root, List.of(), "", misfits);
    }
    return root;
  }

  @Override
  public Parameters without(String key) {
    KeyTree changed = new KeyTree(tree);
    return changed.remove(key) ? new ParameterTree(changed.root()) : this;
  }

  @Override
  public Map<String, @Nullable Object> asMap() {
    return tree;
  }

  @Override
  public Object jsonForm() {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("parameters", tree);
    return document;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParameterTree that && tree.equals(that.tree);
  }

  @Override
  public int hashCode() {
    return tree.hashCode();
  }

  @Override
  public String toString() {
    return Json.compact(tree);
  }
}
