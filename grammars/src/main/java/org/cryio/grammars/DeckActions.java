package org.cryio.grammars;

/**
 * What DeckParser.g4 calls. The questions change nothing, since a predicate is asked twice. The
 * other methods look at the line ahead, or take the record just read, and may throw {@link
 * Misread}.
 */
public interface DeckActions {
  /** Moves to the keyword that starts the geometry. */
  void findStructure();

  void beginStructure();

  boolean keywordIs(String canonical);

  int freeCellParameters();

  void beginAtoms(Count atoms);

  boolean basisNameIsNext();

  void beginBasisName();

  boolean basisIsCustom();

  /** Returns whether CRYSTAL, or the deck, gets as far as this block. */
  boolean reaches(String block);

  void beforeBasis();

  void addBasis();

  boolean secondInputIsNext();

  void beginBlock(String name);

  boolean blockGoesOn();

  boolean keywordIsNext();

  /** Judges a line of a block that is neither a keyword nor the block's END. */
  void passOver();

  void terminator();

  void notClosed();

  void endBlock();

  void beforeChoice(String block);

  void beginKeyword();

  /** Returns whether the open keyword's values were typed on its own line. */
  boolean valuesShareLine();

  /** Works out what is due after what has just been read. */
  void advance();

  Due due();

  /** Returns the name of the value or block that is due. */
  String dueName();

  void addRow();

  void addText(String name);

  void addUnknownRow();

  void endKeyword();

  /** Reports the mistake in the open keyword, and moves on to the next keyword. */
  void recover();

  /** Notes that the rest of the deck cannot be read. */
  void giveUp();
}
