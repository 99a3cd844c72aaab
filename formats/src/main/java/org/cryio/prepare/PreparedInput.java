package org.cryio.prepare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cryio.basis.BasisSet;
import org.cryio.parameters.DeckDocument;
import org.cryio.prediction.Prediction;
import org.cryio.prepare.internal.PrepareNote;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.Diagnostic;
import org.cryio.text.Json;
import org.cryio.text.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** A calculation's validated input, ready to be written. Immutable. */
public final class PreparedInput {
  static final String DECK = "INPUT";
  static final String GEOMETRY = "fort.34";
  private static final String GUESS = "fort.20";
  private static final String RECORD = PrepareNote.FILE;

  /** The content of {@link #RECORD}: what the two files were made of, with the kinds' names. */
  record Inputs(
      Map<String, @Nullable Object> parameters,
      Structure structure,
      Symmetry symmetry,
      @Nullable Kinds kinds,
      AtomProps atomProps,
      List<BasisSet> basisSets,
      @Nullable String structureFrom,
      @Nullable String wavefunctionFrom,
      Map<String, String> sha256) {}

  private final DeckDocument deck;
  private final String fort34;
  private final Inputs inputs;
  private final Prediction predicted;
  private final List<Diagnostic> warnings;
  private final @Nullable Wavefunction wavefunction;

  PreparedInput(
      DeckDocument deck,
      String fort34,
      Inputs inputs,
      Prediction predicted,
      List<Diagnostic> warnings,
      @Nullable Wavefunction wavefunction) {
    this.deck = deck;
    this.fort34 = fort34;
    this.inputs = inputs;
    this.predicted = predicted;
    this.warnings = List.copyOf(warnings);
    this.wavefunction = wavefunction;
  }

  /** Returns the deck, whose geometry is EXTERNAL. */
  public DeckDocument deck() {
    return deck;
  }

  /** Returns the text of fort.34. */
  public String fort34() {
    return fort34;
  }

  /** Returns the cell of fort.34 with its kinds, to which the deck's atom labels refer. */
  public Structure structure() {
    return inputs.structure();
  }

  /** Returns the cartesian operators of fort.34. */
  public Symmetry symmetry() {
    return inputs.symmetry();
  }

  /** Returns the counts that CRYSTAL will print. */
  public Prediction predicted() {
    return predicted;
  }

  /** Returns the changes made to the cell, and the validator's warnings. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /**
   * Writes INPUT, fort.34, any fort.20, and {@code cryio-inputs.json} for the archive. Creates the
   * folder, and replaces files of those names. INPUT comes last, so a folder that has it is whole.
   *
   * @return the files written
   */
  public List<Path> write(Path folder) {
    List<Path> files =
        new ArrayList<>(
            List.of(folder.resolve(DECK), folder.resolve(GEOMETRY), folder.resolve(RECORD)));
    if (wavefunction != null) {
      files.add(folder.resolve(GUESS));
      wavefunction.stage(folder.resolve(GUESS));
    }
    AtomicFiles.write(folder.resolve(RECORD), Json.pretty(inputs));
    AtomicFiles.write(folder.resolve(GEOMETRY), fort34);
    AtomicFiles.write(folder.resolve(DECK), deck.bytes());
    return List.copyOf(files);
  }
}
