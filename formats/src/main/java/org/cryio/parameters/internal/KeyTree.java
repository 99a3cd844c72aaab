package org.cryio.parameters.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.cryio.text.CryioException;
import org.cryio.text.Json;
import org.cryio.text.Limits;
import org.cryio.text.internal.Fortran;
import org.jspecify.annotations.Nullable;

/**
 * A copy of some parameters that can be changed by dotted key. In a list, a key goes on with an
 * index from 0, or with the keyword of an entry.
 */
final class KeyTree {
  /** The keys whose values are always lists of entries. */
  private static final List<String> LISTS =
      List.of(
          "edits",
          "info_print",
          "info_external",
          "post_scf",
          DeckJson.PROPERTIES,
          Section.EARLIER,
          Blocks.UNLISTED);

  private final Map<String, @Nullable Object> root;

  KeyTree(Map<String, ?> parameters) {
    root = fields(Json.tree(parameters));
  }

  @SuppressWarnings("unchecked") // Json.tree makes only these maps.
  private static Map<String, @Nullable Object> fields(@Nullable Object map) {
    return (Map<String, @Nullable Object>) requireNonNull(map);
  }

  @SuppressWarnings("unchecked") // Json.tree makes only these lists.
  private static List<@Nullable Object> members(Object list) {
    return (List<@Nullable Object>) list;
  }

  Map<String, @Nullable Object> root() {
    return root;
  }

  @Nullable Object get(String key) {
    return get(root, key);
  }

  /** Returns the value at a key of any tree, or null. */
  static @Nullable Object get(Map<String, ?> tree, String key) {
    Object value = tree;
    for (String step : steps(key)) {
      value = child(value, step, key);
    }
    return value;
  }

  private static List<String> steps(String key) {
    return List.of(key.split("\\.", Limits.NESTING));
  }

  private static @Nullable Object child(@Nullable Object parent, String step, String key) {
    if (parent instanceof Map<?, ?> map) {
      return map.get(spelling(map, step));
    }
    int index = parent instanceof List<?> list ? index(list, step, key) : -1;
    if (index < 0 || !(parent instanceof List<?> list)) {
      return step.equals(parent) ? true : null;
    }
    Object member = list.get(index);
    return isIndex(step)
        ? member
        : member instanceof Map<?, ?> entry ? entry.values().iterator().next() : true;
  }

  private static boolean isIndex(String step) {
    return Fortran.integer(step) >= 0;
  }

  /**
   * Returns the key that a map has for this keyword or one of its synonyms, or else the keyword.
   */
  private static String spelling(Map<?, ?> map, String step) {
    if (!map.containsKey(step) && !step.isEmpty() && Character.isUpperCase(step.charAt(0))) {
      for (Object other : map.keySet()) {
        if (areSynonyms(step, String.valueOf(other))) {
          return String.valueOf(other);
        }
      }
    }
    return step;
  }

  private static boolean areSynonyms(String one, @Nullable String other) {
    return one.equals(other)
        || (other != null
            && Definitions.named(one).stream()
                .map(Definition::names)
                .anyMatch(names -> names.contains(other)));
  }

  private static int index(List<?> list, String step, String key) {
    if (isIndex(step)) {
      return Fortran.integer(step) < list.size() ? Fortran.integer(step) : -1;
    }
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      if (areSynonyms(step, Blocks.nameOf(list.get(i)))) {
        found.add(i);
      }
    }
    if (found.size() > 1) {
      throw refusal(
          key,
          step
              + " is there "
              + found.size()
              + " times; put one of the indexes "
              + found
              + " before it");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  private static CryioException refusal(String key, String problem) {
    return ParameterCodes.BAD_PARAMETER.refuse(problem + " [key path: '" + key + "']");
  }

  /** Sets a value, making the objects and lists on the way to it. */
  void set(String key, @Nullable Object value) {
    with(root, steps(key), Json.tree(value), key);
  }

  private static @Nullable Object with(
      @Nullable Object parent, List<String> steps, @Nullable Object value, String key) {
    if (steps.isEmpty()) {
      return value;
    }
    String step = steps.get(0);
    Object old = child(parent, step, key);
    Object child =
        with(
            old == null && LISTS.contains(step) ? new ArrayList<>() : old,
            steps.subList(1, steps.size()),
            value,
            key);
    if (parent instanceof List<?>) {
      put(members(parent), step, child, key);
      return parent;
    }
    Map<String, @Nullable Object> map =
        parent instanceof Map<?, ?> ? fields(parent) : new LinkedHashMap<>();
    map.put(spelling(map, step), child);
    return map;
  }

  private static void put(
      List<@Nullable Object> list, String step, @Nullable Object child, String key) {
    int index = index(list, step, key);
    if (isIndex(step) && Fortran.integer(step) > list.size()) {
      throw refusal(key, "the list has only " + list.size() + " values, counted from 0");
    }
    String name = index < 0 || isIndex(step) ? step : Blocks.nameOf(list.get(index));
    Map<String, @Nullable Object> entry = new LinkedHashMap<>();
    entry.put(name, child);
    Object member = isIndex(step) ? child : Boolean.TRUE.equals(child) ? name : entry;
    if (index >= 0) {
      list.set(index, member);
    } else {
      list.add(
          (key + ".").startsWith(DeckJson.PROPERTIES + "." + step + ".")
              ? placeInProperties(list, step)
              : list.size(),
          member);
    }
  }

  /** A new keyword of a .d3 deck goes last, unless it must be first or another needs it. */
  private static int placeInProperties(List<?> entries, String name) {
    Definition added = Definitions.find(DeckJson.PROPERTIES, name);
    for (int i = 0; added != null && i < entries.size(); i++) {
      Definition other =
          Definitions.find(DeckJson.PROPERTIES, String.valueOf(Blocks.nameOf(entries.get(i))));
      if (added.isFirst() || (other != null && other.follows(added.keyword()))) {
        return i;
      }
    }
    return entries.size();
  }

  /** Removes a key, and returns whether it was there. */
  boolean remove(String key) {
    int dot = key.lastIndexOf('.');
    String step = key.substring(dot + 1);
    Object parent = dot < 0 ? root : get(key.substring(0, dot));
    if (parent instanceof Map<?, ?> map && map.containsKey(spelling(map, step))) {
      map.remove(spelling(map, step));
      if (map.isEmpty() && dot > 0 && isEntry(key.substring(0, dot))) {
        remove(key.substring(0, dot));
      }
      return true;
    } else if (parent instanceof List<?> list && index(list, step, key) >= 0) {
      list.remove(index(list, step, key));
      return true;
    }
    return step.equals(parent) && remove(key.substring(0, dot));
  }

  /** An entry that has lost its keyword is nothing. */
  private static boolean isEntry(String key) {
    String last = key.substring(key.lastIndexOf('.') + 1);
    return isIndex(last)
        || List.of("fock_mixing", "xc", DeckJson.STRUCTURE, DeckJson.AFTER_SCF).contains(last);
  }
}
