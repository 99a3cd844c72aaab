package org.cryio.cli.commands;

import org.cryio.cli.runner.Allocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that ask a scheduler for resources. */
final class AllocationOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(names = "--nodes", paramLabel = "N", description = "Slurm: nodes.")
  @Nullable Integer nodes;

  @Option(names = "--tasks-per-node", paramLabel = "N", description = "MPI tasks on each node.")
  @Nullable Integer tasksPerNode;

  @Option(
      names = "--walltime",
      paramLabel = "TIME",
      description = "Slurm: minutes, HH:MM:SS or DAYS-HH:MM:SS.")
  @Nullable String walltime;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "Slurm: for each node, such as 64G.")
  @Nullable String memory;

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm: partition.")
  @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm: account.")
  @Nullable String account;

  @Option(
      names = "--max-running",
      paramLabel = "N",
      description =
          "Jobs at a time (default: as many as this machine has cores for; on Slurm, no limit).")
  @Nullable Integer maxRunning;

  Allocation allocation() {
    try {
      return new Allocation(nodes, tasksPerNode, walltime, memory, partition, account, maxRunning);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
