package org.cryio.basis.internal;

import static org.cryio.basis.internal.Findings.span;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.Ecp;
import org.cryio.basis.internal.RecordReader.Reading;
import org.jspecify.annotations.Nullable;

/** An ECP whose records are being read. */
final class EcpDraft {
  static final List<String> CONVENTIONS = List.of("INTERNAL", "STUTTGART", "TOULOUSE", "COLUMBUS");

  private final Token keyword;
  private final List<Ecp.Term> terms = new ArrayList<>();
  private Ecp.@Nullable SpinOrbit spinOrbit;
  private List<Reading> header = List.of();

  EcpDraft(Token keyword) {
    this.keyword = keyword;
  }

  String keyword() {
    return keyword.getText().toUpperCase(Locale.ROOT);
  }

  /** Takes INPSOC's first record, and returns the convention. */
  String convention(List<Reading> record) {
    String convention = record.get(0).token().getText().toUpperCase(Locale.ROOT);
    spinOrbit = new Ecp.SpinOrbit(convention, record.get(1).number());
    return convention;
  }

  /** Takes {@code ZNUC M M0 ...}, and returns the number of terms. */
  long header(List<Reading> record) {
    header = record;
    long sum = 0;
    for (Reading count : record.subList(1, record.size())) {
      sum += (long) count.number();
    }
    return sum;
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
