package org.cryio.text.internal;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.text.Document;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;

/**
 * Takes values apart as {@link org.cryio.text.Json} describes. Much quicker to start than databind.
 */
public final class Trees {
  /** A component of a record class, and its JSON key. */
  record Component(String key, Method accessor) {
    private static final Object[] NO_ARGUMENTS = {};

    @Nullable Object of(Record record) {
      try {
        return accessor.invoke(record, NO_ARGUMENTS);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + accessor, e);
      }
    }
  }

  private static final ClassValue<List<Component>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<Component> computeValue(Class<?> type) {
          List<Component> components = new ArrayList<>();
          for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.trySetAccessible();
            components.add(new Component(key(component.getName()), accessor));
          }
          return components;
        }
      };

  private Trees() {}

  /** Returns the JSON key of a Java name: {@code n_atoms} for {@code nAtoms}. */
  public static String key(String javaName) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < javaName.length(); i++) {
      char letter = javaName.charAt(i);
      key.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
    }
    return key.toString();
  }

  /** Returns a record's non-null components by JSON key, for a {@link JsonForm} to start from. */
  public static Map<String, @Nullable Object> components(Record record) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (Component component : componentsOf(record)) {
      Object value = component.of(record);
      if (value != null) {
        fields.put(component.key(), value);
      }
    }
    return fields;
  }

  static List<Component> componentsOf(Record record) {
    return COMPONENTS.get(record.getClass());
  }

  /** Returns the top-level fields of a value that is written as an object. */
  public static Map<String, @Nullable Object> fields(Object value) {
    if (!(unwrap(value) instanceof Map<?, ?> map)) {
      throw new IllegalArgumentException(value.getClass().getName() + " is not a JSON object");
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (Map.Entry<?, ?> field : map.entrySet()) {
      fields.put(String.valueOf(field.getKey()), field.getValue());
    }
    return fields;
  }

  /** Returns the whole value as maps, lists, strings, numbers, booleans and nulls. */
  public static @Nullable Object plain(@Nullable Object value) {
    Object outer = unwrap(value);
    if (outer instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        fields.put(String.valueOf(field.getKey()), plain(field.getValue()));
      }
      return fields;
    }
    if (outer instanceof Collection<?> members) {
      List<@Nullable Object> list = new ArrayList<>(members.size());
      for (Object member : members) {
        list.add(plain(member));
      }
      return list;
    }
    return outer;
  }

  /** Turns the outermost level into a map, collection, string, number, boolean or null. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Double real) {
      // Adding zero turns -0.0 into 0.0.
      return Double.isFinite(real) ? (Object) (real + 0.0) : null;
    }
    if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean) {
      return value;
    }
    Object form = form(value);
    if (value instanceof Document document && form instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> fields = new LinkedHashMap<>();
      fields.put("kind", document.kind());
      fields.putAll(map);
      return fields;
    }
    return form;
  }

  private static @Nullable Object form(Object value) {
    if (value instanceof JsonForm custom) {
      return unwrap(custom.jsonForm());
    } else if (value instanceof Record record) {
      return components(record);
    } else if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
      return value;
    } else if (value instanceof Enum<?> constant) {
      return Letters.lower(constant.name());
    } else if (value.getClass().isArray()) {
      List<Object> members = new ArrayList<>();
      for (int i = 0, length = Array.getLength(value); i < length; i++) {
        members.add(Array.get(value, i));
      }
      return members;
    }
    return value.toString();
  }
}
