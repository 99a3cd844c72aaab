package org.cryio.validation.internal;

import java.util.List;
import java.util.Map;
import org.cryio.deck.Block;
import org.cryio.deck.Catalogue;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.prediction.internal.Build;
import org.cryio.prediction.internal.Cell;
import org.cryio.prediction.internal.Fact;
import org.cryio.structure.Mat3;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Span;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Checks block 3: the k points, the spin and the Hamiltonian. */
final class ScfChecks {
  private static final Map<String, String> COMPOSITE_BASES =
      Map.of(
          "scf/HF3C", "MINIX",
          "scf/HFSOL3C", "SOLMINIX",
          "dft/PBEH3C", "DEF2MSVP",
          "dft/HSE3C", "DEF2MSVP",
          "dft/B973C", "MTZVP",
          "dft/PBESOL03C", "SOLDEF2MSVP",
          "dft/HSESOL3C", "SOLDEF2MSVP");

  private final Findings findings;
  private final Deck deck;
  private final KeywordIndex keywords;

  ScfChecks(Findings findings, Deck deck, KeywordIndex keywords) {
    this.findings = findings;
    this.deck = deck;
    this.keywords = keywords;
  }

  void checkMesh(Build build) {
    Keyword shrink = keywords.find("scf/SHRINK");
    int dimension = build.dimension();
    if (shrink == null && dimension > 0) {
      Span end = deck.scf().end();
      String message = "SHRINK is missing, and a periodic system needs its k points";
      boolean oldForm = deck.trailingText().matches("(?s) *\\d+[ ,]+\\d+[ ,]+\\d+\\b.*");
      message += oldForm ? "; only the oldest releases read them after this END" : "";
      boolean certain = !oldForm && !keywords.has("scf/STOP", "scf/ATOMHF");
      findings.add(
          certain,
          ValidationCodes.NO_SHRINK,
          end.line() > 0 ? end : deck.structure().span(),
          message);
    } else if (shrink != null && dimension == 0) {
      findings.add(ValidationCodes.NEEDLESS_SHRINK, shrink.span(), "a molecule has no k points");
    } else if (shrink != null
        && shrink.find("IS1") != null
        && build.known(Fact.OPERATORS, Fact.LATTICE)) {
      List<Value> factors = shrink.rows("IS1").get(0);
      if (build.readings().stream().noneMatch(cell -> keepsMesh(cell, factors))) {
        String message = "the symmetry mixes primitive axes that have different SHRINK factors";
        boolean certain = !keywords.has("scf/NOSYMADA") && build.known(Fact.FRAME);
        findings.add(certain, ValidationCodes.SHRINK_SYMMETRY, factors.get(0).span(), message);
      }
    }
  }

  /** An operator W keeps the points k_i = n_i / s_i if each W_ij s_j / s_i is whole. */
  private static boolean keepsMesh(Cell cell, List<Value> factors) {
    int dimension = cell.lattice().dimension();
    for (SymmetryOperation operator : cell.operators()) {
      Mat3 w = operator.toFractional(cell.lattice().vectors()).rotation();
      for (int n = 0; n < dimension * dimension; n++) {
        int i = n / dimension;
        int j = n % dimension;
        long product = Math.round(w.get(i, j)) * factors.get(j).integer();
        if (product % Math.max(1, factors.get(i).integer()) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Checks the spin keywords, against the number of electrons if that is known. */
  void checkSpin(@Nullable Integer electrons, int dimension) {
    Keyword lock = keywords.find("scf/SPINLOCK", "scf/ROHF");
    if (!keywords.isSpinPolarised()) {
      Keyword refused = keywords.find("scf/ATOMSPIN", "scf/SPINLOCK");
      Keyword idle = keywords.find("scf/SPINLOC2", "scf/BETALOCK", "scf/SPINEDIT", "scf/EXCHGENE");
      Keyword keyword = refused != null ? refused : idle;
      if (keyword != null) {
        String message =
            keyword.name() + " needs a spin-polarised run, and this one is closed-shell";
        findings.add(refused != null, ValidationCodes.CLOSED_SHELL, keyword.span(), message);
      } else if (electrons != null && electrons % 2 != 0 && dimension == 0) {
        String message =
            "the molecule has " + electrons + " electrons, and the run is closed-shell";
        findings.add(ValidationCodes.ELECTRON_PARITY, deck.scf().end(), message);
      }
    } else if (lock != null && lock.listed() && electrons != null && !keywords.has("scf/DOPING")) {
      Value excess = lock.value("NSPIN");
      if ((excess.integer() + electrons) % 2 != 0 || Math.abs(excess.integer()) > electrons) {
        String message =
            electrons + " electrons cannot be split so that alpha less beta is " + excess.integer();
        findings.add(ValidationCodes.ELECTRON_PARITY, excess.span(), message);
      }
    }
  }

  void checkHamiltonian() {
    Keyword dft = keywords.find("scf/DFT");
    Block block = dft == null ? null : dft.block();
    if (dft != null && block != null) {
      checkFunctional(dft, block);
    }
    Value library = deck.basisSets().isEmpty() ? deck.basisName() : null;
    for (Map.Entry<String, String> composite : COMPOSITE_BASES.entrySet()) {
      Keyword method = keywords.find(composite.getKey());
      if (method != null && library != null && !plain(library).equals(composite.getValue())) {
        String fitted =
            composite.getValue().equals("DEF2MSVP") ? "DEF2-MSVP" : composite.getValue();
        String message =
            method.name() + " was fitted with " + fitted + ", not " + library.text().strip();
        findings.add(ValidationCodes.COMPOSITE_BASIS, method.span(), message);
      }
    }
    Keyword automatic = keywords.find("scf/GCPAUTO");
    if (automatic != null && deck.basisName() == null && !deck.basisSets().isEmpty()) {
      String message = "GCPAUTO needs BASISSET: it takes its parameters from the basis set's name";
      findings.add(ValidationCodes.MISSING_KEYWORD, automatic.span(), message);
    }
  }

  private static String plain(Value name) {
    return Letters.upper(name.text().strip()).replace("-", "");
  }

  private void checkFunctional(Keyword dft, Block block) {
    Keyword whole = null;
    Keyword part = null;
    boolean unlisted = false;
    for (Keyword keyword : block.keywords()) {
      unlisted |= !keyword.listed();
      boolean isPart = keyword.choice() != null;
      boolean isWhole = !isPart && keyword.listed() && isFunctional(keyword);
      Keyword rival = isWhole && whole == null ? part : whole;
      if ((isPart || isWhole) && rival != null && !rival.canonical().equals(keyword.canonical())) {
        String message =
            keyword.name()
                + " and "
                + rival.name()
                + " exclude each other: each sets the functional";
        findings.add(ValidationCodes.CONFLICT, keyword.span(), message);
        return;
      }
      whole = isWhole ? keyword : whole;
      part = isPart ? keyword : part;
    }
    if (whole == null && part == null && !unlisted) {
      String message = "DFT needs a functional, or EXCHANGE and CORRELAT";
      findings.add(ValidationCodes.MISSING_KEYWORD, dft.span(), message);
    }
  }

  private static boolean isFunctional(Keyword keyword) {
    Catalogue.Entry entry = Catalogue.find("dft", keyword.canonical());
    return keyword.canonical().equals("LSRSH-PBE")
        || (entry != null && entry.meaning().startsWith("Functional"));
  }
}
