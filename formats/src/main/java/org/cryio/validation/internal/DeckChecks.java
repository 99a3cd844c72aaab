package org.cryio.validation.internal;

import java.util.Collections;
import java.util.List;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.prediction.Prediction;
import org.cryio.prediction.Release;
import org.cryio.prediction.internal.Build;
import org.cryio.prediction.internal.Cell;
import org.cryio.prediction.internal.Contact;
import org.cryio.prediction.internal.External;
import org.cryio.prediction.internal.Fact;
import org.cryio.prediction.internal.Forecast;
import org.cryio.prediction.internal.Setting;
import org.cryio.prediction.internal.SideFiles;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Runs every check on a deck in an order that spares follow-on errors. */
final class DeckChecks {
  private static final List<String> RELAXED =
      List.of("ATOMONLY", "FULLOPTG", "CELLONLY", "ITATOCEL", "INTREDUN", "INTLMIXED", "CVOLOPT");

  private final Findings findings;
  private final Deck deck;
  private final @Nullable SideFiles folder;
  private final @Nullable Release release;

  DeckChecks(Findings findings, Deck deck, @Nullable SideFiles folder, @Nullable Release release) {
    this.findings = findings;
    this.deck = deck;
    this.folder = folder;
    this.release = release;
  }

  /** Checks a deck with its fort.34, and returns the prediction if the geometry could be read. */
  static @Nullable Prediction check(
      Deck deck,
      External external,
      @Nullable SideFiles folder,
      @Nullable Release release,
      Findings findings) {
    int end = deck.geometry().end().line() > 0 ? deck.geometry().end().line() : Integer.MAX_VALUE;
    boolean stops = stopsAtGeometry(deck);
    boolean geometryIsRead = true;
    for (Diagnostic problem : deck.diagnostics()) {
      boolean inGeometry = problem.span().line() <= end;
      findings.add(problem.isError() && (inGeometry || !stops), problem);
      geometryIsRead &= !(problem.isError() && inGeometry);
    }
    return geometryIsRead && deck.complete()
        ? new DeckChecks(findings, deck, folder, release).run(external)
        : null;
  }

  /** CRYSTAL never reads what follows such a stop, so a mistake there cannot fail this run. */
  private static boolean stopsAtGeometry(Deck deck) {
    return deck.geometry().has("TESTGEOM")
        || deck.geometry().has("STOP")
        || deck.geometry().has("WULFF");
  }

  private Prediction run(External external) {
    Forecast forecast = Forecast.of(deck, external, release);
    Prediction prediction = forecast.prediction();
    Build build = forecast.build();
    findings.addAll(build.problems());
    if (External.isNeeded(deck)) {
      GeometryChecks.checkExternal(external, deck.structure(), folder, findings);
    }
    boolean sound = checkGeometry(forecast);
    boolean stops = stopsAtGeometry(deck);
    Findings later = stops ? new Findings("") : findings;
    KeywordIndex keywords = new KeywordIndex(List.of(deck.geometry(), deck.basis(), deck.scf()));
    KeywordRules rules = new KeywordRules(later, folder, release);
    rules.check(keywords);
    checkOptimisation(build.dimension());
    if (deck.hasBasis()) {
      new ContentChecks(later, deck, keywords, rules, build).check(sound);
    }
    if (sound) {
      new LabelChecks(later, deck, keywords, build).check();
    }
    if (reachesScf()) {
      ScfChecks scf = new ScfChecks(later, deck, keywords);
      scf.checkMesh(build);
      scf.checkSpin(
          later.hasError(ValidationCodes.NOT_NEUTRAL) || !sound ? null : prediction.nElectrons(),
          build.dimension());
      scf.checkHamiltonian();
    }
    for (Diagnostic problem : stops ? later.all() : List.<Diagnostic>of()) {
      findings.add(false, problem);
    }
    return prediction;
  }

  /** Checks settings that come without atoms and basis sets. */
  void runOnSettings() {
    KeywordIndex keywords = new KeywordIndex(List.of(deck.geometry(), deck.basis(), deck.scf()));
    new KeywordRules(findings, null, release).check(keywords);
    ScfChecks scf = new ScfChecks(findings, deck, keywords);
    scf.checkSpin(null, Build.UNKNOWN);
    scf.checkHamiltonian();
  }

  private boolean reachesScf() {
    boolean stopsEarlier = deck.basis().has("STOP") || deck.basis().has("TESTBS");
    return !stopsEarlier && (deck.scf().end().line() > 0 || !deck.scf().keywords().isEmpty());
  }

  /** Returns whether the cell can be taken for the one that was meant. */
  private boolean checkGeometry(Forecast forecast) {
    Build build = forecast.build();
    Span fallback = deck.structure().span();
    Diagnostic problem =
        DistanceChecks.judge(build.placed(), forecast.contacts(), fallback, findings);
    boolean certain = !build.placedMayHaveChanged();
    Cell bulk = build.bulk();
    if (bulk != null && !(build.known(Fact.POSITIONS) && deck.geometry().has("ATOMREMO"))) {
      // Overlapping atoms upset the numbering of the layers, even if the slab leaves them out.
      Diagnostic inBulk =
          DistanceChecks.judge(
              List.of(bulk), Collections.singletonList(Contact.of(bulk)), fallback, findings);
      if (inBulk != null && inBulk.isError()) {
        problem = inBulk;
        certain = true;
      }
    }
    Setting setting = forecast.setting();
    if (setting != null) {
      new InputChecks(findings, deck, setting, forecast.first()).check(problem != null);
    }
    if (build.failed() || findings.hasError(ValidationCodes.COLLAPSED_CELL)) {
      return false;
    } else if (problem == null) {
      return true;
    }
    boolean allowed = deck.geometry().has("SMALLDIST") || deck.scf().has("SMALLDIST");
    findings.add(problem.isError() && !allowed && certain, problem);
    return !problem.isError();
  }

  private void checkOptimisation(int dimension) {
    Keyword optimisation = deck.geometry().find("OPTGEOM");
    Block options = optimisation == null ? null : optimisation.block();
    if (optimisation != null
        && options != null
        && dimension > 0
        && RELAXED.stream().noneMatch(options::has)) {
      String message = "OPTGEOM does not say what to relax, so the cell is relaxed too";
      findings.add(ValidationCodes.BARE_OPTGEOM, optimisation.span(), message);
    }
  }
}
