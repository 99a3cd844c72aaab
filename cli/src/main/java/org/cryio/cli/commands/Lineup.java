package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cryio.cli.Batch;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * A command's arguments on their way through its steps. One that is refused drops out and keeps its
 * place, so that the rest go on and JSON rows come in the order of the arguments.
 */
final class Lineup<T> {
  private record Place<T>(String name, @Nullable T value, @Nullable Diagnostic problem) {}

  private final Console console;
  private final boolean jsonl;
  private final List<Place<T>> places;

  private Lineup(Console console, boolean jsonl, List<Place<T>> places) {
    this.console = console;
    this.jsonl = jsonl;
    this.places = places;
  }

  /** With {@code jsonl}, problems are kept for {@link #printJson}; otherwise reported at once. */
  static Lineup<String> of(Console console, boolean jsonl, List<String> arguments) {
    return new Lineup<>(
        console, jsonl, arguments.stream().map(name -> new Place<>(name, name, null)).toList());
  }

  /** Takes a step for each, one after another. */
  <U> Lineup<U> each(Function<T, U> step) {
    List<Place<U>> next = new ArrayList<>();
    for (Place<T> place : places) {
      try {
        T value = place.value();
        next.add(
            new Place<>(place.name(), value == null ? null : step.apply(value), place.problem()));
      } catch (CryioException e) {
        if (!jsonl) {
          e.diagnostics().forEach(console::report);
        }
        next.add(new Place<>(place.name(), null, e.diagnostic()));
      }
    }
    return new Lineup<>(console, jsonl, next);
  }

  /** Takes one step for all, which gives a value for each that it is given. */
  Lineup<T> all(UnaryOperator<List<T>> step) {
    Iterator<T> results = step.apply(values()).iterator();
    return each(value -> results.next());
  }

  /** Returns those that have not been refused. */
  List<T> values() {
    return places.stream().map(Place::value).filter(Objects::nonNull).toList();
  }

  /** Returns this process status, unless an argument was refused. */
  int status(int otherwise) {
    return values().size() < places.size() ? CryioCommand.BAD_INPUT : otherwise;
  }

  void printJson(Function<T, Object> fields) {
    for (Place<T> place : places) {
      T value = place.value();
      console.printJson(
          Batch.row(
              place.name(),
              value != null
                  ? fields.apply(value)
                  : Map.of("error", Objects.requireNonNull(place.problem()))));
    }
  }
}
