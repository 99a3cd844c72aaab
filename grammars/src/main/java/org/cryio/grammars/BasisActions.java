package org.cryio.grammars;

/**
 * What BasisRules.g4 calls. A {@code before} method throws {@link Misread} if the next line is
 * plainly of another sort. A {@code begin} or {@code add} method takes the record just read.
 */
public interface BasisActions {
  void beginSets();

  boolean setIsNext();

  /** As {@link #setIsNext}, where names, references and keywords may stand between the sets. */
  boolean setIsNextInFile();

  void beforeEndOfSets();

  void endSets();

  /** Reports that {@code 99 0} is missing. */
  void notClosed();

  /** Judges a line of a basis file that belongs to no set. */
  void betweenSets();

  void beforeSet();

  void beginSet(Count shells);

  void endSet();

  void beforeShell();

  void beginShell(Count primitives);

  void endShell();

  void beforePrimitive();

  void addPrimitive();

  void beforeEcp();

  void beginEcp();

  boolean ecpIs(String keyword);

  void addConvention();

  /** Takes an ECP's first record, and returns the number of its terms. */
  Count countTerms();

  void beforeTerm();

  void addTerm();

  void endEcp();

  /** Reports the mistake in the open set, and moves on to the next set. */
  void recover();
}
