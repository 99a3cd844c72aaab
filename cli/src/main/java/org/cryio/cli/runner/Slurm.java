package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.TextCodes;

/** Slurm, through sbatch, squeue and scancel, and sacct where the cluster has it. */
final class Slurm implements Scheduler {
  /** The most tasks of an array, unless the cluster has raised MaxArraySize. */
  static final int ARRAY_SIZE = 1000;

  private static final Set<String> WAITING =
      Set.of(
          "PENDING",
          "CONFIGURING",
          "REQUEUED",
          "REQUEUE_HOLD",
          "REQUEUE_FED",
          "RESV_DEL_HOLD",
          "SPECIAL_EXIT");
  private static final Set<String> OVER =
      Set.of(
          "COMPLETED",
          "FAILED",
          "CANCELLED",
          "TIMEOUT",
          "OUT_OF_MEMORY",
          "NODE_FAIL",
          "BOOT_FAIL",
          "DEADLINE",
          "PREEMPTED",
          "REVOKED");

  private final Shell shell;

  Slurm(Shell shell) {
    // A filter such as SQUEUE_PARTITION would hide a job, which would then seem to have ended.
    this.shell = shell.without("SQUEUE_");
  }

  @Override
  public List<String> start(List<Path> folders, Allocation allocation, List<String> directives) {
    if (folders.size() == 1) {
      return List.of(sbatch(folders.get(0), ""));
    }
    // Slurm names a task's output files only by its index, so each index is a link to its folder.
    Path first = folders.get(0);
    Path links = first.resolveSibling(first.getFileName() + "-array");
    try {
      Files.createDirectories(links);
      for (int task = 0; task < folders.size(); task++) {
        Files.createSymbolicLink(links.resolve(Integer.toString(task)), folders.get(task));
      }
    } catch (IOException e) {
      throw TextCodes.cannotWrite(links.toString(), e);
    }
    AtomicFiles.write(
        links.resolve(JobScript.FILE), JobScript.array(folders.size(), allocation, directives));
    String array = sbatch(links, JobScript.TASK_FOLDER);
    return IntStream.range(0, folders.size()).mapToObj(task -> array + "_" + task).toList();
  }

  private String sbatch(Path folder, String outputFolder) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    // Slurm puts the folder before the output files' names, and then reads the whole as a pattern.
    if (folder.toString().contains("\\")) {
      throw RunnerCodes.CANNOT_START.refuse(
          folder.toString(),
          0,
          "Slurm cannot write to a path with a backslash; choose another --work-dir");
    } else if (folder.toString().contains("%")) {
      String literal = folder.toString().replace("%", "%%") + "/" + outputFolder;
      command.add("--output=" + literal + JobScript.STDOUT);
      command.add("--error=" + literal + JobScript.STDERR);
    }
    command.add(JobScript.FILE);
    Shell.Reply reply = shell.ask(folder, command);
    // Sites print banners of their own; the id is on the last line, perhaps with ";cluster".
    String id = reply.out().substring(reply.out().lastIndexOf('\n') + 1).replaceFirst(";.*", "");
    if (!reply.ok() || !id.matches("\\d+")) {
      throw RunnerCodes.CANNOT_START.refuse(
          "Slurm did not take the job: "
              + (reply.err() + " " + reply.out()).strip().replace('\n', ' '));
    }
    return id;
  }

  @Override
  public Map<Path, Standing> standings(Map<Path, String> jobs) {
    Shell.Reply queue =
        shell.ask(
            null,
            List.of(
                "squeue",
                "--noheader",
                "--array",
                "--states=all",
                "--format=%i|%T",
                "--jobs=" + whole(jobs.values())));
    if (!queue.ok() && !queue.err().contains("Invalid job id")) {
      return Map.of();
    }
    Map<String, String> states = states(queue.out());
    List<String> forgotten = new ArrayList<>(jobs.values());
    forgotten.removeIf(states::containsKey);
    Map<String, String> accounts =
        forgotten.isEmpty()
            ? Map.of()
            : states(
                shell
                    .ask(
                        null,
                        List.of(
                            "sacct",
                            "--noheader",
                            "--allocations",
                            "--parsable2",
                            "--format=JobID,State",
                            "--jobs=" + whole(forgotten)))
                    .out());
    Map<Path, Standing> standings = new HashMap<>();
    jobs.forEach(
        (folder, job) -> {
          String state = states.get(job);
          if (state == null || OVER.contains(state)) {
            standings.put(
                folder,
                new Standing(Phase.ENDED, state == null ? accounts.getOrDefault(job, "") : state));
          } else {
            standings.put(
                folder, new Standing(WAITING.contains(state) ? Phase.QUEUED : Phase.RUNNING, ""));
          }
        });
    return standings;
  }

  /** Names each array once, which keeps the argument short. */
  private static String whole(Collection<String> jobs) {
    return String.join(
        ",", jobs.stream().map(job -> job.replaceFirst("_.*", "")).distinct().toList());
  }

  /** Reads lines such as {@code 12_3|CANCELLED by 1000}. */
  private static Map<String, String> states(String listing) {
    Map<String, String> states = new HashMap<>();
    for (String line : listing.lines().toList()) {
      String[] fields = line.strip().split("[| ]", -1);
      if (fields.length > 1) {
        states.put(fields[0], fields[1]);
      }
    }
    return states;
  }

  @Override
  public void cancel(String job, Path folder) {
    Shell.Reply reply = shell.ask(null, List.of("scancel", job));
    if (!reply.ok()) {
      throw RunnerCodes.CANNOT_START.refuse("Slurm did not cancel job " + job + ": " + reply.err());
    }
  }
}
