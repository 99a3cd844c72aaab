package org.cryio.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cryio.basis.BasisFile;
import org.cryio.basis.BasisSet;
import org.cryio.basis.internal.BasisFolder;
import org.cryio.cli.Console;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.ArchivedFile;
import org.cryio.cli.archive.Families;
import org.cryio.cli.archive.Link;
import org.cryio.cli.archive.Node;
import org.cryio.cli.archive.RunContent;
import org.cryio.cli.archive.RunFiles;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.Unpacked;
import org.cryio.convert.internal.Sources;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.StructureData;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.Parameters;
import org.cryio.parameters.internal.DeckFormat;
import org.cryio.prediction.internal.BasisLibrary;
import org.cryio.prepare.Preparation;
import org.cryio.prepare.internal.PrepareCodes;
import org.cryio.prepare.internal.PrepareNote;
import org.cryio.run.Immigration;
import org.cryio.run.RunInputs;
import org.cryio.run.internal.Recogniser;
import org.cryio.structure.Kind;
import org.cryio.structure.Kinds;
import org.cryio.structure.Structure;
import org.cryio.structure.internal.KindsData;
import org.cryio.text.CryioException;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds what the arguments of {@code prepare} name: files first, then things in the archive. */
final class PrepareSources implements AutoCloseable {
  private final Console console;
  private final ArchiveOption where;
  private @Nullable Archive archive;
  private @Nullable Unpacked unpacked;

  PrepareSources(Console console, ArchiveOption where) {
    this.console = console;
    this.where = where;
  }

  /** Reads parameters, which may lack k points here, or a deck. */
  Document settings(String path) {
    try (Input input = console.open(path)) {
      FileKind kind = Recogniser.require(input);
      if (kind != FileKind.PARAMETERS && kind != FileKind.D12) {
        throw Companions.wrongKind(path, kind, "--parameters needs parameters or a deck");
      }
      return kind == FileKind.PARAMETERS
          ? DeckFormat.looseParameters(input)
          : DeckFormat.read(input, kind);
    }
  }

  /** Returns a deck's settings without what belongs to its own geometry. */
  Parameters parameters(Document settings, String path, boolean hasKinds) {
    if (!(settings instanceof DeckDocument deck)) {
      return (Parameters) settings;
    }
    if (deck.parameters().get("geometry.edits") != null) {
      warn(
          path,
          "this deck's geometry edits were left out",
          "Give the edited cell as the structure.");
    }
    if (!deck.atomProps().isEmpty() && !hasKinds) {
      warn(
          path,
          "this deck's ATOMSPIN, FRAGMENT, GHOSTS and CHEMOD were left out",
          "Give them by kind, with --kinds.");
    }
    return deck.parameters().without("geometry.structure").without("geometry.edits");
  }

  GeometryFile geometry(String name, @Nullable String block, boolean hasKinds) {
    RunRow run = run(name);
    if (run != null) {
      RunContent content = archive().runs().content(run);
      Node kinds = content.node(Link.Direction.INPUT, Link.KINDS);
      warnOfLostKinds(
          "run " + name, hasKinds || kinds == null ? null : KindsData.kinds(kinds.data()));
      Structure structure = archive().runs().structure(run);
      // Only crystals and slabs are searched, so the others need their run's operators.
      Node symmetry =
          structure.dimensionality() < 2
              ? content.node(Link.Direction.OUTPUT, Link.SYMMETRY)
              : null;
      return GeometryFile.of(
          structure, symmetry == null ? null : StructureData.symmetry(symmetry.data()));
    }
    GeometryFile file = Companions.geometry(console, name, block);
    if (!isRun(name)) {
      return file;
    }
    RunInputs inputs = Immigration.readOne(Path.of(name)).inputs();
    warnOfLostKinds(name, hasKinds ? null : inputs.kinds());
    return Sources.withKindsOf(file, inputs.structure());
  }

  private void warnOfLostKinds(String run, @Nullable Kinds kinds) {
    if (kinds != null
        && kinds.kinds().stream().anyMatch(kind -> !kind.equals(Kind.of(kind.name())))) {
      warn(
          run,
          "this run's ATOMSPIN, FRAGMENT, GHOSTS and CHEMOD were left out",
          "Give them with --kinds; its kinds are " + String.join(", ", kinds.names()) + ".");
    }
  }

  /** Returns what the record of the inputs calls a file or an archived run. */
  String source(String name) {
    RunRow run = run(name);
    return run == null ? name : PrepareNote.RUN + run.uuid();
  }

  private static boolean isRun(String name) {
    Path path = Path.of(name);
    if (!Files.isRegularFile(path)) {
      return Files.isDirectory(path);
    }
    try (Input input = Input.open(path)) {
      return Recogniser.kind(input) == FileKind.STDOUT;
    }
  }

  /** Takes a folder or file of sets, a family, or one of CRYSTAL's libraries, in that order. */
  Preparation withBasis(Preparation preparation, String name) {
    Path path = Path.of(name);
    if (Files.exists(path)) {
      return preparation.withBasisSets(
          Files.isDirectory(path) ? reported(BasisFolder.read(path)) : sets(name));
    } else if (archive().families().has(name)) {
      return preparation.withBasisSets(archive().families().sets(name));
    }
    BasisLibrary library = BasisLibrary.named(name);
    if (library != null) {
      return preparation.withBasisName(library.name());
    }
    List<String> known =
        new ArrayList<>(archive().families().all().stream().map(Families.Family::name).toList());
    known.addAll(BasisLibrary.names());
    String meant = Spelling.closest(name, known);
    throw new CryioException(
        PrepareCodes.BASIS_CHOICE
            .at("", Span.NONE, "'" + name + "' is no file, folder, family or built-in basis")
            .withHint(
                meant != null
                    ? "Did you mean " + meant + "?"
                    : "The families and built-in names are " + String.join(", ", known) + "."));
  }

  private List<BasisSet> sets(String path) {
    Document document = console.read(path, ReadOptions.DEFAULTS);
    if (document instanceof BasisFile file) {
      return reported(file);
    } else if (document instanceof DeckDocument deck) {
      return deck.basisSets();
    }
    throw Companions.wrongKind(path, document.kind(), "--basis needs basis sets");
  }

  private List<BasisSet> reported(BasisFile file) {
    file.warnings().forEach(console::report);
    return file.basisSets();
  }

  Preparation withWavefunction(Preparation preparation, String name) {
    RunRow run = run(name);
    if (run == null) {
      return preparation.withWavefunction(Path.of(name), name);
    }
    unpacked = Unpacked.of(archive(), run);
    for (ArchivedFile file : archive().files().of(run)) {
      // A large wavefunction is only recorded, and comes from where the run left it.
      if (file.role().equals(ArchivedFile.WAVEFUNCTION) && !file.stored()) {
        archive().files().write(file, RunFiles.target(unpacked.folder(), file));
      }
    }
    return preparation.withWavefunction(unpacked.log(), source(name));
  }

  /** Returns the run that a name stands for, unless it is a path. */
  private @Nullable RunRow run(String name) {
    boolean id = name.matches("\\d+|[0-9a-fA-F-]{8,36}") && !Files.exists(Path.of(name));
    return id ? archive().runs().get(name) : null;
  }

  private Archive archive() {
    if (archive == null) {
      archive = where.open(console);
    }
    return archive;
  }

  private void warn(String file, String message, String hint) {
    console.report(
        PrepareCodes.CONFLICT
            .at(file, Span.NONE, message)
            .withSeverity(Severity.WARNING)
            .withHint(hint));
  }

  @Override
  public void close() {
    if (unpacked != null) {
      unpacked.close();
    }
    if (archive != null) {
      archive.close();
    }
  }
}
