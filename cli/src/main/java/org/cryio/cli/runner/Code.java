package org.cryio.cli.runner;

import java.util.List;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.Letters;

/**
 * A CRYSTAL executable, and how it is started. The launcher, prepend and append texts are the
 * user's own shell code, and go into the job script as they are.
 *
 * @param launcher put before the executable; {@code {tasks}} stands for the number of MPI tasks
 */
public record Code(
    String label,
    String description,
    String executable,
    Style style,
    String launcher,
    String prepend,
    String append,
    Queue scheduler) {

  /** The label of the built-in stand-in for CRYSTAL; also an executable that stands for it. */
  public static final String MOCK = "mock";

  /** How an executable takes its deck. */
  public enum Style {
    /** {@code crystal < INPUT}. */
    SERIAL,
    /** {@code Pcrystal}, under a launcher, which opens INPUT and logs to standard error. */
    MPI,
    /** {@code runcry23 main}, which takes main.d12 and main.gui and writes main.out. */
    RUNCRY
  }

  /** What runs the job script. */
  public enum Queue {
    /** This machine. */
    DIRECT,
    SLURM
  }

  static Code builtInMock() {
    return new Code(
        MOCK,
        "Built-in stand-in for CRYSTAL; its numbers are not physics",
        MOCK,
        Style.SERIAL,
        "",
        "",
        "",
        Queue.DIRECT);
  }

  static Code read(DataNode json) {
    return new Code(
        json.get("label").text(),
        json.get("description").text(),
        json.get("executable").text(),
        Style.valueOf(Letters.upper(json.get("style").text())),
        json.get("launcher").text(),
        json.get("prepend").text(),
        json.get("append").text(),
        Queue.valueOf(Letters.upper(json.get("scheduler").text())));
  }

  /**
   * Returns the {@code #SBATCH} lines of the prepend text, which count only in a script's header.
   */
  List<String> directives() {
    return prepend.lines().map(String::strip).filter(line -> line.startsWith("#SBATCH")).toList();
  }

  /** Returns the launcher, or for the MPI style without one, the scheduler's usual one. */
  public String effectiveLauncher() {
    if (style != Style.MPI || !launcher.isBlank()) {
      return launcher.strip();
    }
    return scheduler == Queue.SLURM ? "srun" : "mpirun -np {tasks}";
  }
}
