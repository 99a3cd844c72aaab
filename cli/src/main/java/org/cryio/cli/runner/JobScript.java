package org.cryio.cli.runner;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cryio.cli.Main;
import org.cryio.cli.mock.Mock;
import org.jspecify.annotations.Nullable;

/** The script that runs in a working folder, and the files through which it reports. */
final class JobScript {
  static final String FILE = "_job.sh";
  static final String LOG = "main.out";
  static final String STDOUT = "_scheduler-stdout.txt";
  static final String STDERR = "_scheduler-stderr.txt";

  /** Written first, with the job's id, in case cryio was killed before it could record that. */
  static final String STARTED = "_job-started";

  /** Left by {@code kill}, for a script that has yet to start. */
  static final String CANCELLED = "_job-cancelled";

  /** Written last, with the executable's status. */
  static final String ENDED = "_job-ended";

  /** The names under which a runcry script is given the job, and the job that holds its guess. */
  static final String RUNCRY_JOB = "main";

  static final String RUNCRY_GUESS = "guess";

  /** Slurm's pattern for the link to an array task's folder. */
  static final String TASK_FOLDER = "%a/";

  private JobScript() {}

  /** Returns the script that runs CRYSTAL. */
  static String calculation(Code code, Allocation allocation, Path folder, boolean hasGuess) {
    String launcher =
        code.effectiveLauncher().replace("{tasks}", Integer.toString(allocation.tasks()));
    String executable =
        code.executable().equals(Code.MOCK)
            ? Shell.line(java(Mock.class, "-XX:TieredStopAtLevel=1"))
            : Shell.quote(code.executable());
    String start = (launcher + " " + executable).strip();
    // Serial builds read standard input and log to standard output; parallel ones use INPUT and
    // standard error.
    String command =
        code.style() == Code.Style.RUNCRY
            ? start + " " + RUNCRY_JOB + (hasGuess ? " " + RUNCRY_GUESS : "")
            : start + " <INPUT >" + LOG + " 2>&1";
    String header =
        code.scheduler() == Code.Queue.SLURM ? header(allocation, code.directives(), "") : null;
    return script(header, folder, code.prepend(), command, code.append());
  }

  /** Returns the script that runs this cryio under Slurm. */
  static String cryio(List<String> arguments, Allocation allocation, Path folder) {
    List<String> command = java(Main.class);
    command.addAll(arguments);
    return script(header(allocation, List.of(), ""), folder, "", Shell.line(command), "");
  }

  /**
   * Returns the script of an array, in whose folder the link {@code N} leads to task N's folder.
   */
  static String array(int tasks, Allocation allocation, List<String> directives) {
    return header(allocation, directives, TASK_FOLDER)
        + "#SBATCH --array=0-"
        + (tasks - 1)
        + (allocation.maxRunning() == null ? "" : "%" + allocation.maxRunning())
        + "\n\n"
        + "exec bash \"$SLURM_ARRAY_TASK_ID/"
        + FILE
        + "\"\n";
  }

  private static String script(
      @Nullable String slurmHeader, Path folder, String before, String command, String after) {
    String id =
        slurmHeader != null
            ? "${SLURM_ARRAY_JOB_ID:-$SLURM_JOB_ID}${SLURM_ARRAY_TASK_ID:+_$SLURM_ARRAY_TASK_ID}"
            : "$$@$(uname -n)";
    String enter = "cd " + Shell.quote(folder.toString()) + " || exit 1\n";
    return (slurmHeader != null ? slurmHeader : "#!/bin/bash\n")
        + "\n"
        + enter
        + "echo \""
        + id
        + "\" >"
        + STARTED
        + "\ntest -e "
        + CANCELLED
        + " && exit 1\n\n"
        + paragraph(before)
        + command
        + "\ncryio_status=$?\n\n"
        + paragraph(after)
        + (before.isBlank() && after.isBlank() ? "" : enter)
        + "echo $cryio_status >"
        + ENDED
        + "\nexit $cryio_status\n";
  }

  private static String paragraph(String text) {
    return text.isBlank() ? "" : text.strip() + "\n\n";
  }

  private static String header(
      Allocation allocation, List<String> directives, String outputFolder) {
    // A requeued job would start over in a used folder, on a fort.34 that it may have replaced.
    List<String> options =
        new ArrayList<>(
            List.of(
                "--no-requeue",
                "--output=" + outputFolder + STDOUT,
                "--error=" + outputFolder + STDERR));
    options.addAll(allocation.slurmOptions());
    // Of two lines that set one option, the later counts.
    return "#!/bin/bash\n#SBATCH --job-name=cryio\n"
        + directives.stream().map(line -> line + "\n").collect(Collectors.joining())
        + options.stream().map(option -> "#SBATCH " + option + "\n").collect(Collectors.joining());
  }

  /** Returns the command that starts a main class of this cryio, on this Java. */
  private static List<String> java(Class<?> main, String... options) {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xms32m", "-Dfile.encoding=UTF-8"));
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", classPath, main.getName()));
    return command;
  }
}
