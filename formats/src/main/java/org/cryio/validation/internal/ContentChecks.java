package org.cryio.validation.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.basis.BasisSet;
import org.cryio.deck.Deck;
import org.cryio.deck.Value;
import org.cryio.prediction.internal.BasisLibrary;
import org.cryio.prediction.internal.Build;
import org.cryio.prediction.internal.Cell;
import org.cryio.prediction.internal.CorePotentials;
import org.cryio.prediction.internal.Counts;
import org.cryio.prediction.internal.Site;
import org.cryio.text.Span;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Holds the cell's atoms against the basis sets: each needs one, and the charges must cancel. */
final class ContentChecks {
  /** A net charge below the first is rounding; one below the second may pass for it. */
  private static final double NEUTRAL = 1e-4;

  private static final double CHARGED = 0.01;

  /** CRYSTAL's number for a point charge, which brings its own basis. */
  private static final int POINT_CHARGE = 93;

  private final Findings findings;
  private final Deck deck;
  private final KeywordIndex keywords;
  private final KeywordRules rules;
  private final Build build;

  /** The first atom of each number that is in every reading of the cell. */
  private final Map<Integer, Site> kinds = new LinkedHashMap<>();

  ContentChecks(
      Findings findings, Deck deck, KeywordIndex keywords, KeywordRules rules, Build build) {
    this.findings = findings;
    this.deck = deck;
    this.keywords = keywords;
    this.rules = rules;
    this.build = build;
    for (Site site : build.failed() ? List.<Site>of() : build.readings().get(0).sites()) {
      kinds.putIfAbsent(site.number(), site);
    }
    for (Cell cell : build.readings().subList(1, build.readings().size())) {
      kinds.keySet().retainAll(new HashSet<>(cell.sites().stream().map(Site::number).toList()));
    }
  }

  void check(boolean geometryIsSound) {
    Value library = deck.basisName();
    if (library != null && deck.basisSets().isEmpty()) {
      checkLibrary(library);
    } else if (!deck.basisSets().isEmpty()) {
      checkSets();
      checkCoverage();
      boolean shellsAreSound = !findings.hasError(ValidationCodes.SHELL_CHARGE);
      if (geometryIsSound && shellsAreSound && !kinds.isEmpty()) {
        checkNeutrality();
      }
    }
  }

  private void checkSets() {
    BasisSetChecks.checkRepeats(deck.basisSets(), findings);
    boolean solid =
        build.dimension() > 1 || (build.dimension() == Build.UNKNOWN && keywords.has("scf/SHRINK"));
    boolean atomicGuess =
        !keywords.restartsDensity() && !keywords.has("basis/CHEMOD", "scf/CHEMOD");
    for (BasisSet set : deck.basisSets()) {
      boolean used = kinds.containsKey(set.conventionalNumber());
      BasisSetChecks checks =
          new BasisSetChecks(findings, rules, set, used && build.keepsElements());
      checks.checkRecords();
      if (used || kinds.isEmpty()) {
        checks.checkOpenShells(atomicGuess);
        checks.checkDiffuse(solid ? BasisSetChecks.DIFFUSE_IN_A_SOLID : 0);
        if (!keywords.has("scf/NOSYMADA")) {
          checks.checkLadder();
        }
      }
      if (kinds.isEmpty() && deck.basisSets().stream().allMatch(each -> each.electrons() == 0)) {
        checks.checkOccupied();
      }
    }
  }

  private void checkCoverage() {
    Set<Integer> covered = new HashSet<>();
    for (BasisSet set : deck.basisSets()) {
      covered.add(set.conventionalNumber());
    }
    for (Site site : kinds.values()) {
      if (covered.contains(site.number())) {
        continue;
      }
      String message = "there is no basis set for " + BasisSetChecks.name(site.number());
      String hint = ValidationCodes.NO_BASIS.cure();
      for (BasisSet set : deck.basisSets()) {
        if (set.atomicNumber() == site.element() && !kinds.containsKey(set.conventionalNumber())) {
          message += ", only one numbered " + set.conventionalNumber();
          hint =
              "Give the atom the number "
                  + set.conventionalNumber()
                  + ": an atom and its basis set are linked by it.";
          break;
        }
      }
      boolean certain =
          build.keepsElements() && site.element() > 0 && site.number() != POINT_CHARGE;
      findings.add(certain, ValidationCodes.NO_BASIS.at("", place(site), message).withHint(hint));
    }
  }

  private Span place(Site site) {
    return site.source().line() > 0 ? site.source() : deck.structure().span();
  }

  private void checkLibrary(Value typed) {
    String name = Letters.upper(typed.text().strip());
    rules.checkRelease("basisname/".concat(name), name, typed.span());
    BasisLibrary library = BasisLibrary.named(name);
    if (library == null) {
      if (!rules.findsFile(List.of("BASISSETS.DAT"))) {
        String close = Spelling.closest(name, BasisLibrary.names());
        String guess = close == null ? "" : "; did you mean " + close + "?";
        String message = "'" + typed.text().strip() + "' is no built-in basis set" + guess;
        findings.add(ValidationCodes.UNKNOWN_LIBRARY, typed.span(), message);
      }
      return;
    }
    for (Site site : kinds.values()) {
      if (site.element() > 0 && (library.lacks(site.element()) || library.omits(site.element()))) {
        boolean certain = library.lacks(site.element()) && build.keepsElements();
        String verb = certain ? " has no basis set for " : " may have no basis set for ";
        String message = library.name() + verb + BasisSetChecks.name(site.number());
        findings.add(certain, ValidationCodes.NOT_IN_LIBRARY, place(site), message);
      }
    }
  }

  private void checkNeutrality() {
    double least = Double.MAX_VALUE;
    Counts closest = null;
    for (Cell cell : build.readings()) {
      Counts counts = Counts.of(deck, build, cell);
      Double electrons = counts.electrons();
      Double nuclei = counts.nuclearCharge();
      if (electrons != null && electrons == 0 && (nuclei == null || nuclei > 0)) {
        String message = "the cell is not neutral: every shell charge is 0, so it has no electrons";
        findings.add(
            ValidationCodes.NOT_NEUTRAL, culprit(), message, ValidationCodes.EMPTY_SHELLS.cure());
        return;
      } else if (electrons == null || nuclei == null) {
        return;
      } else if (Math.abs(nuclei - electrons) < least) {
        least = Math.abs(nuclei - electrons);
        closest = counts;
      }
    }
    if (closest != null
        && least > NEUTRAL
        && build.keepsProportions()
        && !keywords.has("basis/CHARGED", "scf/CHARGED")) {
      boolean molecule = build.dimension() == 0;
      String message =
          (molecule ? "the molecule" : "the cell")
              + " is not neutral: its shell charges give "
              + amount(closest.electrons())
              + " electrons, and its nuclei need "
              + amount(closest.nuclearCharge())
              + ions();
      boolean certain = least > CHARGED && build.dimension() > 0;
      findings.add(
          certain,
          molecule ? ValidationCodes.CHARGED_MOLECULE : ValidationCodes.NOT_NEUTRAL,
          culprit(),
          message);
    }
  }

  private static String amount(@Nullable Double number) {
    return number == null ? "?" : Decimals.trimmed(number, 4);
  }

  /** Returns the charge that the shells give each kind of atom, such as " (Mg +2, O -1)". */
  private String ions() {
    List<String> ions = new ArrayList<>();
    for (BasisSet set : deck.basisSets()) {
      if (kinds.containsKey(set.conventionalNumber())) {
        double charge = charge(set);
        ions.add(set.element() + (charge > 0 ? " +" : " ") + Decimals.trimmed(charge, 4));
      }
    }
    return " (" + String.join(", ", ions) + ")";
  }

  /** Returns the place of the set in use that is farthest from a neutral atom. */
  private Span culprit() {
    Span span = deck.structure().span();
    double most = -1;
    for (BasisSet set : deck.basisSets()) {
      if (kinds.containsKey(set.conventionalNumber()) && Math.abs(charge(set)) > most) {
        most = Math.abs(charge(set));
        span = set.span();
      }
    }
    return span;
  }

  private static double charge(BasisSet set) {
    Double nucleus = CorePotentials.nuclearCharge(set);
    return nucleus == null ? 0 : nucleus - set.electrons();
  }
}
