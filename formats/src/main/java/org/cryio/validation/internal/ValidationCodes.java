package org.cryio.validation.internal;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The mistakes of meaning. An error becomes a warning where it is not certain. */
public final class ValidationCodes {
  public static final DiagnosticCode TOO_CLOSE =
      new DiagnosticCode(
          "atoms-too-close",
          ERROR,
          "Two nuclei are less than 0.5 Å apart after the last edit. CRYSTAL stops with"
              + " DISTANCE BETWEEN ATOMS TOO SMALL.",
          "List each atom of the asymmetric unit once, and check its coordinates, the"
              + " group's setting and the origin.");
  public static final DiagnosticCode SHORT_DISTANCE =
      new DiagnosticCode(
          "short-distance",
          WARNING,
          "Two nuclei are closer than any bond: 0.7 Å with hydrogen or helium, else 1.05 Å.",
          "Check their coordinates, the units, the group's setting and the origin.");
  public static final DiagnosticCode ROUNDED_THIRD =
      new DiagnosticCode(
          "rounded-third",
          WARNING,
          "A coordinate such as 0.33 in a hexagonal cell is a general position, not a"
              + " third, so symmetry multiplies the atom.",
          "Write at least 10 decimals.");
  public static final DiagnosticCode COLLAPSED_CELL =
      new DiagnosticCode(
          "collapsed-cell",
          ERROR,
          "With IFHR = 1 CRYSTAL takes the second cell parameter for the angle alpha."
              + " Given c instead, it builds a needle of a cell without a word.",
          "For a hexagonal cell 'a c', set IFHR, the second number after CRYSTAL, to 0.");
  public static final DiagnosticCode OTHER_SETTING =
      new DiagnosticCode(
          "other-setting",
          WARNING,
          "In another origin or setting of the group the same coordinates are more"
              + " special, or no longer collide. A group number means the standard setting, and"
              + " IFSO = 0 means origin choice 2.",
          "Check the formula against the source of the coordinates, and name their setting.");
  public static final DiagnosticCode SYMBOL_SPACING =
      new DiagnosticCode(
          "symbol-spacing",
          WARNING,
          "The manual asks for a blank after the lattice letter and between the directions of a symbol.",
          "Write the symbol as in P 21/C or F M 3 M.");
  public static final DiagnosticCode FRACTIONAL_HEIGHT =
      new DiagnosticCode(
          "fractional-height",
          WARNING,
          "Along the directions in which a slab or polymer does not repeat, coordinates are in Å."
              + " Fractions of a box with vacuum flatten it without a word.",
          "Multiply these coordinates by the box's edge, and centre them on 0.");
  public static final DiagnosticCode OFF_CENTRE =
      new DiagnosticCode(
          "off-centre",
          WARNING,
          "The group's operators make a copy of the slab or molecule that does not touch"
              + " it, so it is probably not centred on its symmetry elements.",
          "Move the atoms so that the symmetry elements pass through the origin, or use"
              + " group 1.");
  public static final DiagnosticCode NO_GEOMETRY =
      new DiagnosticCode(
          "no-geometry-file",
          WARNING,
          "The deck takes its geometry from fort.34, and there is none beside it, so the"
              + " cell cannot be checked.",
          "Put the file beside the deck as STEM.gui, STEM.f34 or fort.34.");
  public static final DiagnosticCode NO_BASIS =
      new DiagnosticCode(
          "no-basis-set",
          ERROR,
          "An atom's conventional number has no basis set of the same number. With an ECP"
              + " both are the atomic number plus 200.",
          "Add a basis set with that number before `99 0`, or correct the atom's number.");
  public static final DiagnosticCode REPEATED_BASIS =
      new DiagnosticCode(
          "repeated-basis-set",
          WARNING,
          "Two basis sets bear one conventional number, and only one of them can be used.",
          "Remove one, or add 100 to its number and to that of the atoms that should use it.");
  public static final DiagnosticCode UNKNOWN_LIBRARY =
      new DiagnosticCode(
          "unknown-basis-name",
          WARNING,
          "BASISSET names no built-in set, so CRYSTAL will look for it in BASISSETS.DAT.",
          "Correct the name, or put BASISSETS.DAT beside the deck.");
  public static final DiagnosticCode NOT_IN_LIBRARY =
      new DiagnosticCode(
          "not-in-library",
          ERROR,
          "The basis set named after BASISSET lacks an element. CRYSTAL says that it is"
              + " not implemented, or that the cell is not neutral.",
          "Choose a set that has the element, or give every basis set in the deck.");
  public static final DiagnosticCode SHELL_CHARGE =
      new DiagnosticCode(
          "shell-charge",
          ERROR,
          "A shell starts with more electrons than it holds: 2 for s, 8 for sp, 6 for p,"
              + " 10 for d, 14 for f, and none for g.",
          "Check the order of ITYB LAT NG CHE SCAL, and spread the electrons over the"
              + " shells.");
  public static final DiagnosticCode OPEN_SHELLS =
      new DiagnosticCode(
          "open-shells",
          ERROR,
          "An atom has two partly filled shells of one angular momentum. CRYSTAL stops"
              + " with TOO MANY OPEN SHELLS OF THE SAME SYMMETRY.",
          "Fill the inner shell first, and leave the outer ones empty.");
  public static final DiagnosticCode EMPTY_SHELLS =
      new DiagnosticCode(
          "empty-shells",
          WARNING,
          "A basis set has no electrons, as in an export from the Basis Set Exchange.",
          "Fill in CHE, the fourth number of each shell, with the atom's occupations."
              + " CHARGED is not the cure.");
  public static final DiagnosticCode LONG_CONTRACTION =
      new DiagnosticCode(
          "long-contraction",
          WARNING,
          "The manual allows at most 10 primitives in a shell.",
          "If CRYSTAL refuses it, split the shell or drop its smallest terms.");
  public static final DiagnosticCode NO_BUILT_IN_SHELL =
      new DiagnosticCode(
          "no-built-in-shell",
          ERROR,
          "Shells with ITYB 1 or 2 are Pople's all-electron ones, which exist up to xenon"
              + " and do not go with an ECP.",
          "Give the shell's primitives, with ITYB = 0.");
  public static final DiagnosticCode SHELL_GAP =
      new DiagnosticCode(
          "shell-gap",
          WARNING,
          "Symmetry-adapted Bloch functions need every lower angular momentum beside f or"
              + " g shells.",
          "Add the missing shell, or put NOSYMADA in the SCF block.");
  public static final DiagnosticCode DIFFUSE =
      new DiagnosticCode(
          "diffuse-exponent",
          WARNING,
          "Exponents below about 0.1 make the basis of a solid linearly dependent,"
              + " sometimes only in mid-optimisation. A basis file is judged by CRYSTAL's own"
              + " limit of 0.06.",
          "Drop or raise the exponent, or use a set made for solids; EIGS tests for"
              + " dependence.");
  public static final DiagnosticCode DOUBTFUL_ECP =
      new DiagnosticCode(
          "doubtful-ecp",
          WARNING,
          "A core potential does not seem to belong to its element.",
          "Check the element and the potential; ZNUC is the atomic number less the core"
              + " electrons.");
  public static final DiagnosticCode ECP_POWERS =
      new DiagnosticCode(
          "ecp-powers",
          WARNING,
          "CRYSTAL takes the true power of r, which is 2 less than Gaussian and NWChem"
              + " print. It runs with the wrong ones without a word.",
          "Subtract 2 from the last number of each term, or let `cryio convert --to"
              + " basis` convert the set.");
  public static final DiagnosticCode GHOST_WITH_ECP =
      new DiagnosticCode(
          "ghost-with-ecp",
          WARNING,
          "The manual forbids GHOSTS on an atom with a core potential.",
          "Replace the atom with ATOMSUBS by number 0, and give that number the valence"
              + " shells.");
  public static final DiagnosticCode NOT_NEUTRAL =
      new DiagnosticCode(
          "not-neutral",
          ERROR,
          "The shell charges of a periodic cell do not add up to its nuclear charge."
              + " CRYSTAL stops with UNIT CELL NOT NEUTRAL.",
          "Correct CHE, the fourth number of each shell. If the cell is meant to be"
              + " charged, put CHARGED after `99 0`.");
  public static final DiagnosticCode CHARGED_MOLECULE =
      new DiagnosticCode(
          "charged-molecule",
          WARNING,
          "A molecule's shell charges do not add up to its nuclear charge, so CRYSTAL"
              + " computes an ion.",
          "Correct CHE, the fourth number of each shell. If an ion is meant, put CHARGED"
              + " after `99 0`.");
  public static final DiagnosticCode CHEMOD_COUNT =
      new DiagnosticCode(
          "chemod-count",
          ERROR,
          "CHEMOD takes one charge for each shell of the atom. With too few it reads on"
              + " into the next lines.",
          "Give a charge for every shell, the empty ones too.");
  public static final DiagnosticCode CHEMOD_SYMMETRY =
      new DiagnosticCode(
          "chemod-symmetry",
          ERROR,
          "Equivalent atoms have different shell charges. CRYSTAL stops with SHELL"
              + " CHARGES NOT COMPATIBLE WITH SYMMETRY.",
          "List all equivalent atoms alike, or give them different flags with MODISYMM in"
              + " the geometry block.");
  public static final DiagnosticCode SPIN_SYMMETRY =
      new DiagnosticCode(
          "spin-symmetry",
          ERROR,
          "Equivalent atoms have different spins. CRYSTAL stops with SPIN SETTING NOT"
              + " COMPATIBLE WITH SYMMETRY.",
          "Give the atoms different flags with MODISYMM in the geometry block.");
  public static final DiagnosticCode CLOSED_SHELL =
      new DiagnosticCode(
          "closed-shell-spin",
          ERROR,
          "A spin keyword stands in a closed-shell run. CRYSTAL stops with SPIN"
              + " POLARIZATION NOT ALLOWED.",
          "Add SPIN to the DFT block, or UHF for Hartree-Fock.");
  public static final DiagnosticCode ELECTRON_PARITY =
      new DiagnosticCode(
          "electron-parity",
          WARNING,
          "The number of electrons does not fit the spin state: the excess of alpha"
              + " electrons is odd exactly if their total is.",
          "Check the shell charges and the spin; an odd number needs UHF, or SPIN in the"
              + " DFT block.");
  public static final DiagnosticCode NO_SHRINK =
      new DiagnosticCode(
          "missing-shrink",
          ERROR,
          "A crystal, slab or polymer needs a mesh of k points.",
          "Add SHRINK and a line such as `8 8` before the last END.");
  public static final DiagnosticCode NEEDLESS_SHRINK =
      new DiagnosticCode(
          "needless-shrink",
          WARNING,
          "A molecule has no k points, so SHRINK is ignored.",
          "Remove SHRINK and its numbers, or check that a molecule is meant.");
  public static final DiagnosticCode SHRINK_SYMMETRY =
      new DiagnosticCode(
          "shrink-symmetry",
          ERROR,
          "The factors of SHRINK belong to the primitive vectors, and those that symmetry"
              + " mixes need equal ones. CRYSTAL stops with SHRINK BREAKS SYMMETRY.",
          "Use equal factors; a centred cell nearly always needs them.");
  public static final DiagnosticCode COMPOSITE_BASIS =
      new DiagnosticCode(
          "composite-basis",
          WARNING,
          "The corrections of a 3c method hold only for the basis set that it was fitted"
              + " with.",
          "Name that set after BASISSET.");
  public static final DiagnosticCode BARE_OPTGEOM =
      new DiagnosticCode(
          "bare-optgeom",
          WARNING,
          "Since CRYSTAL14 an OPTGEOM block relaxes the cell as well as the atoms, unless"
              + " it says otherwise.",
          "Say which is meant: add ATOMONLY or FULLOPTG to the block.");
  public static final DiagnosticCode CONFLICT =
      new DiagnosticCode(
          "conflicting-keywords",
          WARNING,
          "Two keywords ask for things that cannot both be done. CRYSTAL may refuse them,"
              + " or silently follow one.",
          "Remove one of them.");
  public static final DiagnosticCode MISSING_KEYWORD =
      new DiagnosticCode(
          "missing-keyword",
          WARNING,
          "A keyword needs another one, without which it fails or does nothing.",
          "Add the other keyword, or remove this one.");
  public static final DiagnosticCode KEYWORD_ORDER =
      new DiagnosticCode(
          "keyword-order",
          WARNING,
          "The manual asks for these keywords in another order.",
          "Move the keyword up.");
  public static final DiagnosticCode REPEATED_KEYWORD =
      new DiagnosticCode(
          "repeated-keyword",
          WARNING,
          "A setting is given twice in one block, with different values.",
          "Remove the one that is not meant.");
  public static final DiagnosticCode MISSING_FILE =
      new DiagnosticCode(
          "missing-file",
          WARNING,
          "A keyword reads a file of an earlier run, and it is not beside the deck."
              + " Without it CRYSTAL stops.",
          "Copy the file there, unless the job script does so; or remove the keyword.");
  public static final DiagnosticCode NOT_IN_RELEASE =
      new DiagnosticCode(
          "not-in-release",
          ERROR,
          "The deck uses something that the release named by --crystal-version lacks.",
          "Use a later release, or do without it.");
  public static final DiagnosticCode EMPTY_RANGE =
      new DiagnosticCode(
          "empty-range",
          WARNING,
          "A range of bands or energies ends before it starts.",
          "Give the lower end first.");

  private ValidationCodes() {}
}
