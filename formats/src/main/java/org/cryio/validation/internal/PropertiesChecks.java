package org.cryio.validation.internal;

import java.util.List;
import java.util.Set;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;

/** Checks a .d3 deck, whose keywords run one after another. */
final class PropertiesChecks {
  private static final Set<String> FIRST_ONLY = Set.of("RDFMWF", "COMMENS");
  private static final Set<String> ON_THE_MESH = Set.of("DOSS", "COOP", "COHP", "BWIDTH", "ANBD");

  private PropertiesChecks() {}

  static void check(Block properties, KeywordRules rules, Findings findings) {
    rules.check(new KeywordIndex(List.of(properties)));
    boolean meshed = false;
    boolean overwritten = false;
    int position = 0;
    for (Keyword keyword : properties.keywords()) {
      String name = keyword.canonical();
      if (position++ > (name.equals("COMMENS") && properties.has("RDFMWF") ? 1 : 0)
          && FIRST_ONLY.contains(name)) {
        findings.add(
            ValidationCodes.KEYWORD_ORDER, keyword.span(), name + " must be the first keyword");
      } else if (overwritten && ON_THE_MESH.contains(name)) {
        String message = name + " comes after BAND, which has overwritten the eigenvectors of NEWK";
        findings.add(
            ValidationCodes.KEYWORD_ORDER, keyword.span(), message, "Repeat NEWK after BAND.");
      }
      meshed |= name.equals("NEWK");
      overwritten = meshed && !name.equals("NEWK") && (overwritten || name.equals("BAND"));
      checkRange(keyword, "FIRST", "LAST", findings);
      checkRange(keyword, "EMIN", "EMAX", findings);
    }
  }

  private static void checkRange(Keyword keyword, String from, String to, Findings findings) {
    Value start = keyword.find(from);
    Value end = keyword.find(to);
    // A last band below 1 stands for a default, or for an energy window.
    if (start != null
        && end != null
        && start.number() > end.number()
        && (end.number() > 0 || from.equals("EMIN"))) {
      String message = keyword.name() + " runs from " + start.text() + " down to " + end.text();
      findings.add(ValidationCodes.EMPTY_RANGE, start.span(), message);
    }
  }
}
