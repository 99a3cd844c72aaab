package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cryio.deck.Deck;
import org.cryio.deck.internal.DeckReader;
import org.cryio.prediction.internal.External;
import org.cryio.prediction.internal.SideFiles;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.internal.DataNode;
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
 */
public record Calculation(
    String label,
    Path source,
    String deck,
    @Nullable String geometry,
    Map<String, Path> extras,
    List<String> kindNames) {

  static final String GUESS = "fort.20";

  /** For each file that a deck may read, the names under which it is looked for. */
  private static final List<List<String>> RESTART_FILES =
      List.of(
          List.of(GUESS, "STEM.f20"),
          List.of("OPTINFO.DAT", "STEM.optinfo"),
          List.of("HESSOPT.DAT", "STEM.hessopt"),
          List.of("FREQINFO.DAT", "STEM.freqinfo"),
          List.of("HESSFREQ.DAT"),
          List.of("ELASINFO.DAT"),
          List.of("EOSINFO.DAT"),
          List.of("BORN.DAT"),
          List.of("TENS_IR.DAT"),
          List.of("TENS_RAMAN.DAT"),
          List.of("DIEL.DAT"),
          List.of("BASISSETS.DAT"),
          List.of("fort.13", "STEM.f13"),
          List.of("fort.28"),
          List.of("fort.80"));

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
    Map<String, Path> extras = new LinkedHashMap<>();
    for (List<String> names : RESTART_FILES) {
      Path file = beside.find(names);
      if (file != null) {
        extras.put(names.get(0), file);
      }
    }
    if (deck.scf().has("GUESSP")) {
      extras.put(GUESS, required(beside, List.of(GUESS, "STEM.f20", "STEM.f9"), "GUESSP", source));
    } else if (text.lines().stream().noneMatch(line -> line.matches("(?i)\\s*(GUESS|RESTART).*"))) {
      // An optimisation leaves a fort.20 behind, which is no input of this run.
      extras.remove(GUESS);
    }
    return new Calculation(
        label(source, beside), source, plain(text), geometry, extras, kindNames(source));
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
      throw RunnerCodes.NOTHING_TO_RUN.refuse(
          source.toString(),
          0,
          keyword
              + " needs one of "
              + String.join(", ", names.stream().map(beside::named).toList())
              + " beside the deck");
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

  /**
   * The names are all that {@code prepare}'s note adds, so a missing or damaged note costs only
   * them.
   */
  private static List<String> kindNames(Path source) {
    try (Input note = Input.open(source.resolveSibling("cryio-inputs.json"))) {
      List<String> names = new ArrayList<>();
      for (DataNode name : note.data().get("structure").get("kinds").list()) {
        names.add(name.text());
      }
      return names;
    } catch (CryioException noNote) {
      return List.of();
    }
  }
}
