package org.cryio.basis.internal;

import static org.cryio.basis.internal.Findings.quoted;
import static org.cryio.basis.internal.Findings.span;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.Ecp;
import org.cryio.basis.internal.RecordReader.Reading;
import org.cryio.grammars.Count;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** An ECP whose records are being read. */
final class EcpDraft {
  private static final List<String> CONVENTIONS =
      List.of("INTERNAL", "STUTTGART", "TOULOUSE", "COLUMBUS");

  private final Token keyword;
  private final Findings findings;
  private final List<Ecp.Term> terms = new ArrayList<>();
  private Ecp.@Nullable SpinOrbit spinOrbit;
  private List<Reading> header = List.of();

  EcpDraft(Token keyword, Findings findings) {
    this.findings = findings;
    this.keyword = keyword;
  }

  String keyword() {
    return Letters.upper(keyword.getText());
  }

  /** An unknown word passes for a built-in potential only if a shell follows it. */
  void checkKeyword(RecordReader records, boolean shellFollows) {
    if (!BasisLines.ECP_KEYWORDS.contains(keyword())) {
      Diagnostic unknown =
          findings.at(
              RecordCodes.UNKNOWN_ECP,
              keyword,
              quoted(keyword.getText()) + " is no ECP that cryio knows");
      if (!shellFollows) {
        throw records.fail(unknown);
      }
      findings.add(unknown);
    }
  }

  /** Takes INPSOC's first record. */
  void convention(List<Reading> record) {
    String convention = Letters.upper(record.get(0).token().getText());
    spinOrbit = new Ecp.SpinOrbit(convention, record.get(1).number());
    if (!CONVENTIONS.contains(convention)) {
      findings.add(
          findings
              .at(
                  RecordCodes.OUT_OF_RANGE,
                  record.get(0).token(),
                  "INPSOC has no convention " + quoted(convention))
              .withHint("Use one of " + String.join(", ", CONVENTIONS) + "."));
    }
  }

  /** Takes {@code ZNUC M M0 ...}, and returns the number of terms. */
  Count header(List<Reading> record) {
    header = record;
    if (record.size() == Ecp.CHANNELS) {
      findings.add(
          findings.at(
              RecordCodes.OLD_ECP_HEADER,
              record.get(record.size() - 1).token(),
              "the ECP has no M4, which only CRYSTAL06 and older allow"));
    }
    long sum = 0;
    for (Reading count : record.subList(1, record.size())) {
      sum += (long) count.number();
    }
    return new Count("the sum of the ECP's counts", "term", record.get(1).token(), sum);
  }

  void term(List<Reading> record) {
    double spinOrbitPart = spinOrbit == null ? 0 : record.get(2).number();
    int power = (int) record.get(record.size() - 1).number();
    terms.add(
        new Ecp.Term(
            record.get(0).number(),
            record.get(1).number(),
            spinOrbitPart,
            power,
            span(record.get(0).token())));
  }

  Ecp finish() {
    if (header.isEmpty()) {
      return new Ecp(keyword(), null, List.of(), null, span(keyword));
    }
    List<List<Ecp.Term>> channels = new ArrayList<>();
    int from = 0;
    for (int channel = 1; channel <= Ecp.CHANNELS; channel++) {
      int to = from + (channel < header.size() ? (int) header.get(channel).number() : 0);
      channels.add(terms.subList(from, to));
      from = to;
    }
    return new Ecp(keyword(), header.get(0).number(), channels, spinOrbit, span(keyword));
  }
}
