package org.cryio.cli.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.TextCodes;

/**
 * Runs jobs on this machine. A batch is fed to one {@code xargs}, which outlives cryio and starts a
 * script whenever there is room. A job's id is PID@HOST: that of the xargs while it waits, and from
 * its start that of its script.
 */
final class Direct implements Scheduler {
  private static final String QUEUE = "cryio-queue";

  /** Each job gets a process group of its own, and its failure must not stop xargs. */
  private static final String ONE_JOB =
      "set -m; cd \"./$1\" || exit 0; bash \"$PWD/"
          + JobScript.FILE
          + "\" </dev/null >"
          + JobScript.STDOUT
          + " 2>"
          + JobScript.STDERR
          + " & wait; exit 0";

  private static final int STEP_MILLIS = 20;
  private static final int GRACE_STEPS = 100;
  private static final int START_STEPS = 1500;

  private final Shell shell;
  private final String host;

  Direct(Shell shell) {
    this.shell = shell;
    host = "@" + shell.ask(null, List.of("uname", "-n")).out();
  }

  @Override
  public List<String> start(List<Path> folders, Allocation allocation, List<String> directives) {
    int room =
        allocation.maxRunning() != null
            ? allocation.maxRunning()
            : Math.max(1, Runtime.getRuntime().availableProcessors() / allocation.tasks());
    Process queue = startQueue(folders, Math.min(room, folders.size()));
    // Until a script reports, xargs may be between two programs, where it shows no command line
    // and would be taken for dead.
    for (Path folder : folders.subList(0, Math.min(room, folders.size()))) {
      for (int step = 0; step < START_STEPS && queue.isAlive() && isWaiting(folder); step++) {
        Shell.pause(STEP_MILLIS);
      }
    }
    return Collections.nCopies(folders.size(), queue.pid() + host);
  }

  private Process startQueue(List<Path> folders, int room) {
    Path names = folders.get(0).resolve("_queue");
    AtomicFiles.write(
        names,
        folders.stream().map(folder -> folder.getFileName() + "\n").collect(Collectors.joining()));
    String detach = shell.find("setsid") != null ? "setsid" : "nohup";
    try {
      return shell
          .process(
              List.of(
                  detach,
                  shell.require("xargs"),
                  "-n",
                  "1",
                  "-P",
                  Integer.toString(room),
                  shell.require("bash"),
                  "-c",
                  ONE_JOB,
                  QUEUE))
          .directory(folders.get(0).resolveSibling("").toFile())
          .redirectInput(names.toFile())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectErrorStream(true)
          .start();
    } catch (IOException e) {
      throw RunnerCodes.CANNOT_START.refuse(folders.get(0).toString(), 0, TextCodes.reason(e));
    } finally {
      FileUtils.deleteQuietly(names.toFile());
    }
  }

  private static boolean isWaiting(Path folder) {
    return Files.isDirectory(folder) && Tracker.note(folder.resolve(JobScript.STARTED)) == null;
  }

  @Override
  public Map<Path, Standing> standings(Map<Path, String> jobs) {
    Map<Path, Standing> standings = new HashMap<>();
    jobs.forEach(
        (folder, job) -> {
          if (job.endsWith(host)) {
            standings.put(folder, new Standing(phase(job, folder), ""));
          }
        });
    return standings;
  }

  private static Phase phase(String job, Path folder) {
    if (process(job, script(folder)).isPresent()) {
      return Phase.RUNNING;
    }
    boolean waits =
        process(job, QUEUE).isPresent() && Files.notExists(folder.resolve(JobScript.CANCELLED));
    return waits ? Phase.QUEUED : Phase.ENDED;
  }

  @Override
  public void cancel(String job, Path folder) {
    if (!job.endsWith(host)) {
      throw RunnerCodes.CANNOT_START.refuse(
          "job " + job + " runs on another machine; kill it from there");
    }
    List<ProcessHandle> family =
        process(job, script(folder)).stream()
            .flatMap(script -> Stream.concat(Stream.of(script), script.descendants()))
            .toList();
    family.forEach(ProcessHandle::destroy);
    for (int step = 0; step < GRACE_STEPS && family.stream().anyMatch(Direct::isWorking); step++) {
      Shell.pause(STEP_MILLIS);
    }
    family.forEach(ProcessHandle::destroyForcibly);
  }

  /** Process ids are reused, so a process counts only if its command line has the given words. */
  private static Optional<ProcessHandle> process(String job, String words) {
    return ProcessHandle.of(Long.parseLong(job.substring(0, job.indexOf('@'))))
        .filter(found -> found.info().commandLine().orElse("").contains(words));
  }

  /** A dead process that nobody has collected is "alive", but has no command line. */
  private static boolean isWorking(ProcessHandle process) {
    return process.isAlive() && process.info().commandLine().isPresent();
  }

  private static String script(Path folder) {
    return folder.getFileName() + "/" + JobScript.FILE;
  }
}
