package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.deck.Value;
import org.cryio.deck.internal.Definitions;
import org.cryio.deck.internal.Step;
import org.jspecify.annotations.Nullable;

/** Turns what a listed keyword has read into its JSON value. The names of the values guide it. */
final class RecordsToJson {
  private final List<Part> parts;
  private int part;
  private int value;

  private RecordsToJson(List<Part> parts) {
    this.parts = parts;
  }

  static Object value(String block, Keyword keyword) {
    List<Step> steps = Definitions.get(block, keyword.name()).steps();
    return new RecordsToJson(keyword.parts()).sequence(steps, new Shape(steps));
  }

  /** Returns a whole number as an integer, so that 2 and 2.0 give the same JSON. */
  static Object scalar(Value value) {
    if (!value.isNumber()) {
      return value.text();
    }
    return value.number() == value.integer() ? (Object) value.integer() : (Object) value.number();
  }

  private Object sequence(List<Step> steps, Shape shape) {
    Map<String, Object> found = new LinkedHashMap<>();
    walk(steps, found);
    shape.counts.forEach(
        (count, lists) -> {
          int length =
              lists.stream()
                  .mapToInt(key -> found.get(key) instanceof List<?> list ? list.size() : 0)
                  .max()
                  .orElse(0);
          found.remove(count, length);
        });
    if (shape.form == Shape.Form.FLAG) {
      return true;
    } else if (shape.form == Shape.Form.ROW) {
      return new ArrayList<>(found.values());
    } else if (shape.form == Shape.Form.SINGLE && shape.ownKeys().containsAll(found.keySet())) {
      return found.isEmpty() ? List.of() : found.values().iterator().next();
    }
    found
        .values()
        .removeIf(
            member ->
                (member instanceof List<?> list && list.isEmpty())
                    || (member instanceof Map<?, ?> map && map.isEmpty()));
    return found;
  }

  private void walk(List<Step> steps, Map<String, Object> found) {
    for (Step step : steps) {
      if (step instanceof Step.When when) {
        walk(when.body(), found);
      } else if (step instanceof Step.RecordEnd) {
        part += value > 0 ? 1 : 0;
        value = 0;
      } else {
        Object member = member(step);
        if (member != null) {
          found.put(Shape.key(step), member);
        }
      }
    }
  }

  private @Nullable Object member(Step step) {
    Part next = part < parts.size() ? parts.get(part) : null;
    if (step instanceof Step.Field field) {
      boolean matches =
          next instanceof Part.Row row
              && value < row.values().size()
              && row.values().get(value).name().equals(field.name());
      return matches && next instanceof Part.Row row ? scalar(row.values().get(value++)) : null;
    } else if (step instanceof Step.Repeat repeat) {
      return repeat(repeat);
    } else if (step instanceof Step.Choice choice && next instanceof Keyword chosen) {
      part++;
      return Blocks.entry(choice.block(), chosen);
    } else if (step instanceof Step.Nested && next instanceof Block block) {
      part++;
      return Blocks.toJson(block);
    } else if (step instanceof Step.Basis && next instanceof Part.Basis basis) {
      part++;
      return basis.sets().stream().map(FreeRecords::rows).toList();
    }
    return null;
  }

  private List<Object> repeat(Step.Repeat repeat) {
    Shape shape = new Shape(repeat.body());
    List<Object> turns = new ArrayList<>();
    while (true) {
      int partBefore = part;
      int valueBefore = value;
      Object turn = startsHere(repeat.body()) ? sequence(repeat.body(), shape) : null;
      if (turn == null || (part == partBefore && value == valueBefore)) {
        return repeat.count().isSquare() ? matrix(turns) : turns;
      }
      turns.add(turn);
    }
  }

  private boolean startsHere(List<Step> body) {
    return !(body.get(0) instanceof Step.Field field)
        || (part < parts.size()
            && parts.get(part) instanceof Part.Row row
            && value < row.values().size()
            && row.values().get(value).name().equals(field.name()));
  }

  private static List<Object> matrix(List<Object> values) {
    int side = (int) Math.round(Math.sqrt(values.size()));
    List<Object> rows = new ArrayList<>();
    for (int start = 0; start < values.size(); start += side) {
      rows.add(new ArrayList<>(values.subList(start, Math.min(values.size(), start + side))));
    }
    return rows;
  }
}
