package org.cryio.cli.mock;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.cryio.deck.Deck;
import org.cryio.deck.internal.DeckReader;
import org.cryio.prediction.internal.External;
import org.cryio.text.CryioException;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.cryio.text.internal.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The mock executable. Like {@code crystal} it reads its deck from standard input; under an MPI
 * launcher, like {@code Pcrystal}, it opens INPUT and logs to standard error; given a job's name it
 * acts as {@code runcry}.
 */
public final class Mock {
  private final Path folder;
  private final Map<String, String> environment;

  private Mock(Path folder, Map<String, String> environment) {
    this.folder = folder;
    this.environment = environment;
  }

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.in, System.out, System.err, System.getenv()));
  }

  /** Runs in the current folder, and returns the process status. */
  public static int run(
      List<String> arguments,
      InputStream in,
      PrintStream out,
      PrintStream err,
      Map<String, String> environment) {
    Mock mock = new Mock(Path.of("").toAbsolutePath(), environment);
    try {
      if (!arguments.isEmpty()) {
        return mock.asRuncry(arguments.get(0), arguments.size() > 1 ? arguments.get(1) : null);
      }
      String rank = mock.first("OMPI_COMM_WORLD_RANK", "PMI_RANK", "PMIX_RANK");
      if (rank == null && mock.first("SLURM_STEP_NUM_TASKS") != null) {
        rank = mock.first("SLURM_PROCID");
      }
      return rank == null
          ? mock.calculate(Input.of("INPUT", in).text(), out)
          : mock.asRank(rank, err);
    } catch (IOException e) {
      err.println("cryio mock: " + TextCodes.reason(e));
    } catch (CryioException | IllegalArgumentException e) {
      err.println("cryio mock: " + e.getMessage());
    }
    return 1;
  }

  private int asRank(String rank, PrintStream log) throws IOException {
    String size = first("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS");
    log.print(Layout.line(" PROCESS %12s  OF %12s  WORKING", rank, size == null ? "1" : size));
    return rank.equals("0") ? calculate(text("INPUT"), log) : 0;
  }

  private int asRuncry(String job, @Nullable String guess) throws IOException {
    TextFile deck = text(job + ".d12");
    copyIfThere(job + ".gui", "fort.34");
    if (guess != null) {
      copyIfThere(guess + ".f9", "fort.20");
    }
    try (PrintStream log =
        new PrintStream(Files.newOutputStream(folder.resolve(job + ".out")), true, UTF_8)) {
      log.println(deck.text().stripTrailing());
      return calculate(deck, log);
    } finally {
      copyIfThere("fort.9", job + ".f9");
      Files.deleteIfExists(folder.resolve("fort.9"));
    }
  }

  private int calculate(TextFile text, PrintStream log) throws IOException {
    Deck deck = DeckReader.read(text);
    External geometry = External.beside(deck, folder.resolve("INPUT"));
    String recordings = first("CRYIO_MOCK_RECORDINGS");
    if (recordings != null) {
      return Replay.play(Path.of(recordings), deck, geometry, folder, log);
    }
    return new Simulation(deck, geometry, Behaviour.of(environment), folder, log).run();
  }

  private TextFile text(String name) {
    try (Input input = Input.open(folder.resolve(name), name)) {
      return input.text();
    }
  }

  private void copyIfThere(String from, String to) throws IOException {
    if (Files.exists(folder.resolve(from))) {
      Files.copy(folder.resolve(from), folder.resolve(to), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private @Nullable String first(String... variables) {
    for (String variable : variables) {
      if (!environment.getOrDefault(variable, "").isEmpty()) {
        return environment.get(variable);
      }
    }
    return null;
  }
}
