package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.internal.RecordReader;
import org.cryio.grammars.Count;
import org.jspecify.annotations.Nullable;

/** Steps through a keyword's layout, and tells the grammar what is due after each value. */
final class LayoutWalk {
  /** A list that has begun: a repeat, and its count if the deck gives that as one value. */
  record Run(Step.Repeat repeat, @Nullable Count count) {}

  private static final class Frame {
    final List<Step> steps;
    @Nullable Run run;
    long turnsLeft;
    int next;
    int givenBeforeTurn;

    Frame(List<Step> steps) {
      this.steps = steps;
    }
  }

  private final List<Frame> frames = new ArrayList<>();
  private final Map<String, Token> tokens = new HashMap<>();
  private final String keyword;
  private final Scope scope;
  private final Lookahead lookahead;
  private final RecordReader records;
  private @Nullable Step due;
  private @Nullable Run lastRun;
  private boolean recordIsOpen;

  /** How many values, keywords and blocks have been due so far. */
  private int given;

  LayoutWalk(Definition definition, Scope scope, Lookahead lookahead, RecordReader records) {
    keyword = definition.keyword();
    this.scope = scope;
    this.lookahead = lookahead;
    this.records = records;
    frames.add(new Frame(definition.steps()));
  }

  @Nullable Step due() {
    return due;
  }

  /** Returns the list that the values last read belong to or announce; null if there is none. */
  @Nullable Run lastRun() {
    return lastRun;
  }

  /** Returns the count whose next item is due to begin, or null. */
  @Nullable Count countAtItem() {
    for (int i = frames.size() - 1; i >= 0; i--) {
      Frame frame = frames.get(i);
      if (frame.run != null && frame.run.count() != null && frame.givenBeforeTurn == given - 1) {
        return frame.run.count();
      }
    }
    return null;
  }

  /** Gives up the remaining records, but not a block after them, which has an END to match. */
  void skipRecords() {
    List<Step> steps = frames.isEmpty() ? List.of() : frames.get(0).steps;
    boolean blockIsAhead =
        !steps.isEmpty()
            && frames.get(0).next < steps.size()
            && steps.get(steps.size() - 1) instanceof Step.Nested;
    frames.clear();
    due = blockIsAhead ? steps.get(steps.size() - 1) : null;
  }

  /** Takes note of the value just read, and moves to the next thing to read. */
  void advance() {
    RecordReader.Reading read = records.latest();
    if (due instanceof Step.Field field && read != null) {
      tokens.put(field.name(), read.token());
      if (field.type().isNumeric()) {
        scope.put(field.name(), read.number());
      } else {
        scope.put(field.name(), read.token().getText());
      }
    }
    due = null;
    while (due == null && !frames.isEmpty()) {
      Frame frame = frames.get(frames.size() - 1);
      if (frame.next < frame.steps.size()) {
        enter(frame.steps.get(frame.next++));
      } else {
        endTurn(frame);
      }
    }
  }

  private void endTurn(Frame frame) {
    if (frame.run != null) {
      lastRun = frame.run;
      if (frame.run.count() != null) {
        frame.run.count().add();
      }
    }
    // A turn that read nothing would read nothing however often it was taken.
    if (--frame.turnsLeft > 0 && given > frame.givenBeforeTurn) {
      frame.next = 0;
      frame.givenBeforeTurn = given;
    } else {
      frames.remove(frames.size() - 1);
    }
  }

  private void enter(Step step) {
    if (step instanceof Step.Repeat repeat) {
      begin(repeat);
    } else if (step instanceof Step.When when) {
      double test = when.test().value(scope);
      if (Double.isNaN(test) ? lookahead.fits(when) : test != 0) {
        frames.add(new Frame(when.body()));
      }
    } else if (step instanceof Step.RecordEnd) {
      due = recordIsOpen ? step : null;
      recordIsOpen = false;
    } else {
      recordIsOpen =
          step instanceof Step.Field field
              && field.type() != Step.Type.LINE
              && field.type() != Step.Type.NAME;
      lastRun = null;
      given++;
      due = step;
    }
  }

  private void begin(Step.Repeat repeat) {
    double count = repeat.count().value(scope);
    long turns = Double.isNaN(count) ? lookahead.count(repeat) : (long) count;
    String name = repeat.count().countName();
    Token token = tokens.get(name);
    lastRun =
        new Run(
            repeat,
            token != null
                ? new Count("the count " + name + " of " + keyword, noun(repeat), token, turns)
                : null);
    if (turns > 0) {
      Frame frame = new Frame(repeat.body());
      frame.run = lastRun;
      frame.turnsLeft = turns;
      frame.givenBeforeTurn = given;
      frames.add(frame);
      if (!repeat.wholeRecords()) {
        records.flow();
      }
    }
  }

  private static String noun(Step.Repeat repeat) {
    if (repeat.wholeRecords()) {
      return repeat.body().stream().filter(Step.RecordEnd.class::isInstance).count() > 1
          ? "group"
          : "record";
    }
    return repeat.width() == 1 ? "value" : repeat.width() == 2 ? "pair" : "group";
  }
}
