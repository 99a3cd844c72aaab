package org.cryio.cli.archive;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.cryio.output.Ending;
import org.cryio.output.Header;
import org.cryio.output.Log;
import org.cryio.output.LogLine;
import org.cryio.output.OptimisationStep;
import org.cryio.output.Scf;
import org.cryio.run.Run;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What happened to a run, in time order. A log's clock has no time zone, so its entries are not
 * sorted by time among the archive's: they follow the events that started the job.
 */
final class Timeline {
  private record Entry(int position, @Nullable String time, int line, String text) {}

  private static final Set<String> BEFORE_LOG =
      Set.of(RunState.CREATED.id(), RunState.QUEUED.id(), RunState.RUNNING.id());

  private final List<Entry> entries = new ArrayList<>();

  private Timeline() {}

  static List<Moment> of(List<Event> events, @Nullable Run run) {
    int started = 0;
    for (int i = 0; i < events.size(); i++) {
      started = BEFORE_LOG.contains(events.get(i).kind()) ? i + 1 : started;
    }
    List<Moment> moments = new ArrayList<>();
    events.subList(0, started).forEach(event -> moments.add(moment(event)));
    if (run != null) {
      moments.addAll(moments(run));
      run.laterRuns().forEach(later -> moments.addAll(moments(later)));
    }
    events.subList(started, events.size()).forEach(event -> moments.add(moment(event)));
    return moments;
  }

  private static Moment moment(Event event) {
    String time = Times.local(LocalDateTime.ofInstant(event.time(), ZoneOffset.UTC)) + "Z";
    return new Moment(time, event.kind(), null, event.text());
  }

  private static List<Moment> moments(Run run) {
    Timeline timeline = new Timeline();
    if (run.log() != null) {
      timeline.read(run.log());
    }
    return timeline.entries.stream()
        .sorted(Comparator.comparingInt(Entry::position))
        .map(
            entry ->
                new Moment(
                    entry.time(), null, entry.line() > 0 ? entry.line() : null, entry.text()))
        .toList();
  }

  private void read(Log log) {
    Header header = log.results().header();
    Ending ending = log.ending();
    String processes =
        header.processes() == null ? "" : " with " + header.processes() + " processes";
    entries.add(
        new Entry(
            0, time(header.started()), 0, Intake.programName(header) + " started" + processes));
    for (int i = 0; i < log.scf().size(); i++) {
      Scf scf = log.scf().get(i);
      if (i == 0 || !Boolean.TRUE.equals(scf.converged())) {
        add(scf.line(), describe(scf));
      }
    }
    // The log gives the points no line; they follow the first SCF.
    int afterFirstScf = log.scf().isEmpty() ? ending.firstLine() : log.scf().get(0).line();
    for (OptimisationStep step : log.optimisation()) {
      entries.add(new Entry(afterFirstScf, null, 0, describe(step)));
    }
    ending.optimisationEnds().forEach(end -> add(end.line()));
    log.results().warnings().forEach(this::add);
    log.results().errors().forEach(this::add);
    log.results().parserErrors().forEach(this::add);
    LogLine end = ending.termination();
    Long seconds = log.results().executionTimeSeconds();
    String after = seconds == null ? "" : " after " + seconds + " s";
    if (end != null) {
      entries.add(new Entry(end.line(), time(header.finished()), end.line(), "terminated" + after));
    } else {
      int last = ending.lastLine().line();
      String words = ending.lastLine().text();
      entries.add(
          new Entry(last + 1, null, last, "the log stops" + after + ": " + squeezed(words)));
    }
  }

  private void add(LogLine line) {
    add(line.line(), squeezed(line.text()));
  }

  private void add(int line, String text) {
    entries.add(new Entry(line, null, line, text));
  }

  private static String describe(Scf scf) {
    if (scf.converged() == null) {
      int cycles = scf.cycles().isEmpty() ? 0 : scf.cycles().get(scf.cycles().size() - 1).cycle();
      return "SCF got to cycle " + cycles;
    }
    String cycles = scf.iterations() == null ? "" : " in " + Words.count(scf.iterations(), "cycle");
    return scf.converged()
        ? "SCF converged" + cycles + energy(scf.energy())
        : "SCF did not converge" + cycles;
  }

  private static String describe(OptimisationStep step) {
    OptimisationStep.Criterion gradient = step.maxGradient();
    String test =
        gradient == null
            ? ""
            : ", largest gradient "
                + Decimals.fixed(gradient.value(), 6)
                + (gradient.converged() ? " (converged)" : "");
    String result = step.energy() == null ? ": no energy" : energy(step.energy());
    return "optimisation point "
        + step.point()
        + result
        + test
        + (step.rejected() ? ", rejected" : "");
  }

  private static String energy(@Nullable Double energy) {
    return energy == null ? "" : ": " + Decimals.fixed(energy, 6) + " eV";
  }

  private static String squeezed(String text) {
    return Words.clipped(text.replaceAll("\\s+", " "), 160);
  }

  private static @Nullable String time(@Nullable LocalDateTime time) {
    return time == null ? null : Times.local(time);
  }
}
