package org.cryio.deck.internal;

import static org.cryio.text.Severity.ERROR;
import static org.cryio.text.Severity.WARNING;

import org.cryio.text.internal.DiagnosticCode;

/** The mistakes in a deck's keywords and blocks. */
public final class DeckCodes {
  public static final DiagnosticCode UNKNOWN_KEYWORD =
      new DiagnosticCode(
          "unknown-keyword",
          WARNING,
          "The keyword is not in cryio's catalogue. It may belong to a newer or modified CRYSTAL, so it is kept with the numbers that follow it, unchecked.",
          "Check its spelling against your release's manual.");
  public static final DiagnosticCode MISSPELT_KEYWORD =
      new DiagnosticCode(
          "misspelt-keyword",
          ERROR,
          "The word is one slip of the finger away from a keyword of this block. CRYSTAL stops with KEYWORD NOT ALLOWED.",
          "Correct the spelling.");
  public static final DiagnosticCode WRONG_BLOCK =
      new DiagnosticCode(
          "wrong-block",
          ERROR,
          "The keyword belongs to another block. Where the manual's list for this block may be incomplete, this is a warning.",
          "Move it to its own block.");
  public static final DiagnosticCode MISSING_END =
      new DiagnosticCode(
          "missing-end",
          ERROR,
          "A block is not closed. Every block and sub-block needs an END of its own, so an optimisation has two in a row.",
          "Add END.");
  public static final DiagnosticCode SURPLUS_END =
      new DiagnosticCode(
          "surplus-end",
          ERROR,
          "An END closes its block too early, so CRYSTAL takes what follows for the next block, or ignores it.",
          "Remove this END.");
  public static final DiagnosticCode END_AFTER_BASIS_NAME =
      new DiagnosticCode(
          "end-after-basis-name",
          ERROR,
          "The SCF block starts right after the name of a BASISSET, so an END there closes it. CRYSTAL ignores all the rest and silently runs Hartree-Fock.",
          "Remove this END: BASISSET needs neither END nor `99 0`.");
  public static final DiagnosticCode END_BEFORE_BASISSET =
      new DiagnosticCode(
          "end-before-basisset",
          WARNING,
          "BASISSET takes the place of the geometry block's END. After that END, CRYSTAL probably tries to read the word as a basis set, and fails.",
          "Remove this END.");
  public static final DiagnosticCode AFTER_LAST_END =
      new DiagnosticCode(
          "after-last-end",
          WARNING,
          "Keywords follow the place where CRYSTAL stops reading, so they have no effect.",
          "If they are meant to count, remove the END that comes too early.");
  public static final DiagnosticCode MISSING_GEOMETRY =
      new DiagnosticCode(
          "missing-geometry",
          ERROR,
          "A deck's first line is its title, and its second is CRYSTAL, SLAB, POLYMER, HELIX, MOLECULE or EXTERNAL.",
          "Give the deck exactly one title line, and then its geometry.");
  public static final DiagnosticCode MISSING_BASIS =
      new DiagnosticCode(
          "missing-basis-block",
          ERROR,
          "Neither basis sets nor BASISSET follow the geometry block.",
          "Add basis sets, `99 0` and END; or put BASISSET and a name in place of the geometry block's END.");
  public static final DiagnosticCode CELL_MISREAD =
      new DiagnosticCode(
          "cell-misread",
          WARNING,
          "CRYSTAL reads only the cell parameters that the group leaves free. Given more, it takes the first ones and silently builds another cell.",
          "Give only the free parameters.");
  public static final DiagnosticCode VALUES_BESIDE_KEYWORD =
      new DiagnosticCode(
          "values-beside-keyword",
          ERROR,
          "A keyword's values stand on its own line. CRYSTAL ignores them there, and reads the next line.",
          "Move the values to a line of their own.");
  public static final DiagnosticCode BLANK_LINE =
      new DiagnosticCode(
          "blank-line",
          ERROR,
          "CRYSTAL takes a blank line where a keyword is due for an empty keyword, and stops with KEYWORD NOT ALLOWED.",
          "Remove the blank line.");
  public static final DiagnosticCode COMMENT_LINE =
      new DiagnosticCode(
          "comment-line",
          WARNING,
          "CRYSTAL has no comment lines; a deck with them runs only if a script strips them first.",
          "Remove such lines, or move the text to the end of a line of numbers.");
  public static final DiagnosticCode INDENTED_KEYWORD =
      new DiagnosticCode(
          "indented-keyword",
          WARNING,
          "The manual wants keywords to start in the first column.",
          "Remove the blanks before the keywords.");
  public static final DiagnosticCode UNSURE_RECORDS =
      new DiagnosticCode(
          "unsure-records",
          WARNING,
          "The values after this keyword are not those that cryio expects, but the manual leaves them open. They are kept unchecked.",
          "Compare them with your release's manual.");

  private DeckCodes() {}
}
