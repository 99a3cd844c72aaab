package org.cryio.cli.runner;

import static org.cryio.text.Severity.ERROR;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of starting, stopping and restarting runs. */
public final class RunnerCodes {
  public static final DiagnosticCode UNKNOWN_CODE =
      new DiagnosticCode(
          "unknown-code",
          ERROR,
          "No CRYSTAL executable has been added under that label.",
          "See `cryio code list`, or add one with `cryio code add LABEL --exec PATH`.");
  public static final DiagnosticCode BAD_CODE =
      new DiagnosticCode(
          "bad-code",
          ERROR,
          "The code's label is taken or not a plain word, or the code cannot honour an option.",
          "`cryio code show LABEL` prints the code; `cryio code add --replace` changes it.");
  public static final DiagnosticCode NOTHING_TO_RUN =
      new DiagnosticCode(
          "nothing-to-run",
          ERROR,
          "The folder holds no single deck, or lacks a file that its deck needs.",
          "Name the deck itself, or make the folder with `cryio prepare`.");
  public static final DiagnosticCode CANNOT_START =
      new DiagnosticCode(
          "cannot-start",
          ERROR,
          "The job could not be started or stopped, or the scheduler refused it.",
          "Run `cryio doctor`, and check the script that --dry-run prints.");
  public static final DiagnosticCode RUN_STATE =
      new DiagnosticCode(
          "run-state",
          ERROR,
          "The run is not in a state in which this can be done.",
          "`cryio report ID` says what has happened to the run.");
  public static final DiagnosticCode NO_RESTART =
      new DiagnosticCode(
          "no-restart",
          ERROR,
          "Starting the run again from where it stopped would fail in the same way, or is not needed.",
          "Follow the remedy that `cryio report ID` gives, then start a new run.");
  public static final DiagnosticCode SHARD_FAILED =
      new DiagnosticCode(
          "shard-failed",
          ERROR,
          "One task of `import --slurm` did not import all of its part. What it did import is merged.",
          "Read the task's output, then import again; runs that are there already are not doubled.");

  private RunnerCodes() {}
}
