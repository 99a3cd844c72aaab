package org.cryio.cli.mock;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.deck.Deck;
import org.cryio.deck.internal.DeckReader;
import org.cryio.prediction.internal.External;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.RunFile;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.LineScanner;

/** Plays back the recorded run whose input means the same as the one given. */
final class Replay {
  private Replay() {}

  static int play(Path recordings, Deck deck, External geometry, Path folder, PrintStream log) {
    List<FoundRun> matches = new ArrayList<>();
    Immigration.find(
        recordings,
        recorded -> {
          if (matches(recorded, deck, geometry)) {
            matches.add(recorded);
          }
        },
        skipped -> {});
    FoundRun chosen =
        matches.stream()
            .min(Comparator.comparing((FoundRun run) -> !run.run().outcome().finished()))
            .orElse(null);
    if (chosen == null) {
      Layout layout = new Layout(log);
      layout.banner(deck.title());
      layout.error("MOCK", "NO RECORDING UNDER " + recordings + " HAS THIS DECK AND GEOMETRY");
      return 1;
    }
    for (RunFile file : chosen.files()) {
      switch (file.role()) {
        case LOG, SCHEDULER -> print(file.path(), log);
        case WAVEFUNCTION -> copy(file.path(), folder.resolve("fort.9"));
        case OUTPUT_GEOMETRY -> copy(file.path(), folder.resolve("fort.34"));
        case STEP, ERROR, SCF_LOG, PROPERTIES_DATA ->
            copy(file.path(), folder.resolve(file.path().getFileName()));
        case OTHER -> {
          if (file.path().getFileName().toString().matches("fort\\.(20|33|79)|\\w+\\.DAT")) {
            copy(file.path(), folder.resolve(file.path().getFileName()));
          }
        }
        default -> {}
      }
    }
    return chosen.run().outcome().finished() ? 0 : 1;
  }

  private static boolean matches(FoundRun recorded, Deck deck, External geometry) {
    Path deckFile =
        recorded.files().stream()
            .filter(file -> file.role() == RunFile.Role.DECK)
            .map(RunFile::path)
            .findFirst()
            .orElse(null);
    if (deckFile == null) {
      return false;
    }
    try (Input input = Input.open(deckFile)) {
      Deck other = DeckReader.read(input.text());
      return Meaning.isSame(deck, other)
          && (!External.isNeeded(deck)
              || Meaning.isSame(geometry.geometry(), External.beside(other, deckFile).geometry()));
    }
  }

  private static void print(Path file, PrintStream log) {
    try (Input input = Input.open(file)) {
      for (LineScanner lines = input.lenientLines(); lines.next(); ) {
        log.write(lines.bytes(), lines.start(), lines.end() - lines.start());
        log.print(lines.terminated() ? "\n" : "");
      }
    }
    log.flush();
  }

  private static void copy(Path from, Path to) {
    AtomicFiles.write(to, out -> Files.copy(from, out));
  }
}
