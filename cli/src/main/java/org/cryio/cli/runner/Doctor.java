package org.cryio.cli.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.archive.Archive;
import org.cryio.text.CryioException;

/** Says whether the archive, the codes and the scheduler can be used. It starts no job. */
public final class Doctor {
  /** One thing that was looked at. */
  public record Finding(String subject, boolean ok, String detail) {}

  private final Shell shell;

  public Doctor(Shell shell) {
    this.shell = shell;
  }

  public List<Finding> examine(Path folder) {
    List<Finding> findings = new ArrayList<>();
    findings.add(
        new Finding("java", true, Runtime.version() + " in " + System.getProperty("java.home")));
    for (String tool : List.of("bash", "xargs")) {
      Path path = shell.find(tool);
      findings.add(
          new Finding(
              tool, path != null, path == null ? "not on PATH; jobs need it" : path.toString()));
    }
    List<Code> codes = List.of();
    try (Archive archive = Archive.open(folder)) {
      codes = new Codes(archive).all();
      findings.add(archive(archive));
    } catch (CryioException e) {
      findings.add(new Finding("archive", false, String.valueOf(e.getMessage())));
    }
    codes.forEach(code -> findings.add(code(code)));
    findings.add(slurm(codes.stream().anyMatch(code -> code.scheduler() == Code.Queue.SLURM)));
    return findings;
  }

  private static Finding archive(Archive archive) {
    Path nearest = archive.folder();
    while (Files.notExists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
      return new Finding("archive", false, "cannot write in " + nearest);
    }
    String state = archive.exists() ? "format " + Archive.FORMAT : "to be made on first use";
    return new Finding(
        "archive",
        true,
        archive.folder()
            + ", "
            + state
            + ", "
            + (nearest.toFile().getUsableSpace() >> 20)
            + " MiB free");
  }

  /** Looks for the programs after the prepend text, which may load the module that brings them. */
  private Finding code(Code code) {
    String subject = "code " + code.label();
    List<String> programs = new ArrayList<>();
    if (!code.executable().equals(Code.MOCK)) {
      programs.add(Shell.quote(code.executable()));
    }
    if (!code.effectiveLauncher().isEmpty()) {
      programs.add(code.effectiveLauncher().split("\\s", 2)[0]);
    }
    Shell.Reply syntax =
        shell.ask(
            null,
            List.of(
                "bash",
                "-n",
                "-c",
                JobScript.calculation(code, Allocation.NONE, Path.of("."), false)));
    if (!syntax.ok()) {
      return new Finding(
          subject,
          false,
          "its job script is not valid: " + syntax.err().lines().findFirst().orElse(""));
    }
    // The prepend text may also copy or delete files, so only its settings are tried.
    List<String> settings =
        code.prepend()
            .lines()
            .map(String::strip)
            .filter(line -> line.matches("(module|ml|export|source|\\.|spack load) [^;&|]*"))
            .toList();
    List<String> found = new ArrayList<>();
    for (String program : programs) {
      Shell.Reply reply =
          shell.ask(
              null,
              List.of(
                  "bash",
                  "-c",
                  "{\n:\n"
                      + String.join("\n", settings)
                      + "\n} >/dev/null\np=$(type -P -- "
                      + program
                      + ") && test -x \"$p\" && echo \"$p\""));
      if (!reply.ok()) {
        return new Finding(
            subject, false, program + " is missing or not executable on this machine");
      }
      found.add(reply.out());
    }
    return new Finding(
        subject,
        true,
        code.executable().equals(Code.MOCK) ? "the built-in mock" : String.join(", ", found));
  }

  private Finding slurm(boolean needed) {
    List<String> missing =
        List.of("sbatch", "squeue", "scancel").stream()
            .filter(tool -> shell.find(tool) == null)
            .toList();
    if (!needed) {
      return new Finding(
          "slurm",
          true,
          (missing.isEmpty() ? "installed" : "not installed") + ", and no code uses it");
    } else if (!missing.isEmpty()) {
      return new Finding("slurm", false, String.join(", ", missing) + " not on PATH");
    }
    Shell.Reply queue = shell.ask(null, List.of("squeue", "--noheader", "--name=cryio"));
    if (!queue.ok()) {
      return new Finding("slurm", false, "squeue fails: " + queue.err().replace('\n', ' '));
    }
    boolean accounting =
        shell.ask(null, List.of("sacct", "--noheader", "--allocations", "--name=cryio")).ok();
    return new Finding(
        "slurm",
        true,
        "squeue answers; sacct "
            + (accounting ? "does too" : "does not, so ended jobs are judged by their files"));
  }
}
