package org.cryio.parameters.internal;

import static org.cryio.basis.internal.Findings.quoted;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.basis.internal.BasisSetWriter;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.deck.Value;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.cryio.deck.internal.Range;
import org.cryio.deck.internal.Scope;
import org.cryio.deck.internal.Step;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Turns a JSON value into a listed keyword, and checks it against the keyword's layout. */
final class RecordsFromJson {
  private final Definition definition;
  private final Misfits misfits;
  private final Scope scope = new Scope(null);
  private final List<Part> parts = new ArrayList<>();
  private final List<Value> row = new ArrayList<>();

  /** The members of one sequence: what was given for them, and which have been used. */
  private record Given(Shape shape, Node whole, Map<String, Node> members, Set<String> used) {}

  private RecordsFromJson(Definition definition, Misfits misfits) {
    this.definition = definition;
    this.misfits = misfits;
  }

  /** Returns the keyword of this name, which the block must have. */
  static Keyword keyword(String block, String name, Node value, Misfits misfits) {
    Definition definition = Definitions.get(block, name);
    RecordsFromJson reader = new RecordsFromJson(definition, misfits);
    reader.sequence(definition.steps(), new Shape(definition.steps()), value);
    return new Keyword(name, definition.keyword(), true, value.span(), reader.parts);
  }

  private void sequence(List<Step> steps, Shape shape, Node value) {
    Given given = new Given(shape, value, members(shape, value), new HashSet<>());
    walk(steps, given);
    given
        .members()
        .forEach(
            (key, member) -> {
              if (!given.used().contains(key) && !(member.isList() && member.list().isEmpty())) {
                throw member.misfit(
                    "'" + key + "' is not read with these values. " + definition.usage());
              }
            });
  }

  private static Map<String, Node> members(Shape shape, Node value) {
    Map<String, Node> members = new LinkedHashMap<>();
    List<String> keys = shape.ownKeys();
    if (shape.form == Shape.Form.FLAG) {
      if (!value.is(true)) {
        throw value.notA("true or false");
      }
    } else if (shape.form == Shape.Form.ROW) {
      for (int i = 0; i < keys.size(); i++) {
        members.put(keys.get(i), value.list(keys.size()).get(i));
      }
    } else if (shape.form == Shape.Form.SINGLE && (shape.counts.isEmpty() || !value.isObject())) {
      members.put(keys.get(0), value);
    } else {
      value
          .fields()
          .forEach(
              (key, member) -> {
                if (!shape.members.containsKey(key)) {
                  throw member.unknown("key", key, shape.members.keySet());
                } else if (!member.isNull()) {
                  members.put(key, member);
                }
              });
    }
    return members;
  }

  private void walk(List<Step> steps, Given given) {
    for (Step step : steps) {
      if (step instanceof Step.When when) {
        double test = when.test().value(scope);
        if (Double.isNaN(test)
            ? new Shape(when.body())
                .members.keySet().stream().anyMatch(given.members()::containsKey)
            : test != 0) {
          walk(when.body(), given);
        }
      } else if (step instanceof Step.RecordEnd) {
        endRow();
      } else {
        given.used().add(Shape.key(step));
        member(step, given);
      }
    }
  }

  private void endRow() {
    if (!row.isEmpty()) {
      parts.add(new Part.Row(row));
      row.clear();
    }
  }

  private void member(Step step, Given given) {
    String key = Shape.key(step);
    Node node = given.members().get(key);
    if (step instanceof Step.Repeat repeat) {
      repeat(repeat, node, given.whole());
    } else if (step instanceof Step.Nested nested) {
      parts.add(
          Blocks.fromJson(
              nested.block(), node != null ? node : given.whole().standIn(key, Map.of()), misfits));
    } else if (node == null
        && step instanceof Step.Field field
        && given.shape().counts.containsKey(key)) {
      field(field, given.whole().standIn("", length(given, key)));
    } else if (node == null) {
      throw given.whole().misfit("'" + key + "' is a required property");
    } else if (step instanceof Step.Field field) {
      field(field, node);
    } else if (step instanceof Step.Choice choice) {
      parts.add(Blocks.choice(choice.block(), node, misfits));
    } else {
      parts.add(FreeRecords.basis(node));
    }
  }

  private static int length(Given given, String count) {
    for (String key : given.shape().counts.getOrDefault(count, List.of())) {
      Node list = given.members().get(key);
      if (list != null) {
        return list.list().size();
      }
    }
    return 0;
  }

  private void repeat(Step.Repeat repeat, @Nullable Node node, Node whole) {
    List<Node> turns =
        node == null ? List.of() : repeat.count().isSquare() ? matrix(node) : node.list();
    double count = repeat.count().value(scope);
    if (!Double.isNaN(count) && Math.max(0, count) != turns.size()) {
      long wanted = (long) Math.max(0, count);
      throw node == null
          ? whole.misfit("'" + repeat.label() + "' is a required property")
          : node.misfit("expected " + wanted + " values, found " + turns.size());
    }
    Shape shape = new Shape(repeat.body());
    for (Node turn : turns) {
      sequence(repeat.body(), shape, turn);
    }
  }

  private static List<Node> matrix(Node node) {
    List<Node> values = new ArrayList<>();
    for (Node line : node.list()) {
      values.addAll(line.list(node.list().size()));
    }
    return values;
  }

  private void field(Step.Field field, Node node) {
    if (!field.type().isNumeric()) {
      String text = text(field, node);
      scope.put(field.name(), text);
      row.add(new Value(field.name(), text, Double.NaN, node.span()));
      return;
    }
    double number = field.type() == Step.Type.INTEGER ? node.integer() : node.real();
    // A real may be written as an integer, and some releases read integers where the manual says
    // real.
    String text =
        number == (int) number ? Integer.toString((int) number) : BasisSetWriter.real(number);
    Range range = definition.range(field.name());
    if (range != null && range.strict() && !range.holds(number)) {
      misfits.add(node.misfit(range + ", found " + text));
    }
    scope.put(field.name(), number);
    row.add(new Value(field.name(), text, number, node.span()));
  }

  private static String text(Step.Field field, Node node) {
    String text = node.line().strip();
    if (!field.choices().isEmpty() && !field.choices().contains(Letters.upper(text))) {
      throw node.unknown("value", text, field.choices());
    } else if (field.type() != Step.Type.LINE
        && (text.isEmpty() || text.chars().anyMatch(c -> c <= ' '))) {
      throw node.misfit("expected one word, found " + quoted(text));
    }
    return text;
  }
}
