package org.cryio.run.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.output.Ending;
import org.cryio.output.Log;
import org.cryio.output.LogLine;
import org.cryio.output.OptimisationStep;
import org.cryio.output.Results.RunType;
import org.cryio.run.Cause;
import org.cryio.run.Outcome;
import org.cryio.run.internal.Signs.Rank;
import org.jspecify.annotations.Nullable;

/** Weighs the evidence on one run. docs/status.md gives the rules. */
final class Verdicts {
  private final Log log;
  private final Ending ending;
  private final String file;

  private Verdicts(Log log, String file) {
    this.log = log;
    this.ending = log.ending();
    this.file = file;
  }

  /** Judges a log, given the findings in its scheduler files and fort.87. */
  static Outcome judge(Log log, String file, List<Finding> beside) {
    Verdicts verdicts = new Verdicts(log, file);
    LogLine termination = log.ending().termination();
    return termination == null ? verdicts.unfinished(beside) : verdicts.terminated(termination);
  }

  /** Returns whether a log neither ends normally nor says why it stops. */
  static boolean isOpenEnded(Log log) {
    return log.ending().termination() == null && log.results().errors().isEmpty();
  }

  private Outcome terminated(LogLine termination) {
    List<Finding> errors = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (LogLine error : errors()) {
      if (error.line() > termination.line() || error.line() < lastSuccess()) {
        notes.add(note("an error did not stop this run", error));
      } else {
        Finding.add(errors, file, error.line(), error.text());
      }
    }
    Outcome own = errors.isEmpty() ? reported() : outcome(errors.get(0));
    if (own != null) {
      return own.withNotes(notes);
    }
    LogLine failedScf = ending.lastFailedScf();
    if (failedScf != null) {
      notes.add(note("the run went on after an SCF that failed", failedScf));
    }
    if (computedNothing()) {
      notes.add("the run ended before any SCF, as TESTPDIM, TEST and STOP ask");
    }
    return new Outcome(Cause.FINISHED, Finding.quote(file, termination), notes);
  }

  private boolean computedNothing() {
    RunType type = log.results().runType();
    return (type == RunType.TEST || type == RunType.SINGLE_POINT)
        && log.initialStructure() != null
        && log.scf().isEmpty();
  }

  private Outcome unfinished(List<Finding> beside) {
    List<Finding> own = new ArrayList<>();
    for (LogLine line : errors()) {
      if (line.line() > lastSuccess()) {
        Finding.add(own, file, line.line(), line.text());
      }
    }
    for (LogLine line : ending.foreignLines()) {
      if (!line.text().contains("ERROR ****") && !isTitle(line)) {
        Finding.add(own, file, line.line(), line.text());
      }
    }
    List<Finding> all = ranked(own, beside);
    Finding first = all.isEmpty() ? null : all.get(0);
    Outcome reported = reported();
    Outcome verdict;
    if (first != null && (reported == null || first.sign().rank().compareTo(Rank.REPORT) < 0)) {
      verdict = outcome(first);
    } else {
      verdict = reported != null ? reported : stopped();
    }
    return verdict.withNotes(
        all.stream()
            .filter(other -> other.sign().rank() != Rank.NOISE)
            .filter(other -> other.sign().cause() != verdict.cause())
            .filter(other -> other.sign().cause() != Cause.CANCELLED)
            .map(other -> "also: " + other.evidence())
            .toList());
  }

  /**
   * Puts the most telling first. Of the scheduler's messages those beside the log come first, but
   * of CRYSTAL's errors the log's own do: the first error causes the others, and fort.87 may be
   * old.
   */
  private static List<Finding> ranked(List<Finding> own, List<Finding> beside) {
    Comparator<Finding> byRow = Comparator.comparingInt(found -> found.sign().order());
    List<Finding> all = new ArrayList<>();
    own.stream().filter(found -> found.sign().rank() == Rank.ERROR).forEach(all::add);
    beside.stream().sorted(byRow).forEach(all::add);
    own.stream().filter(found -> found.sign().rank() != Rank.ERROR).sorted(byRow).forEach(all::add);
    all.removeIf(found -> found.sign().rank() == Rank.REPORT);
    all.sort(
        Comparator.comparing((Finding found) -> found.sign().rank())
            .thenComparingInt(
                found -> found.sign().rank() == Rank.NOISE ? found.sign().order() : 0));
    return all;
  }

  /** Returns the failure or stop that CRYSTAL reports without an error line, if any. */
  private @Nullable Outcome reported() {
    for (Ending.Verdict end : ending.optimisationEnds()) {
      if (!end.converged()) {
        return outcome(Cause.OPTIMISATION_STEPS, end.line());
      }
    }
    Ending.Verdict scf = ending.lastScf();
    if (scf != null && !scf.converged() && !wentOnAfter(scf.line())) {
      boolean cycles = scf.line().text().contains("TOO MANY CYCLES");
      return outcome(cycles ? Cause.SCF_CYCLES : Cause.SCF_FAILED, scf.line());
    }
    LogLine test = ending.testStop();
    return test == null ? null : outcome(Cause.TESTGEOM, test);
  }

  /** Later SCFs go to SCFOUT.LOG, so the log's last one may be the first of a long optimisation. */
  private boolean wentOnAfter(LogLine scf) {
    List<OptimisationStep> steps = log.optimisation();
    boolean laterPoints =
        log.scf().size() <= 1 && steps.stream().skip(1).anyMatch(step -> step.energy() != null);
    return laterPoints || lastSuccess() > scf.line();
  }

  private Outcome stopped() {
    LogLine last = ending.lastLine();
    boolean errorStop = last.text().contains(" ERR ") && last.text().contains("TELAPSE");
    return outcome(
        errorStop ? Cause.UNKNOWN : Cause.TRUNCATED,
        last.line() == 0 ? new LogLine(0, "the file is empty") : last);
  }

  /** Returns the last line at which an SCF or optimisation converged, or 0. */
  private int lastSuccess() {
    Ending.Verdict scf = ending.lastScf();
    int line = scf != null && scf.converged() ? scf.line().line() : 0;
    for (Ending.Verdict end : ending.optimisationEnds()) {
      line = end.converged() ? Math.max(line, end.line().line()) : line;
    }
    return line;
  }

  private List<LogLine> errors() {
    return log.results().errors().stream().filter(line -> !isTitle(line)).toList();
  }

  private boolean isTitle(LogLine line) {
    return line.text().equals(log.results().header().title());
  }

  private String note(String what, LogLine line) {
    return what + ", at line " + line.line() + ": " + Finding.quote(file, line).text();
  }

  private Outcome outcome(Cause cause, LogLine line) {
    return Outcome.of(cause, Finding.quote(file, line));
  }

  private static Outcome outcome(Finding finding) {
    return Outcome.of(finding.sign().cause(), finding.evidence());
  }
}
