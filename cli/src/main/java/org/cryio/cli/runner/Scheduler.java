package org.cryio.cli.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts the job scripts of working folders, and knows what has become of them. */
interface Scheduler {
  /** How far a job has come. */
  enum Phase {
    QUEUED,
    RUNNING,
    ENDED
  }

  /**
   * What a scheduler says of a job.
   *
   * @param verdict its own word for an ended job, such as {@code TIMEOUT}; empty if it has none
   */
  record Standing(Phase phase, String verdict) {}

  /** Starts the scripts of sibling folders, and returns the jobs' ids in the same order. */
  List<String> start(List<Path> folders, Allocation allocation, List<String> directives);

  /**
   * Returns the standing of jobs, whose ids are given by folder. Leaves out those it cannot judge.
   */
  Map<Path, Standing> standings(Map<Path, String> jobs);

  /** Stops a job. */
  void cancel(String job, Path folder);

  static Scheduler of(Code.Queue queue, Shell shell) {
    return queue == Code.Queue.SLURM ? new Slurm(shell) : new Direct(shell);
  }
}
