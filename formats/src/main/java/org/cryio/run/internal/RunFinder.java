package org.cryio.run.internal;

import java.util.List;
import java.util.Objects;
import org.cryio.geometry.GeometryFile;
import org.cryio.output.Log;
import org.cryio.run.FoundRun;
import org.cryio.run.Run;
import org.cryio.run.RunFile.Role;
import org.cryio.run.RunInputs;
import org.cryio.run.internal.Item.FileType;
import org.cryio.text.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Gathers the files of each run in one folder. docs/pairing.md gives the rules. */
final class RunFinder {
  private final Folder folder;
  private final Contents contents;
  private final ReadOptions options;
  private final Decks decks;
  private final GeometryFiles geometries;
  private final Wavefunctions wavefunctions;
  private final PropertiesFiles properties;

  /** The logs in a folder such as {@code output} may have their inputs in the folder above. */
  RunFinder(Folder folder, @Nullable RunFinder above, ReadOptions options) {
    this.folder = folder;
    this.options = options;
    contents = folder.contents();
    List<Contents> places = above == null ? List.of(contents) : List.of(contents, above.contents);
    decks = new Decks(places);
    geometries = new GeometryFiles(places);
    wavefunctions = new Wavefunctions(contents);
    properties = new PropertiesFiles(places);
  }

  FoundRun read(Item item, Pairing pairing) {
    LogRuns runs = LogRuns.read(item.path(), options);
    Run run = runs.within(item.path(), () -> folder);
    Log log = Objects.requireNonNull(run.log());
    pairing.add(item, Role.LOG, "a " + item.detail());
    RunInputs inputs;
    if (item.type() == FileType.PROPERTIES_LOG) {
      properties.pairOwnFiles(item, pairing);
      wavefunctions.pairSource(item, run, pairing);
      inputs =
          new RunInputs(
              null,
              null,
              null,
              null,
              List.of(),
              List.of("no log here is of the run that wrote its wavefunction"));
    } else {
      RunDeck deck = decks.pair(item, log, pairing);
      Energies energies = new Energies(run);
      GeometryFile geometry = geometries.pair(item, log, deck, energies, pairing);
      runs.stepFiles().forEach(pairing::add);
      wavefunctions.pair(item, log, energies, pairing);
      for (Item child : properties.pair(item, run, energies, pairing)) {
        pairJobFiles(child, pairing);
      }
      inputs = InputRebuilder.rebuild(log, deck, geometry, pairing.doubts());
    }
    pairJobFiles(item, pairing);
    pairOthers(item, pairing);
    return new FoundRun(item.path(), RunFormat.asFolder(run, List.of()), pairing.files(), inputs);
  }

  private void pairJobFiles(Item log, Pairing pairing) {
    for (JobFiles.Claim claim : folder.jobFiles().claims(log)) {
      Role role =
          switch (claim.file().type()) {
            case ERROR_FILE -> Role.ERROR;
            case SCF_LOG -> Role.SCF_LOG;
            default -> Role.SCHEDULER;
          };
      pairing.add(claim.file(), role, claim.evidence());
    }
  }

  /** Files whose content says nothing to cryio can only go by their names. */
  private void pairOthers(Item log, Pairing pairing) {
    if (contents.isLatestWithItsStem(log)) {
      for (Item item : contents.namedAfter(log)) {
        if (isOther(item, pairing)) {
          pairing.add(item, Role.OTHER, "same stem");
        }
      }
    }
    if (contents.isOnlyOfItsProgram(log)
        && (log.type() == FileType.LOG || contents.logs().size() == 1)) {
      for (Item item : contents.items()) {
        if ((Names.isScratch(item.name()) || Names.isOwn(item.name())) && isOther(item, pairing)) {
          pairing.add(item, Role.OTHER, "a file of the working folder, beside the only log");
        }
      }
    }
  }

  private boolean isOther(Item item, Pairing pairing) {
    return switch (item.type()) {
      case TEXT, BINARY, KNOWN, FRAGMENT -> !pairing.isDecided(item);
      default -> false;
    };
  }
}
