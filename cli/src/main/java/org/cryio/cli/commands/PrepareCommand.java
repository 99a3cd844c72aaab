package org.cryio.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.cryio.cli.Batch;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.geometry.CellChoice;
import org.cryio.geometry.GeometryFile;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.Parameters;
import org.cryio.prediction.Prediction;
import org.cryio.prepare.Preparation;
import org.cryio.prepare.PreparedInput;
import org.cryio.prepare.internal.PrepareNote;
import org.cryio.text.CryioException;
import org.cryio.text.Document;
import org.cryio.text.Span;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prepare",
    header = "Write a validated INPUT and fort.34 from parameters, a structure and basis sets.",
    footer = {
      "  cryio prepare --parameters p.yaml --structure nio.cif --kinds kinds.yaml --basis sets/ -o nio",
      "  cryio prepare --parameters p.yaml --structure POSCAR --basis POB-TZVP-REV2 --k-spacing 0.2 -o a",
      "  cryio prepare --parameters freq.yaml --structure 12 --wavefunction-from 12 --basis tzvp -o freq"
    })
final class PrepareCommand extends CryioCommand {

  @Option(
      names = "--parameters",
      paramLabel = "FILE",
      required = true,
      description = "The settings as JSON or YAML, or a deck to take them from.")
  String parameters;

  @Option(
      names = "--structure",
      paramLabel = "FILE|ID",
      required = true,
      description =
          "A geometry file or deck, or a log, run folder or archived run for its last geometry.")
  String structure;

  @Option(
      names = "--basis",
      paramLabel = "FAMILY|DIR",
      description = "A folder or file of sets, a family, or a built-in name such as POB-TZVP-REV2.")
  @Nullable String basis;

  @Option(
      names = {"-o", "--out-dir"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write.")
  Path folder;

  @Option(
      names = "--kinds",
      paramLabel = "FILE",
      description = "Spins, fixed atoms, ghosts and shell charges by kind.")
  @Nullable String kinds;

  @Option(
      names = "--k-spacing",
      paramLabel = "1/ANGSTROM",
      description = "Choose SHRINK for this spacing of k points, 2 pi included, such as 0.2.")
  @Nullable Double kSpacing;

  @Option(
      names = "--wavefunction-from",
      paramLabel = "RUN",
      description = "Start from the fort.9 of an archived run, a run folder or a file.")
  @Nullable String wavefunction;

  @Mixin CellOptions cell;

  @Option(
      names = "--force",
      description = "Replace an INPUT or fort.34 that is not as cryio prepared it.")
  boolean force;

  @Option(names = "--dry-run", description = "Print the deck, and write nothing.")
  boolean dryRun;

  @Option(
      names = "--jsonl",
      description = "Print the files, predicted counts and warnings as JSON.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  private int givenAtoms;

  @Override
  protected int run(Console console) {
    cell.check(this::usage);
    if (kSpacing != null && !(kSpacing >= 0.005 && kSpacing <= 100)) {
      throw usage("--k-spacing must be from 0.005 to 100");
    }
    try (PrepareSources sources = new PrepareSources(console, where)) {
      if (!dryRun) {
        requireReplaceable();
      }
      PreparedInput input = preparation(sources, console).build();
      print(input, dryRun ? List.of() : input.write(folder), console);
      return OK;
    } catch (CryioException e) {
      if (jsonl) {
        console.printJson(Batch.row(folder.toString(), Map.of("error", e.diagnostic())));
      }
      throw e;
    }
  }

  private Preparation preparation(PrepareSources sources, Console console) {
    Document settings = sources.settings(parameters);
    Parameters values = sources.parameters(settings, parameters, kinds != null);
    GeometryFile geometry = sources.geometry(structure, cell.block, kinds != null);
    givenAtoms = geometry.structure().size();
    if (values.get("scf.k_points") == null
        && kSpacing == null
        && geometry.structure().dimensionality() > 0) {
      throw new CryioException(
          TextCodes.BAD_VALUE
              .at(parameters, Span.NONE, "'k_points' is a required property [key path: 'scf']")
              .withHint("Add it, such as [8, 8], or give --k-spacing."));
    }
    Preparation next =
        Preparation.of(values, geometry).withStructureSource(sources.source(structure));
    if (basis != null) {
      next = sources.withBasis(next, basis);
    } else if (settings instanceof DeckDocument deck && !deck.basisSets().isEmpty()) {
      next = next.withBasisSets(deck.basisSets());
    } else if (values.get("basis_set.BASISSET") == null) {
      throw usage("give --basis, or name one in the parameters as basis_set.BASISSET");
    }
    CellChoice choice = cell.choice();
    next = choice == null ? next : next.withCell(choice);
    next = kinds == null ? next : next.withKinds(Companions.kinds(console, kinds, geometry));
    next =
        cell.symmetry == null
            ? next
            : next.withSymmetry(Companions.symmetry(console, cell.symmetry));
    next = cell.symprec == null ? next : next.withSymprec(cell.symprec);
    next = cell.noSymmetry ? next.withoutSymmetry() : next;
    next = kSpacing == null ? next : next.withKSpacing(kSpacing);
    return wavefunction == null ? next : sources.withWavefunction(next, wavefunction);
  }

  /** An INPUT or fort.34 of someone's own may be the only copy. */
  private void requireReplaceable() {
    PrepareNote note = PrepareNote.in(folder);
    for (String name : List.of("INPUT", "fort.34")) {
      if (!force && Files.exists(folder.resolve(name)) && !isAsPrepared(note, name)) {
        throw new CryioException(
            TextCodes.CANNOT_WRITE
                .at(
                    folder.resolve(name).toString(),
                    Span.NONE,
                    "this file was not written by `cryio prepare` or has changed since, and was not replaced")
                .withHint("Choose another folder, or give --force."));
      }
    }
  }

  private boolean isAsPrepared(PrepareNote note, String name) {
    try {
      return note.sha256().containsKey(name)
          && note.describes(name, Files.readAllBytes(folder.resolve(name)));
    } catch (IOException e) {
      throw TextCodes.cannotRead(folder.resolve(name).toString(), e);
    }
  }

  private void print(PreparedInput input, List<Path> files, Console console) {
    if (jsonl) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("files", files);
      row.put("predicted", input.predicted());
      row.put("warnings", input.warnings());
      if (dryRun) {
        row.put("deck", input.deck().text());
      }
      console.printJson(Batch.row(folder.toString(), row));
      return;
    }
    input.warnings().forEach(console::report);
    console.out().print(dryRun ? input.deck().text() : folder + ": " + summary(input) + "\n");
    if (!dryRun && input.structure().size() < givenAtoms) {
      console
          .out()
          .println("  This is the primitive cell of the " + givenAtoms + " atoms that were given.");
    }
  }

  private static String summary(PreparedInput input) {
    Prediction predicted = input.predicted();
    StringJoiner facts = new StringJoiner(", ");
    facts.add(Objects.requireNonNullElse(predicted.formula(), input.structure().formula()));
    if (predicted.symbol() != null) {
      facts.add(predicted.symbol());
    }
    count(predicted.nAtoms(), "atom", facts);
    count(predicted.nSymops(), "operator", facts);
    count(predicted.nAo(), "orbital", facts);
    count(predicted.nElectrons(), "electron", facts);
    Object mesh = input.deck().parameters().get("scf.k_points");
    return facts + (mesh == null ? "" : ", k points " + mesh);
  }

  private static void count(@Nullable Integer count, String thing, StringJoiner facts) {
    if (count != null) {
      facts.add(count + " " + thing + (count == 1 ? "" : "s"));
    }
  }
}
