package org.cryio.cli.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.ManyPaths;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.SymmetrySteps;
import org.cryio.cli.symmetry.SymmetryJob;
import org.cryio.cli.symmetry.SymmetryOutcome;
import org.cryio.cli.symmetry.SymmetryText;
import org.cryio.symmetry.SymmetrySearch;
import org.cryio.text.Diagnostic;
import org.cryio.text.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "symmetry",
    header = "Find a crystal's space group, and its primitive and standard cells.",
    description = {
      "Exit codes in the result: 300 no structure, 301 not periodic in 3D, 302 --idealize without"
          + " --standardize, 303 kind names do not fit, 304 the new cell could not be built, 305 the"
          + " search failed."
    },
    footer = {
      "  cryio symmetry --symprec 0.001 job.out",
      "  cryio symmetry --kind-names Ni1,Ni2,O,O fort.34",
      "  cryio symmetry --standardize --jsonl POSCAR | cryio convert --to cif -"
    })
final class SymmetryCommand extends CryioCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      parameterConsumer = ManyPaths.class,
      description = "Geometry files, decks, logs, run folders or -.")
  List<String> paths;

  @Option(
      names = "--symprec",
      paramLabel = "ANGSTROM",
      description = "How far an atom's image may miss an atom (default: ${DEFAULT-VALUE}).")
  double symprec = SymmetrySearch.DEFAULT_SYMPREC;

  @Option(
      names = "--angle-tolerance",
      paramLabel = "DEG",
      description = "How far the cell's angles may differ (default: judged by --symprec).")
  @Nullable Double angleTolerance;

  @Option(names = "--primitive", description = "Give the smallest cell.")
  boolean primitive;

  @Option(
      names = {"--standardize", "--standardise"},
      description = "Give the conventional cell; with --primitive, its primitive one.")
  boolean standardize;

  @Option(
      names = {"--idealize", "--idealise"},
      description = "Remove the standard cell's distortions.")
  boolean idealize;

  @Option(
      names = "--kind-names",
      paramLabel = "A,B,...",
      description = "One name per atom; different kinds are never equivalent.")
  @Nullable String kindNames;

  @Option(names = "--operations", description = "List the operations as x,y,z triplets.")
  boolean operations;

  @Option(names = "--jsonl", description = "Print one JSON object per input.")
  boolean jsonl;

  @Option(names = "--store", description = "Record the search in the archive.")
  boolean store;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    requirePositive("--symprec", symprec);
    if (angleTolerance != null) {
      requirePositive("--angle-tolerance", angleTolerance);
    }
    List<String> names =
        kindNames == null ? null : List.of(kindNames.strip().split("\\s*,\\s*", -1));
    SymmetryJob job =
        new SymmetryJob(symprec, angleTolerance, primitive, standardize, idealize, names);
    try (Archive archive = store ? where.create(console) : null) {
      return Batch.run(console, paths, jsonl, path -> answer(console, job, archive, path));
    }
  }

  private void requirePositive(String option, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw usage(option + " must be a positive number, not " + value);
    }
  }

  private Answer answer(Console console, SymmetryJob job, @Nullable Archive archive, String path) {
    SymmetryOutcome outcome = job.run(console, path);
    Long id = null;
    if (archive != null && outcome.input() != null) {
      Path file = path.equals(Console.STDIN) ? null : Path.of(path);
      var search =
          new SymmetrySteps.Search(
              file,
              outcome.input(),
              job,
              outcome.exitCode(),
              outcome.exitMessage(),
              outcome.structure(),
              outcome.symmetry());
      id = SymmetrySteps.store(archive, search).id();
    }
    boolean ok = outcome.exitCode() == 0;
    if (jsonl) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>(Json.fields(outcome));
      if (id != null) {
        fields.put("id", id);
      }
      return Answer.json(path, fields).ok(ok);
    }
    String text = SymmetryText.of(path, outcome, symprec, operations);
    String stored =
        id == null ? "" : (ok ? "  stored" : path + ": failure stored") + " as run " + id + "\n";
    List<Diagnostic> problems = outcome.diagnostics();
    return Answer.text(text + stored).withMessages(problems).ok(ok);
  }
}
