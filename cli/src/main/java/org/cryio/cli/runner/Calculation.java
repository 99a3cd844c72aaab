package org.cryio.cli.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cryio.cli.archive.Link;
import org.cryio.deck.Deck;
import org.cryio.deck.internal.DeckReader;
import org.cryio.prediction.internal.External;
import org.cryio.prediction.internal.SideFiles;
import org.cryio.prepare.internal.PrepareNote;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Span;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.cryio.text.internal.TextFile;
import org.cryio.validation.internal.Validator;
import org.jspecify.annotations.Nullable;

/**
 * What is to be run: a deck and the files that it needs.
 *
 * @param source the deck's path
 * @param deck its text, as CRYSTAL can read it
 * @param geometry the text of fort.34, for an EXTERNAL deck
 * @param extras other files to copy in, by the name that CRYSTAL expects
 * @param kindNames the user's name for each atom's kind; empty if there are none
 * @param origins the uuids of the runs that inputs were taken from, by the label of their link
 */
public record Calculation(
    String label,
    Path source,
    String deck,
    @Nullable String geometry,
    Map<String, Path> extras,
    List<String> kindNames,
    Map<String, String> origins) {

  static final String GUESS = "fort.20";

  /** For each file that a deck may read, its job's own name if it has one, then CRYSTAL's name. */
  private static final List<List<String>> RESTART_FILES =
      List.of(
          List.of("STEM.optinfo", "OPTINFO.DAT"),
          List.of("STEM.hessopt", "HESSOPT.DAT"),
          List.of("STEM.freqinfo", "FREQINFO.DAT"),
          List.of("HESSFREQ.DAT"),
          List.of("ELASINFO.DAT"),
          List.of("EOSINFO.DAT"),
          List.of("BORN.DAT"),
          List.of("TENS_IR.DAT"),
          List.of("TENS_RAMAN.DAT"),
          List.of("DIEL.DAT"),
          List.of("SCANPES.DAT"),
          List.of("BASISSETS.DAT"),
          List.of("CONFIGURATIONS.DAT"),
          List.of("POINTCHG.INP"),
          List.of("STEM.f13", "fort.13"),
          List.of("fort.28"),
          List.of("fort.32"),
          List.of("fort.35"),
          List.of("fort.80"));

  private static final List<String> GUESS_NAMES = List.of("STEM.f20", GUESS, "STEM.f9");

  /** Reads a deck, or the folder that holds INPUT or one .d12 file. */
  public static Calculation read(Path path) {
    Path source = Files.isDirectory(path) ? deckIn(path) : path;
    TextFile text;
    try (Input input = Input.open(source)) {
      FileKind kind = Recogniser.require(input);
      if (kind != FileKind.D12 || input.isData()) {
        String found = input.isData() ? "JSON or YAML" : "a " + kind.description();
        throw RunnerCodes.NOTHING_TO_RUN.refuse(
            source.toString(), 0, "this is " + found + ", not a deck that CRYSTAL reads");
      }
      text = input.text();
    }
    Deck deck = DeckReader.read(text);
    SideFiles beside = new SideFiles(source);
    String geometry = null;
    if (External.isNeeded(deck)) {
      try (Input input = Input.open(required(beside, External.NAMES, "EXTERNAL", source))) {
        geometry = plain(input.text());
      }
    }
    Map<String, Path> extras = restartFiles(beside);
    Path guess = beside.find(GUESS_NAMES);
    if (deck.scf().has("GUESSP")) {
      extras.put(GUESS, required(beside, GUESS_NAMES, "GUESSP", source));
    } else if (guess != null
        && text.lines().stream()
            .anyMatch(line -> line.matches("(?i)\\s*(GUES(?!SPAT)|RESTART).*"))) {
      // Otherwise a fort.20 is what an optimisation left behind, and no input of this run.
      extras.put(GUESS, guess);
    }
    // The note is of no use once its geometry has been replaced.
    PrepareNote note = PrepareNote.in(source.resolveSibling(""));
    boolean prepared = geometry != null && note.describes("fort.34", geometry.getBytes(UTF_8));
    return new Calculation(
        label(source, beside),
        source,
        plain(text),
        geometry,
        extras,
        prepared ? note.kindNames() : List.of(),
        prepared && note.structureRun() != null
            ? Map.of(Link.STRUCTURE_FROM, note.structureRun())
            : Map.of());
  }

  /** Returns the files beside a deck that CRYSTAL may read, by the names that it expects. */
  static Map<String, Path> restartFiles(SideFiles beside) {
    Map<String, Path> files = new LinkedHashMap<>();
    for (List<String> names : RESTART_FILES) {
      Path file = beside.find(names);
      if (file != null) {
        files.put(names.get(names.size() - 1), file);
      }
    }
    return files;
  }

  /** Returns what {@code validate} finds in the deck and its geometry. */
  public List<Diagnostic> problems() {
    try (Input input = Input.open(source)) {
      return Validator.validate(input, FileKind.D12, null).diagnostics();
    }
  }

  private static Path deckIn(Path folder) {
    if (Files.isRegularFile(folder.resolve("INPUT"))) {
      return folder.resolve("INPUT");
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> decks =
          files.filter(file -> file.toString().matches("(?is).*\\.d12(\\.(gz|bz2|xz))?")).toList();
      if (decks.size() != 1) {
        throw RunnerCodes.NOTHING_TO_RUN.refuse(
            folder.toString(),
            0,
            "there is no INPUT here, and there are " + decks.size() + " .d12 files");
      }
      return decks.get(0);
    } catch (IOException e) {
      throw TextCodes.cannotRead(folder.toString(), e);
    }
  }

  private static Path required(SideFiles beside, List<String> names, String keyword, Path source) {
    Path file = beside.find(names);
    if (file == null) {
      List<String> usual =
          names.stream().map(beside::named).filter(name -> !name.startsWith("INPUT.")).toList();
      throw new CryioException(
          RunnerCodes.NOTHING_TO_RUN
              .at(
                  source.toString(),
                  Span.NONE,
                  keyword + " needs " + String.join(" or ", usual) + " beside the deck")
              .withHint("Put that file there, or make the folder with `cryio prepare`."));
    }
    return file;
  }

  private static String label(Path source, SideFiles beside) {
    Path folder = source.toAbsolutePath().normalize().getParent();
    String stem = beside.named("STEM");
    return stem.equals("INPUT") && folder != null && folder.getFileName() != null
        ? folder.getFileName().toString()
        : stem;
  }

  static String plain(TextFile text) {
    return String.join("\n", text.lines()) + "\n";
  }
}
