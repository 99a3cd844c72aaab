package org.cryio.basis.internal;

import static java.util.Objects.requireNonNull;
import static org.cryio.basis.internal.Findings.quoted;

import org.cryio.grammars.Count;
import org.cryio.grammars.Lines;
import org.cryio.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the line ahead of each item of a basis set, and blames the count that it contradicts.
 */
final class BasisCounts {
  /** Ends the message for a line between two sets. */
  static final String STRAY = " stands where a basis set's NAT NSHELL is due";

  private final Lines lines;
  private final BasisLines look;
  private final RecordReader records;
  private final Findings findings;
  private @Nullable Count shellCount;

  /** The primitives or ECP terms last announced. */
  private @Nullable Count gaussians;

  BasisCounts(Lines lines, RecordReader records, Findings findings) {
    this.lines = lines;
    this.look = new BasisLines(lines);
    this.records = records;
    this.findings = findings;
  }

  /** Starts afresh, with no set before the next. */
  void forget() {
    shellCount = null;
    gaussians = null;
    records.acquit();
  }

  void shellsAre(Count count) {
    shellCount = count;
    gaussians = null;
  }

  void gaussiansAre(Count count) {
    gaussians = count;
  }

  void beforeSet(int setLine) {
    records.readFor(BasisRecord.SET);
    if (look.startsSet(setLine)) {
      records.acquit();
    } else if (look.isPastSets(setLine)) {
      throw records.fail(strayText(setLine));
    } else if (shellCount != null && look.isShell(setLine)) {
      throw records.fail(
          records.miscount(shellCount, shellCount.seen() + look.shellsFrom(setLine)));
    } else if (!look.isShell(lines.filledFrom(setLine + 1))) {
      refuseSurplusGaussians(setLine);
    }
  }

  void beforeShell() {
    int line = lines.nextFilled();
    records.readFor(BasisRecord.SHELL);
    if (!look.isShell(line)) {
      refuseShortList(requireNonNull(shellCount), look.isPastSets(line) || look.startsSet(line));
      refuseSurplusGaussians(line);
    }
  }

  void beforePrimitive() {
    int line = lines.nextFilled();
    records.readFor(BasisRecord.PRIMITIVE);
    if (!look.isGaussian(line)) {
      Count count = requireNonNull(gaussians);
      Count outer = requireNonNull(shellCount);
      // A last primitive of two integers, with a shell after it, looks like the start of a set.
      boolean shellIsNext =
          count.seen() + 1 == count.declared() && outer.seen() + 1 < outer.declared();
      refuseShortList(
          count,
          look.isPastSets(line) || look.isShell(line) || (look.startsSet(line) && !shellIsNext));
    }
  }

  void beforeTerm() {
    int line = lines.nextFilled();
    records.readFor(BasisRecord.TERM);
    refuseShortList(requireNonNull(gaussians), look.isPastSets(line) || look.isShell(line));
  }

  private void refuseSurplusGaussians(int line) {
    if (gaussians == null || !look.isGaussian(line)) {
      return;
    } else if (gaussians.wantsMore()) {
      throw records.fail(
          findings
              .at(
                  RecordCodes.UNEXPECTED_LINE,
                  lines.first(line),
                  "a built-in shell (ITYB 1 or 2) takes no primitives")
              .withHint("Remove them, or make ITYB 0."));
    }
    throw records.fail(records.miscount(gaussians, gaussians.seen() + look.gaussiansFrom(line)));
  }

  private void refuseShortList(Count count, boolean over) {
    if (over) {
      throw records.fail(records.miscount(count, count.seen()));
    }
  }

  Diagnostic strayText(int line) {
    return findings
        .at(
            RecordCodes.UNEXPECTED_LINE,
            lines.first(line),
            quoted(lines.text(line).strip()) + STRAY)
        .withHint(
            "Remove the line, or move it to the end of the line NAT NSHELL, where CRYSTAL ignores it.");
  }
}
