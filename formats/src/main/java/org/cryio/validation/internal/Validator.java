package org.cryio.validation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.basis.internal.BasisFormat;
import org.cryio.basis.internal.BasisText;
import org.cryio.deck.Deck;
import org.cryio.deck.PropertiesDeck;
import org.cryio.deck.internal.DeckReader;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.GeometryFormat;
import org.cryio.parameters.internal.DeckFormat;
import org.cryio.prediction.Prediction;
import org.cryio.prediction.Prediction.Omission;
import org.cryio.prediction.Release;
import org.cryio.prediction.internal.External;
import org.cryio.prediction.internal.SideFiles;
import org.cryio.text.CryioException;
import org.cryio.text.FileKind;
import org.cryio.text.Span;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.cryio.text.internal.TextFile;
import org.cryio.validation.Report;
import org.jspecify.annotations.Nullable;

/** Validates one file of a known kind. */
public final class Validator {
  private final Input input;
  private final @Nullable Release release;
  private final @Nullable SideFiles folder;
  private final Findings findings;

  private Validator(Input input, @Nullable Release release) {
    this.input = input;
    this.release = release;
    Path path = input.path();
    folder = path == null ? null : new SideFiles(path);
    findings = new Findings(input.name());
  }

  /**
   * Reports a file's mistakes, however damaged it is; with a release, also what that release lacks.
   *
   * @throws CryioException if the kind is not one of CRYSTAL's inputs
   */
  public static Report validate(Input input, FileKind kind, @Nullable Release release) {
    Validator validator = new Validator(input, release);
    try {
      return validator.findings.report(kind, validator.check(kind));
    } catch (CryioException e) {
      if (e.diagnostic().code().equals(TextCodes.WRONG_KIND.id())) {
        throw e;
      }
      validator.findings.addAll(e.diagnostics());
      return validator.findings.report(kind, null);
    }
  }

  /**
   * Validates a deck and its fort.34 before they are written; restart files are sought if there is
   * a path.
   */
  public static Report inMemory(
      String deckName,
      String deckText,
      String fort34Name,
      String fort34Text,
      @Nullable Path deckPath) {
    Findings findings = new Findings(deckName);
    Deck deck = DeckReader.read(TextFile.of(deckName, deckText));
    SideFiles folder = deckPath == null ? null : new SideFiles(deckPath);
    External external = External.of(Input.of(fort34Name, fort34Text));
    Prediction predicted = DeckChecks.check(deck, external, folder, null, findings);
    return findings.report(FileKind.D12, predicted);
  }

  private @Nullable Prediction check(FileKind kind) {
    switch (kind) {
      case D12, D3, PARAMETERS -> {
        return deck(kind);
      }
      case BASIS -> basis();
      case GUI, CIF, POSCAR, XYZ, STRUCTURE, SYMMETRY, KINDS -> {
        if (GeometryFormat.read(input, kind) instanceof GeometryFile file) {
          return GeometryChecks.check(file, input.text(), findings);
        }
      }
      default ->
          throw new CryioException(
              TextCodes.WRONG_KIND
                  .refuse(input.name(), 0, "this is a " + kind.description() + ", not an input")
                  .diagnostic()
                  .withHint("`cryio status` judges a run, and `cryio parse` reads its files."));
    }
    return null;
  }

  private @Nullable Prediction deck(FileKind kind) {
    DeckFormat.Examination read = DeckFormat.examine(input, kind);
    findings.locateBy(read.sourceMap());
    PropertiesDeck properties = read.properties();
    if (properties != null) {
      findings.addAll(properties.diagnostics());
      if (properties.complete()) {
        PropertiesChecks.check(
            properties.properties(), new KeywordRules(findings, folder, release), findings);
      }
    }
    Deck deck = read.deck();
    if (deck == null) {
      return null;
    } else if (kind == FileKind.PARAMETERS && External.isNeeded(deck)) {
      findings.addAll(deck.diagnostics());
      new DeckChecks(findings, deck, null, release).runOnSettings();
      return null;
    }
    Prediction predicted =
        DeckChecks.check(deck, External.beside(deck, input.path()), folder, release, findings);
    return predicted == null || !input.isData() ? predicted : located(predicted);
  }

  /**
   * Gives the omissions the lines of the JSON or YAML file, for those of the deck written from it.
   */
  private Prediction located(Prediction p) {
    List<Omission> omitted = new ArrayList<>();
    for (Omission omission : p.omitted()) {
      int line = omission.line() == null ? 0 : findings.lineInFile(omission.line());
      omitted.add(
          new Omission(
              omission.figures(), omission.keyword(), line == 0 ? null : line, omission.reason()));
    }
    return new Prediction(
        p.formula(),
        p.dimensionality(),
        p.spaceGroup(),
        p.symbol(),
        p.nAtoms(),
        p.nSymops(),
        p.nShells(),
        p.nAo(),
        p.nElectrons(),
        p.volume(),
        p.area(),
        p.shortestDistance(),
        omitted);
  }

  private void basis() {
    BasisText.Result result = BasisFormat.examine(input);
    findings.addAll(result.diagnostics());
    List<BasisSet> sets = result.sets();
    if (result.diagnostics().stream().anyMatch(problem -> problem.isError())) {
      return;
    } else if (sets.isEmpty()) {
      findings.add(ValidationCodes.NO_BASIS, Span.NONE, "the file holds no basis set");
    }
    BasisSetChecks.checkRepeats(sets, findings);
    for (BasisSet set : sets) {
      BasisSetChecks checks =
          new BasisSetChecks(findings, new KeywordRules(findings, null, release), set, true);
      checks.checkRecords();
      checks.checkOpenShells(false);
      checks.checkLadder();
      checks.checkOccupied();
      checks.checkDiffuse(BasisSetChecks.DIFFUSE);
    }
  }
}
