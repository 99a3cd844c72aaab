package org.cryio.basis.internal;

import static java.util.Objects.requireNonNull;
import static org.cryio.basis.internal.Findings.quoted;
import static org.cryio.basis.internal.Findings.span;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cryio.basis.BasisSet;
import org.cryio.basis.Ecp;
import org.cryio.basis.Shell;
import org.cryio.basis.internal.RecordReader.Reading;
import org.cryio.grammars.BasisActions;
import org.cryio.grammars.Count;
import org.cryio.grammars.Lines;
import org.cryio.grammars.Misread;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Builds basis sets from what the basis grammar reads. */
public final class BasisBuilder implements BasisActions {
  private static final Shell.Kind[] KINDS = Shell.Kind.values();
  private static final int LAST_NUMBER = 9999;

  private final Lines lines;
  private final BasisLines look;
  private final RecordReader records;
  private final Findings findings;
  private final BasisCounts counts;
  private final List<BasisSet> sets = new ArrayList<>();
  private final List<Shell> shells = new ArrayList<>();
  private final List<Shell.Primitive> primitives = new ArrayList<>();
  private List<Reading> setHeader = List.of();
  private List<Reading> shellHeader = List.of();
  private @Nullable EcpDraft draft;
  private @Nullable Ecp ecp;

  private Span end = Span.NONE;
  private int setLine;
  private int resumedAt;
  private boolean warnedOfSurplus;

  public BasisBuilder(Lines lines, RecordReader records, Findings findings) {
    this.lines = lines;
    this.look = new BasisLines(lines);
    this.records = records;
    this.findings = findings;
    this.counts = new BasisCounts(lines, records, findings);
  }

  /** Returns the sets read since the list began. */
  public List<BasisSet> sets() {
    return List.copyOf(sets);
  }

  /** Returns the place of {@code 99 0}. */
  public Span end() {
    return end;
  }

  @Override
  public void beginSets() {
    sets.clear();
    counts.forget();
    end = Span.NONE;
  }

  @Override
  public boolean setIsNext() {
    int line = lines.nextFilled();
    if (!look.isPastSets(line)) {
      return !look.isEndOfSets(line);
    }
    return lines.numbers(line) == 0
        && !lines.isEnd(line)
        && look.startsSet(lines.filledFrom(line + 1));
  }

  @Override
  public boolean setIsNextInFile() {
    return setIsNext() && !look.isAside(lines.nextFilled());
  }

  @Override
  public void beforeEndOfSets() {
    if (!look.isEndOfSets(lines.nextFilled())) {
      throw new Misread();
    }
    records.acquit();
  }

  @Override
  public void endSets() {
    end = span(records.record().get(0).token());
  }

  @Override
  public void notClosed() {
    int line = lines.nextFilled();
    if (line != resumedAt) {
      Span place = line > lines.count() ? Span.ofLine(lines.count()) : span(lines.first(line));
      String next = line > lines.count() ? "the file ends" : quoted(lines.first(line).getText());
      records.report(
          findings.at(
              RecordCodes.BASIS_NOT_CLOSED,
              place,
              "the basis sets must be closed by `99 0` before " + next));
    }
  }

  @Override
  public void betweenSets() {
    int line = lines.current();
    if (look.isEndOfSets(line) || lines.isEnd(line)) {
      counts.forget();
    } else if (!Lines.isGap(lines.first(line))) {
      findings.addFatal(counts.strayText(line));
    }
  }

  @Override
  public void beforeSet() {
    setLine = lines.nextFilled();
    counts.beforeSet(setLine);
  }

  @Override
  public void beginSet(Count count) {
    warnedOfSurplus = false;
    setHeader = take();
    counts.shellsAre(count);
    ecp = null;
    shells.clear();
    require(setHeader.get(0), 0, LAST_NUMBER);
    int next = lines.nextFilled();
    if (!BasisSet.needsEcp(number()) && BasisLines.ECP_KEYWORDS.contains(lines.word(next))) {
      throw records.fail(
          findings.at(
              RecordCodes.ECP_NUMBER,
              setHeader.get(0).token(),
              "this set has an ECP, so its NAT must be "
                  + (number() % 100 + 200)
                  + ", not "
                  + number()));
    }
  }

  private int number() {
    return (int) setHeader.get(0).number();
  }

  @Override
  public void endSet() {
    if (shells.isEmpty() && !look.isShell(lines.nextFilled())) {
      require(setHeader.get(1), 0, Integer.MAX_VALUE);
    }
    String content = look.content(setLine, lines.current());
    sets.add(
        new BasisSet(
            number(), ecp, shells, content, null, Map.of(), span(setHeader.get(0).token())));
  }

  @Override
  public void beforeShell() {
    counts.beforeShell();
  }

  @Override
  public void beginShell(Count count) {
    shellHeader = take();
    counts.gaussiansAre(count);
    primitives.clear();
    require(shellHeader.get(0), 0, 2);
    require(shellHeader.get(1), 0, KINDS.length - 1);
    if (!look.isGaussian(lines.nextFilled())) {
      require(shellHeader.get(2), 1, Integer.MAX_VALUE);
    }
  }

  @Override
  public void endShell() {
    List<Reading> h = shellHeader;
    shells.add(
        new Shell(
            (int) h.get(0).number(),
            KINDS[(int) h.get(1).number()],
            (int) h.get(2).number(),
            h.get(3).number(),
            h.get(4).number(),
            primitives,
            span(h.get(0).token())));
  }

  @Override
  public void beforePrimitive() {
    counts.beforePrimitive();
  }

  @Override
  public void addPrimitive() {
    List<Reading> record = take();
    Reading exponent = record.get(0);
    if (exponent.number() <= 0) {
      findings.add(
          findings
              .at(
                  RecordCodes.OUT_OF_RANGE,
                  exponent.token(),
                  "a Gaussian's exponent must be above 0, found " + exponent.token().getText())
              .withHint("The exponent comes first on the line, and the coefficient after it."));
    }
    primitives.add(
        new Shell.Primitive(
            exponent.number(),
            record.get(1).number(),
            record.size() > 2 ? record.get(2).number() : 0,
            span(exponent.token())));
  }

  @Override
  public void beforeEcp() {
    int line = lines.nextFilled();
    records.readFor(BasisRecord.ECP);
    if (lines.word(line).isEmpty() || lines.isEnd(line)) {
      throw records.fail(
          findings.at(
              RecordCodes.ECP_NUMBER,
              setHeader.get(0).token(),
              "NAT "
                  + number()
                  + " calls for an ECP, but no keyword such as INPUT or HAYWSC follows"));
    }
  }

  @Override
  public void beginEcp() {
    draft = new EcpDraft(records.record().get(0).token(), findings);
    draft.checkKeyword(records, look.isShell(lines.nextFilled()));
  }

  @Override
  public boolean ecpIs(String keyword) {
    return requireNonNull(draft).keyword().equals(keyword);
  }

  @Override
  public void addConvention() {
    requireNonNull(draft).convention(take());
  }

  @Override
  public Count countTerms() {
    List<Reading> record = take();
    for (Reading count : record.subList(1, record.size())) {
      require(count, 0, Integer.MAX_VALUE);
    }
    Count terms = requireNonNull(draft).header(record);
    counts.gaussiansAre(terms);
    return terms;
  }

  @Override
  public void beforeTerm() {
    counts.beforeTerm();
  }

  @Override
  public void addTerm() {
    requireNonNull(draft).term(take());
  }

  @Override
  public void endEcp() {
    ecp = requireNonNull(draft).finish();
  }

  @Override
  public void recover() {
    int fault = records.report(null, span(lines.first(setLine)));
    resumedAt = look.resumeFrom(Math.max(fault, setLine) + 1);
    lines.seekLine(resumedAt);
    counts.forget();
  }

  private List<Reading> take() {
    if (records.surplus() > 0 && !warnedOfSurplus) {
      warnedOfSurplus = true;
      findings.add(records.dropped());
    }
    return records.record();
  }

  private void require(Reading value, int least, int most) {
    if (value.number() < least || value.number() > most) {
      String range =
          most == Integer.MAX_VALUE ? "at least " + least : "from " + least + " to " + most;
      throw records.fail(
          findings
              .at(
                  RecordCodes.OUT_OF_RANGE,
                  value.token(),
                  value.name() + " must be " + range + ", found " + value.token().getText())
              .withHint(
                  value.name().equals("LAT")
                      ? "LAT is 0 for s, 1 for sp, 2 for p, 3 for d, 4 for f and 5 for g."
                      : "Correct the value."));
    }
  }
}
