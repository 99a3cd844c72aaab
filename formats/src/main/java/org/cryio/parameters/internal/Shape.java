package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.internal.Step;

/**
 * The JSON shape of a keyword's records, or of one turn of a repeat. It follows from the layout.
 */
final class Shape {
  /** The shortest way in which the members can be written. */
  enum Form {
    /** Nothing to write: {@code true}. */
    FLAG,
    /** One member stands for the whole. */
    SINGLE,
    /** A fixed number of plain values: a list. */
    ROW,
    /** An object, by the members' keys. */
    OBJECT
  }

  /** Every member by its key, counts included, in the layout's order. */
  final Map<String, Step> members = new LinkedHashMap<>();

  /** For each count that a list's length can tell, the keys of those lists. */
  final Map<String, List<String>> counts = new LinkedHashMap<>();

  /** The keys of the members that are read only under a condition. */
  final List<String> conditional = new ArrayList<>();

  final Form form;

  Shape(List<Step> steps) {
    collect(steps, false);
    List<String> own = ownKeys();
    if (own.isEmpty()) {
      form = Form.FLAG;
    } else if (own.size() == 1 && (conditional.isEmpty() || !counts.isEmpty())) {
      form = Form.SINGLE;
    } else {
      form =
          conditional.isEmpty() && members.values().stream().allMatch(Step.Field.class::isInstance)
              ? Form.ROW
              : Form.OBJECT;
    }
  }

  private void collect(List<Step> steps, boolean underCondition) {
    for (Step step : steps) {
      if (step instanceof Step.When when) {
        collect(when.body(), true);
      } else if (!(step instanceof Step.RecordEnd)) {
        members.putIfAbsent(key(step), step);
        if (underCondition) {
          conditional.add(key(step));
        }
      }
      if (step instanceof Step.Repeat repeat && members.containsKey(repeat.count().countName())) {
        counts
            .computeIfAbsent(repeat.count().countName(), name -> new ArrayList<>())
            .add(repeat.label());
      }
    }
  }

  /** Returns the keys of the members that are no counts. */
  List<String> ownKeys() {
    List<String> keys = new ArrayList<>(members.keySet());
    keys.removeAll(counts.keySet());
    return keys;
  }

  static String key(Step step) {
    if (step instanceof Step.Field field) {
      return field.name();
    } else if (step instanceof Step.Repeat repeat) {
      return repeat.label();
    } else if (step instanceof Step.Nested nested) {
      return nested.label();
    }
    return step instanceof Step.Choice choice ? choice.block() : "basis_sets";
  }
}
