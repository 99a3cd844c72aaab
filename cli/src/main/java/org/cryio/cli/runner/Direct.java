package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cryio.text.internal.TextCodes;

/**
 * Runs jobs on this machine, each in a session of its own so that it outlives cryio. Ids are
 * PID@HOST.
 */
final class Direct implements Scheduler {
  private static final int GRACE_STEPS = 40;
  private static final int STEP_MILLIS = 50;

  private final Shell shell;
  private final String host;

  Direct(Shell shell) {
    this.shell = shell;
    host = "@" + shell.ask(null, List.of("uname", "-n")).out();
  }

  @Override
  public List<String> start(List<Path> folders, Allocation allocation) {
    List<String> ids = new ArrayList<>();
    for (Path folder : folders) {
      String detach = shell.find("setsid") != null ? "setsid" : "nohup";
      ProcessBuilder job =
          shell
              .process(List.of(detach, "bash", script(folder)))
              .directory(folder.toFile())
              .redirectOutput(folder.resolve(JobScript.STDOUT).toFile())
              .redirectError(folder.resolve(JobScript.STDERR).toFile());
      try {
        ids.add(job.start().pid() + host);
      } catch (IOException e) {
        throw RunnerCodes.CANNOT_START.refuse(folder.toString(), 0, TextCodes.reason(e));
      }
    }
    return ids;
  }

  @Override
  public Map<String, Standing> standings(Map<String, Path> jobs) {
    Map<String, Standing> standings = new HashMap<>();
    jobs.forEach(
        (job, folder) -> {
          if (job.endsWith(host)) {
            standings.put(
                job,
                new Standing(process(job, folder).isPresent() ? Phase.RUNNING : Phase.ENDED, ""));
          }
        });
    return standings;
  }

  @Override
  public void cancel(String job, Path folder) {
    if (!job.endsWith(host)) {
      throw RunnerCodes.CANNOT_START.refuse(
          "job " + job + " runs on another machine; kill it from there");
    }
    List<ProcessHandle> family =
        process(job, folder).stream()
            .flatMap(script -> Stream.concat(Stream.of(script), script.descendants()))
            .toList();
    family.forEach(ProcessHandle::destroy);
    for (int step = 0; step < GRACE_STEPS && family.stream().anyMatch(Direct::isWorking); step++) {
      Shell.pause(STEP_MILLIS);
    }
    family.forEach(ProcessHandle::destroyForcibly);
  }

  /** Process ids are reused, so a process counts only if it is running this folder's script. */
  private static Optional<ProcessHandle> process(String job, Path folder) {
    Optional<ProcessHandle> process =
        ProcessHandle.of(Long.parseLong(job.substring(0, job.indexOf('@'))));
    if (process.isPresent() && !isWorking(process.get())) {
      // Between setsid and bash, the process has no command line for an instant.
      Shell.pause(STEP_MILLIS);
    }
    String unique = folder.getFileName() + "/" + JobScript.FILE;
    return process.filter(found -> found.info().commandLine().orElse("").contains(unique));
  }

  /** A dead process that nobody has collected is "alive", but has no command line. */
  private static boolean isWorking(ProcessHandle process) {
    return process.isAlive() && process.info().commandLine().isPresent();
  }

  private static String script(Path folder) {
    return folder.resolve(JobScript.FILE).toString();
  }
}
