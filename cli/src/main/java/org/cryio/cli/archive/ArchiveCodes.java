package org.cryio.cli.archive;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The problems of the archive and of basis families. */
public final class ArchiveCodes {
  public static final DiagnosticCode NOT_AN_ARCHIVE =
      new DiagnosticCode(
          "not-an-archive",
          ERROR,
          "The folder holds no cryio archive, or its database belongs to another program.",
          "Check --archive and CRYIO_ARCHIVE; `cryio import` makes a new archive.");
  public static final DiagnosticCode TOO_NEW =
      new DiagnosticCode(
          "archive-too-new",
          ERROR,
          "The archive has a later format than this release knows. It was left as it is.",
          "Use a newer release of cryio, or name another archive with --archive.");
  public static final DiagnosticCode BUSY =
      new DiagnosticCode(
          "archive-busy",
          ERROR,
          "Another process has kept the archive locked for minutes.",
          "Look for a suspended cryio or an open sqlite3 shell, then run the command again.");
  public static final DiagnosticCode UNWRITABLE =
      new DiagnosticCode(
          "archive-unwritable",
          ERROR,
          "The archive could not be opened or written, for example because the disk is full."
              + " What it held before is unharmed.",
          "Free some space or check the permissions, then run the same command again.");
  public static final DiagnosticCode DAMAGED =
      new DiagnosticCode(
          "archive-damaged",
          ERROR,
          "A part of the archive is missing, or no longer matches its hash.",
          "`cryio archive verify --repair` restores files whose originals still exist;"
              + " otherwise go back to a copy of the archive.");
  public static final DiagnosticCode NO_SUCH_RUN =
      new DiagnosticCode(
          "no-such-run",
          ERROR,
          "The archive has no run or node with this id, or the start of a uuid fits several.",
          "`cryio list` shows the ids; check --archive and CRYIO_ARCHIVE.");
  public static final DiagnosticCode RUN_IN_USE =
      new DiagnosticCode(
          "run-in-use",
          ERROR,
          "The run is still active, or other runs were started from it.",
          "Stop it with `cryio kill`, or delete the later runs with it; --force deletes it anyway.");
  public static final DiagnosticCode NOT_IN_RUN =
      new DiagnosticCode(
          "not-in-run",
          ERROR,
          "The run has no such structure, wavefunction or file.",
          "`cryio show ID` lists what the run has.");
  public static final DiagnosticCode FILE_NOT_KEPT =
      new DiagnosticCode(
          "file-not-kept",
          WARNING,
          "A large binary file was only recorded, and its original has since changed or gone.",
          "Put the original back at its path; `cryio import --copy-large` keeps such files.");
  public static final DiagnosticCode MERGE_CONFLICT =
      new DiagnosticCode(
          "merge-conflict",
          WARNING,
          "Two archives give one name to different codes or basis sets. The receiving archive"
              + " keeps its own.",
          "Add the other one under a new name if you need both.");
  public static final DiagnosticCode NO_SUCH_FAMILY =
      new DiagnosticCode(
          "no-such-family",
          ERROR,
          "The archive has no basis family of this name, or the family lacks an element.",
          "`cryio basis list` shows the families, and `cryio basis upload` adds to them.");
  public static final DiagnosticCode FAMILY_CONFLICT =
      new DiagnosticCode(
          "family-conflict",
          ERROR,
          "A family holds one basis set per element, and this upload would give it two.",
          "Upload the sets as separate families, or exchange a family's set with --replace.");

  public static final DiagnosticCode SET_EXISTS =
      new DiagnosticCode(
          "basis-set-exists",
          ERROR,
          "A basis set with the same content is in the archive already, and --stop-if-existing was given.",
          "Leave out --stop-if-existing to share the known sets.");

  private ArchiveCodes() {}
}
