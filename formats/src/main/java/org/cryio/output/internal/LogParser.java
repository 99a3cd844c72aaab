package org.cryio.output.internal;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.cryio.output.Log;
import org.cryio.output.LogLine;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Encoding;
import org.cryio.text.internal.LineScanner;
import org.jspecify.annotations.Nullable;

/** Makes the one pass over a file, and splits it into runs. */
final class LogParser {
  private static final int MOST_LATER_RUNS = 200;

  private final LineScanner scanner;
  private final ReadOptions options;
  private final @Nullable ObjIntConsumer<String> propertiesLines;
  private final @Nullable String echoedDeck;
  private final Cursor in;
  private final Bounded<Log> later = new Bounded<>(MOST_LATER_RUNS);
  private @Nullable RunReader firstRun;
  private RunReader run;

  LogParser(
      LineScanner scanner,
      @Nullable RankTags tags,
      ReadOptions options,
      @Nullable ObjIntConsumer<String> propertiesLines,
      @Nullable String echoedDeck) {
    this.scanner = scanner;
    this.options = options;
    this.propertiesLines = propertiesLines;
    this.echoedDeck = echoedDeck;
    in = new Cursor(scanner, tags, new Messages());
    run = new RunReader(in, options, 1);
  }

  Log read() {
    while (run.header.isProperties() ? in.next() : in.nextWanted()) {
      Heading heading = in.heading;
      if (propertiesLines != null && in.whole) {
        handOver(propertiesLines);
      }
      if (heading != null) {
        if (run.header.isStartOfRun(heading)) {
          startRun();
        }
        run.read(heading);
      }
    }
    String damage = scanner.damage();
    if (damage != null) {
      run.messages.parserErrors.add(new LogLine(scanner.number(), "the data end early: " + damage));
    }
    endRun();
    RunReader first = firstRun == null ? run : firstRun;
    List<Log> others = later.toList();
    if (later.dropped() > 0) {
      first.messages.parserWarning(
          others.get(MOST_LATER_RUNS / 2).ending().firstLine(),
          later.dropped() + " appended runs before this line are left out");
    }
    return first.toLog(echoedDeck, others);
  }

  private void handOver(ObjIntConsumer<String> listener) {
    Line line = in.line;
    boolean opening = in.heading == Heading.PROPERTIES_PROGRAM;
    if (opening && in.previous().number == line.number - 1) {
      listener.accept(in.previous().rest(), line.number - 1);
    }
    if (opening || run.header.isProperties()) {
      listener.accept(Encoding.decode(line.bytes, line.start, line.end), line.number);
    }
  }

  private void startRun() {
    RunReader before = run;
    // The mock's mark may stand just above its banner, at the end of the run before.
    int mark = in.previous().take("CRYIO MOCK") ? in.previous().number : 0;
    if (before.header.hasStarted()) {
      before.header.syntheticLine =
          before.header.syntheticLine == mark ? 0 : before.header.syntheticLine;
      in.inspectPrevious();
      endRun();
    }
    in.line.messages = new Messages();
    run = new RunReader(in, options, in.line.number);
    run.header.syntheticLine = mark;
    if (!before.header.hasStarted()) {
      run.inheritPreamble(before);
    }
  }

  private void endRun() {
    run.close(in.previous().whole());
    if (firstRun == null) {
      firstRun = run;
    } else {
      later.add(run.toLog(null, List.of()));
    }
  }
}
