package org.cryio.validation.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cryio.basis.BasisSet;
import org.cryio.basis.Ecp;
import org.cryio.basis.Shell;
import org.cryio.prediction.internal.CorePotentials;
import org.cryio.structure.Elements;
import org.cryio.text.Span;
import org.cryio.text.internal.Decimals;

/** What can be wrong with a basis set by itself. */
final class BasisSetChecks {
  /** Below this exponent, in 1/bohr², solids often turn out linearly dependent. */
  static final double DIFFUSE_IN_A_SOLID = 0.1;

  /** Below this one CRYSTAL itself warns. */
  static final double DIFFUSE = 0.06;

  /** The manual allows only 6 for d shells, but sets with more are in daily use. */
  private static final int MOST_PRIMITIVES = 10;

  private static final int LAST_POPLE = 54;
  private static final String LETTERS = "spdfg";

  private final Findings findings;
  private final KeywordRules rules;
  private final BasisSet set;
  private final boolean inUse;

  /** The mistakes of a set that no atom is known to use are only warnings. */
  BasisSetChecks(Findings findings, KeywordRules rules, BasisSet set, boolean inUse) {
    this.findings = findings;
    this.rules = rules;
    this.set = set;
    this.inUse = inUse;
  }

  /** Returns the words for a set or its atoms, such as "Ni (228)". */
  static String name(int conventionalNumber) {
    int element = Math.floorMod(conventionalNumber, 100);
    String symbol = element == 0 ? "a ghost" : Elements.symbol(element);
    return symbol + " (" + conventionalNumber + ")";
  }

  static void checkRepeats(List<BasisSet> sets, Findings findings) {
    Set<Integer> seen = new HashSet<>();
    for (BasisSet set : sets) {
      if (!seen.add(set.conventionalNumber())) {
        String message = "this is a second basis set for " + name(set.conventionalNumber());
        findings.add(ValidationCodes.REPEATED_BASIS, set.span(), message);
      }
    }
  }

  /** Checks each shell and the potential. */
  void checkRecords() {
    for (Shell shell : set.shells()) {
      checkShell(shell);
    }
    Ecp ecp = set.ecp();
    if (ecp != null) {
      rules.checkRelease("ecp/".concat(ecp.keyword()), ecp.keyword(), ecp.span());
      checkPotential(ecp);
    }
  }

  private void checkShell(Shell shell) {
    Shell.Kind kind = shell.kind();
    if (shell.charge() > kind.capacity() + 1e-6 || shell.charge() < 0) {
      String room = kind.capacity() == 0 ? "must start empty" : "holds 0 to " + kind.capacity();
      String message =
          "this "
              + kind.label()
              + " shell of "
              + set.element()
              + " is given "
              + Decimals.trimmed(shell.charge(), 4)
              + " electrons, and "
              + room;
      findings.add(inUse, ValidationCodes.SHELL_CHARGE, shell.span(), message);
    }
    if (kind == Shell.Kind.G) {
      rules.checkRelease("shell/G", "a g shell", shell.span());
    }
    if (shell.type() == 0 && kind.lat() <= 3 && shell.contraction() > MOST_PRIMITIVES) {
      String message =
          "this "
              + kind.label()
              + " shell has "
              + shell.contraction()
              + " primitives, and the manual allows at most "
              + MOST_PRIMITIVES;
      findings.add(ValidationCodes.LONG_CONTRACTION, shell.span(), message);
    }
    if (shell.type() != 0 && (set.ecp() != null || set.atomicNumber() > LAST_POPLE)) {
      String why = set.ecp() != null ? "are all-electron, and this set has an ECP" : "end at xenon";
      findings.add(
          inUse && set.atomicNumber() > LAST_POPLE,
          ValidationCodes.NO_BUILT_IN_SHELL,
          shell.span(),
          "Pople's shells " + why);
    }
  }

  private void checkPotential(Ecp ecp) {
    Double charge = ecp.nuclearCharge();
    if (CorePotentials.lacks(ecp.keyword(), set.atomicNumber())) {
      String message = "the manual lists no " + ecp.keyword() + " potential for " + set.element();
      findings.add(ValidationCodes.DOUBTFUL_ECP, ecp.span(), message);
    } else if (charge != null
        && set.atomicNumber() > 0
        && (charge <= 0 || charge >= set.atomicNumber() + 1)) {
      String message =
          "ZNUC is "
              + Decimals.trimmed(charge, 4)
              + ", and "
              + set.element()
              + " has "
              + set.atomicNumber()
              + " protons";
      findings.add(ValidationCodes.DOUBTFUL_ECP, ecp.span(), message);
    }
    int terms = 0;
    int squares = 0;
    Span first = Span.NONE;
    for (List<Ecp.Term> channel : ecp.channels()) {
      for (Ecp.Term term : channel) {
        if (term.power() < 0) {
          return;
        } else if (term.coefficient() != 0) {
          terms++;
          first = term.power() == 2 && squares++ == 0 ? term.span() : first;
        }
      }
    }
    if (2 * squares > terms) {
      String message =
          squares
              + " of this ECP's "
              + terms
              + " terms have the power 2, as in a Gaussian-style table";
      findings.add(ValidationCodes.ECP_POWERS, first, message);
    }
  }

  /**
   * Checks for several partly filled shells of one kind, which matters only for an atomic guess.
   */
  void checkOpenShells(boolean certain) {
    int[] open = new int[LETTERS.length()];
    for (Shell shell : set.shells()) {
      double charge = shell.charge();
      boolean pOfSp = shell.kind() == Shell.Kind.SP && charge > 2;
      int l = pOfSp ? 1 : Math.max(0, shell.kind().lat() - 1);
      double electrons = pOfSp ? charge - 2 : charge;
      if (electrons > 0 && electrons < 4 * l + 2 && ++open[l] == 2) {
        String message =
            set.element() + " has a second partly filled " + LETTERS.charAt(l) + " shell";
        findings.add(certain && inUse, ValidationCodes.OPEN_SHELLS, shell.span(), message);
      }
    }
  }

  /** Checks that f and g shells come with every lower kind, as symmetry-adapted functions need. */
  void checkLadder() {
    boolean[] present = new boolean[LETTERS.length()];
    for (Shell shell : set.shells()) {
      present[Math.max(0, shell.kind().lat() - 1)] = true;
      present[1] |= shell.kind() == Shell.Kind.SP;
    }
    for (int l = 0; l < (present[4] ? 4 : present[3] ? 3 : 0); l++) {
      if (!present[l]) {
        String highest = present[4] ? "g" : "f";
        String message =
            set.element() + " has " + highest + " shells and no " + LETTERS.charAt(l) + " shell";
        findings.add(ValidationCodes.SHELL_GAP, set.span(), message);
        return;
      }
    }
  }

  /** Points at the set's lowest exponent, if that is below a limit. */
  void checkDiffuse(double limit) {
    double lowest = limit;
    Span span = null;
    for (Shell shell : set.shells()) {
      double scale = shell.scale() > 0 ? shell.scale() * shell.scale() : 1;
      for (Shell.Primitive primitive : shell.primitives()) {
        if (primitive.exponent() * scale < lowest) {
          lowest = primitive.exponent() * scale;
          span = primitive.span();
        }
      }
    }
    if (span != null) {
      String message =
          "the exponent "
              + Decimals.trimmed(lowest, 5)
              + " of "
              + set.element()
              + " is diffuse for a solid";
      findings.add(ValidationCodes.DIFFUSE, span, message);
    }
  }

  /** Checks a set of a basis file for having no electrons at all. */
  void checkOccupied() {
    if (set.atomicNumber() > 0 && set.electrons() == 0) {
      String message = "every shell charge of " + set.element() + " is 0";
      findings.add(ValidationCodes.EMPTY_SHELLS, set.span(), message);
    }
  }
}
