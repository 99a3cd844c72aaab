package org.cryio.output.internal;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import org.cryio.output.Header;
import org.cryio.output.Header.Program;
import org.cryio.output.LogLine;
import org.cryio.output.Results.RunType;
import org.jspecify.annotations.Nullable;

/** Reads what both programs print: banner, title, times, errors, warnings and the normal end. */
final class HeaderSection {
  /** Where a timing line has its label, such as END or ERR. */
  private static final int TIMING_LABEL = 31;

  /** A timing line that is no longer than this stops before its TCPU. */
  private static final int TIMING_WIDTH = 66;

  /** The first line that marks the log as the mock's, or 0. */
  int syntheticLine;

  @Nullable LogLine termination;
  @Nullable LogLine testStop;

  private final Cursor in;
  private final Line line;
  private final Reference reference;
  private final SetupSection setup;
  private final SavedRows lastTiming = new SavedRows(1);
  private boolean properties;
  private boolean hasStartingLine;
  private boolean stressed;
  private @Nullable Integer version;
  private @Nullable String subversion;
  private @Nullable String title;
  private @Nullable LocalDateTime started;
  private @Nullable LocalDateTime finished;
  private @Nullable Integer processes;
  private double elapsed = Double.NaN;
  private double cpu = Double.NaN;

  HeaderSection(Cursor in, Reference reference, SetupSection setup) {
    this.in = in;
    this.line = in.line;
    this.reference = reference;
    this.setup = setup;
  }

  boolean isProperties() {
    return properties;
  }

  boolean hasStarted() {
    return version != null || hasStartingLine;
  }

  /** Returns whether the current line, which has this heading, belongs to a new run. */
  boolean isStartOfRun(Heading heading) {
    if (heading == Heading.STARTING) {
      return hasStartingLine || version == null;
    }
    return heading == Heading.BANNER
        && bannerVersion() >= 0
        && (hasStartingLine || version == null);
  }

  void read(Heading heading) {
    switch (heading) {
      case BANNER -> banner();
      case STARTING -> starting();
      case TERMINATION -> {
        termination = line.whole();
        finished = time();
        countProcesses();
      }
      case TIMING -> timing();
      case TOTAL_CPU_TIME -> cpu = in.whole ? line.real(3) : cpu;
      case PROPERTIES_PROGRAM -> {
        properties |= !reference.computing;
        Line above = in.previous();
        title = properties && above.number == line.number - 1 ? above.rest() : title;
      }
      case SYNTHETIC -> syntheticLine = syntheticLine > 0 ? syntheticLine : line.number;
      case ERROR -> {
        properties |= !reference.computing && line.contains("init_properties");
        line.messages.error(line);
      }
      case WARNING -> warning();
      case SIZE_TEST -> reference.announce(RunType.TEST);
      case EXTERNAL_STRESS -> {
        if (!stressed) {
          line.messages.warning(line);
        }
        stressed = true;
      }
      default -> {}
    }
  }

  private int bannerVersion() {
    line.peek();
    byte[] bytes = line.bytes;
    int i = line.at;
    boolean twoDigits =
        i + 2 <= line.end
            && Line.isDigit(bytes[i])
            && Line.isDigit(bytes[i + 1])
            && (i + 2 == line.end || !Line.isDigit(bytes[i + 2]));
    line.skipWord();
    // Once a run is under way, a framed line that says more than the name is no banner.
    boolean alone = line.peek() == '*' || line.at == line.end;
    line.at = i;
    return twoDigits && (alone || !hasStartingLine)
        ? (bytes[i] - '0') * 10 + bytes[i + 1] - '0'
        : -1;
  }

  private void banner() {
    if (bannerVersion() < 0) {
      return;
    }
    version = bannerVersion();
    if (!in.next()) {
      return;
    } else if (in.heading != null || !in.whole || !line.take("* ")) {
      in.pushBack();
      return;
    }
    while (line.peek() != 0 && subversion == null) {
      int from = line.at;
      line.skipWord();
      String word = line.text(from, line.at);
      boolean dotted = word.indexOf('.') > 0 && Line.isDigit(word.charAt(0));
      subversion = dotted && line.at < line.end ? word : null;
    }
  }

  private void starting() {
    hasStartingLine = true;
    started = time();
    countProcesses();
    if (!in.nextOfAnyKind() || line.first == line.end) {
      return;
    }
    // A title may begin like any section, so only these few are taken at their word.
    if (in.heading == Heading.ERROR || in.heading == Heading.SYNTHETIC) {
      in.pushBack();
    } else if (line.first == line.start) {
      line.messages.foreign(line);
    } else if (in.whole) {
      title = line.whole().text();
    }
  }

  private void countProcesses() {
    if (in.processes > 0 && processes == null && (termination == null || finished != null)) {
      processes = in.processes;
    }
    in.processes = 0;
  }

  private @Nullable LocalDateTime time() {
    try {
      int day = line.after("DATE").integer();
      int month = line.integer();
      int year = line.integer();
      int hour = line.after("TIME").integer();
      int minute = line.after(":").integer();
      int from = line.after(":").at;
      double second = line.real();
      boolean whole = line.at >= from + 2;
      return whole ? LocalDateTime.of(year, month, day, hour, minute, (int) second) : null;
    } catch (Unreadable | DateTimeException e) {
      line.messages.parserWarning(line.number, "cannot read the date");
      return null;
    }
  }

  private void timing() {
    int label = line.first + TIMING_LABEL;
    if (label + 3 < line.end && line.bytes[label] == 'E' && line.bytes[label + 1] == 'R') {
      in.inspectPrevious();
    }
    // One line in twenty is of this kind, and only the last whole one counts.
    int length = line.end - line.first;
    if (in.whole
        && length > TIMING_WIDTH
        && length < 2 * TIMING_WIDTH
        && line.bytes[line.end - 3] == '.') {
      lastTiming.clear();
      lastTiming.add(line);
    }
  }

  /** Reads the last timing line, once the run is over. */
  void close() {
    countProcesses();
    if (lastTiming.size() > 0) {
      Line last = lastTiming.row(0, new Line(line.messages));
      try {
        elapsed = last.after("TELAPSE").real();
        cpu = Double.isNaN(cpu) ? last.after("TCPU").real() : cpu;
      } catch (Unreadable e) {
        line.messages.unreadable("timing", e);
      }
    }
  }

  private void warning() {
    line.messages.warning(line);
    if (!reference.computing) {
      setup.noteCorrections();
    }
    if (line.contains("DIRECTIVE") && line.contains("TEST")) {
      testStop = line.whole();
      reference.announce(RunType.TEST);
    } else if (line.contains("TESTPDIM TEST")) {
      reference.announce(RunType.TEST);
    }
  }

  Header header() {
    Program program = properties ? Program.PROPERTIES : Program.CRYSTAL;
    return new Header(program, version, subversion, title, started, finished, processes);
  }

  @Nullable Long elapsedSeconds() {
    return Double.isNaN(elapsed) ? null : Long.valueOf((long) elapsed);
  }

  @Nullable Double cpuSeconds() {
    return Double.isNaN(cpu) ? null : Double.valueOf(cpu);
  }
}
