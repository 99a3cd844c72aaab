package org.cryio.cli.runner;

import java.util.ArrayList;
import java.util.List;
import org.cryio.text.internal.DataNode;
import org.jspecify.annotations.Nullable;

/**
 * What a job asks of the scheduler. Null leaves the choice to the scheduler.
 *
 * @param walltime in any of Slurm's forms, such as {@code 90} (minutes) or {@code 1-12:00:00}
 * @param memory for each node, such as {@code 4000M} or {@code 64G}
 * @param maxRunning how many jobs of one batch may run at a time
 */
public record Allocation(
    @Nullable Integer nodes,
    @Nullable Integer tasksPerNode,
    @Nullable String walltime,
    @Nullable String memory,
    @Nullable String partition,
    @Nullable String account,
    @Nullable Integer maxRunning) {

  /** Asks for nothing in particular. */
  public static final Allocation NONE = new Allocation(null, null, null, null, null, null, null);

  /** Refuses anything but a plain value, since these go into the script's header unquoted. */
  public Allocation {
    require("--nodes", nodes, "[1-9]\\d*", "a positive number");
    require("--tasks-per-node", tasksPerNode, "[1-9]\\d*", "a positive number");
    require(
        "--walltime",
        walltime,
        "(\\d+-)?\\d+(:\\d\\d?){0,2}",
        "minutes, HH:MM:SS or DAYS-HH:MM:SS");
    require("--max-running", maxRunning, "[1-9]\\d*", "a positive number");
    require("--memory", memory, "(?i)\\d+([KMGT]B?)?", "a size such as 4000M or 64G");
    require("--partition", partition, "[\\w.,+-]+", "a name");
    require("--account", account, "[\\w.@:+-]+", "a name");
  }

  private static void require(
      String option, @Nullable Object value, String pattern, String wanted) {
    if (value != null && !value.toString().matches(pattern)) {
      throw new IllegalArgumentException(option + " takes " + wanted + ", not '" + value + "'");
    }
  }

  static Allocation read(DataNode json) {
    return new Allocation(
        integer(json.find("nodes")),
        integer(json.find("tasks_per_node")),
        text(json.find("walltime")),
        text(json.find("memory")),
        text(json.find("partition")),
        text(json.find("account")),
        integer(json.find("max_running")));
  }

  private static @Nullable Integer integer(@Nullable DataNode node) {
    return node == null ? null : node.integer();
  }

  private static @Nullable String text(@Nullable DataNode node) {
    return node == null ? null : node.text();
  }

  /** Returns these requests, with those of an earlier run where they are silent. */
  Allocation orElse(Allocation earlier) {
    return new Allocation(
        nodes != null ? nodes : earlier.nodes,
        tasksPerNode != null ? tasksPerNode : earlier.tasksPerNode,
        walltime != null ? walltime : earlier.walltime,
        memory != null ? memory : earlier.memory,
        partition != null ? partition : earlier.partition,
        account != null ? account : earlier.account,
        maxRunning != null ? maxRunning : earlier.maxRunning);
  }

  Allocation withoutScheduler() {
    return new Allocation(null, tasksPerNode, null, null, null, null, maxRunning);
  }

  int tasks() {
    return (nodes == null ? 1 : nodes) * (tasksPerNode == null ? 1 : tasksPerNode);
  }

  /** Returns whether anything is asked that only a scheduler can give. */
  boolean needsScheduler() {
    return (nodes != null && nodes > 1)
        || walltime != null
        || memory != null
        || partition != null
        || account != null;
  }

  /** Returns the options of {@code sbatch}. */
  List<String> slurmOptions() {
    List<String> options = new ArrayList<>();
    add(options, "--nodes=", nodes);
    add(options, "--ntasks-per-node=", tasksPerNode);
    add(options, "--time=", walltime);
    add(options, "--mem=", memory);
    add(options, "--partition=", partition);
    add(options, "--account=", account);
    return options;
  }

  private static void add(List<String> options, String name, @Nullable Object value) {
    if (value != null) {
      options.add(name + value);
    }
  }
}
