package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.cryio.cli.archive.RunFiles.Copy;
import org.cryio.run.Immigration;
import org.junit.jupiter.api.Test;

/** Opens archives directly, since a command would ask a scheduler about their active runs. */
class JobsTest extends WithArchive {
  private static final Node CODE = CodeShelf.node("mine", Map.of("exec", "crystal"));

  private RunRow create(Archive open, RunRow parent) {
    Job job = new Job("mine", "slurm", null, tree.toString(), Map.of("walltime", "1:00"));
    RunContent inputs =
        new RunContent(
            null, Facts.planned("MgO", "t"), List.of(Link.input(Link.CODE, CODE)), List.of());
    return open.jobs().create(UUID.randomUUID(), "job", "", job, parent, inputs);
  }

  @Test
  void eachStepIsTakenOnceAndAMergeFollowsIt() {
    Path log = Sample.MGO.writeTo(tree);
    try (Archive open = Archive.create(archive);
        Archive copy = Archive.create(scratch.resolve("copy"))) {
      RunRow run = create(open, null);
      Job job = run.job().withId("77");
      assertThat(open.jobs().advance(run.id(), RunState.RUNNING, job, "on n1")).isTrue();
      assertThat(open.jobs().advance(run.id(), RunState.QUEUED, run.job(), "late")).isFalse();
      assertThat(open.runs().active()).extracting(RunRow::job).containsExactly(job);
      new Merger(copy).merge(open);

      RunContent left = Intake.content(open, Immigration.readOne(log), Copy.ALL);
      left = left.withFacts(left.facts().withOutcome(300, "stopped", "cancelled"));
      assertThat(open.jobs().finish(run.id(), RunState.KILLED, left, "by the user")).isTrue();
      assertThat(open.jobs().finish(run.id(), RunState.FINISHED, left, "again")).isFalse();
      RunRow restart = create(open, run);
      open.jobs().finish(restart.id(), RunState.FINISHED, open.runs().content(restart), "");

      assertThat(new Merger(copy).merge(open)).isEqualTo(new Merger.Merged(1, 1, 0, List.of()));
      assertThat(copy.runs().events(copy.runs().get(run.uuid())))
          .extracting(Event::kind)
          .containsExactly("created", "running", "killed");
      assertThat(copy.runs().active()).isEmpty();
    }
    assertThat(ok("import", tree).out()).contains("1 unchanged");
    assertThat(show(1).get("cause").asString()).isEqualTo("cancelled");
    assertThat(show(1).at("/inputs/code/summary").asString()).isEqualTo("mine");
    assertThat(ok("report", 1).out())
        .containsSubsequence("created", "running", "SCF converged", "by the user");
    assertThat(ok("graph", 2).out()).contains("run1 -> run2 [label=\"restart\"]");
    assertThat(refused("delete", 1)).contains("continued by run 2");
  }

  @Test
  void anImportLeavesAnActiveRunToTheRunner() {
    Path log = Sample.MGO.writeTo(tree);
    try (Archive open = Archive.create(archive)) {
      RunContent planned =
          new RunContent(log.toString(), Facts.planned("MgO", "t"), List.of(), List.of());
      open.jobs()
          .create(
              UUID.randomUUID(),
              "job",
              "",
              new Job("mine", "slurm", "7", tree.toString(), Map.of()),
              null,
              planned);
      RunContent found = Intake.content(open, Immigration.readOne(log), Copy.ALL);
      Filing.Filed filed =
          open.database.write(
              () -> new Filing(open, false).imported(RunRow.ended("", "job", "", found), found));
      assertThat(filed).isEqualTo(new Filing.Filed(Filing.Action.UNCHANGED, 1));
    }
  }

  @Test
  void aStagedFileThatTheJobWroteOverIsKeptInBothForms() {
    Path geometry = tree.resolve("fort.34");
    try (Archive open = Archive.create(archive)) {
      ArchivedFile staged =
          open.files()
              .take(
                  Sample.write(geometry, "before"), "fort.34", ArchivedFile.GEOMETRY, "", Copy.ALL);
      Job job = new Job("mine", "slurm", "7", tree.toString(), Map.of());
      Facts facts = Facts.planned("MgO", "t");
      RunRow run =
          open.jobs()
              .create(
                  UUID.randomUUID(),
                  "job",
                  "",
                  job,
                  null,
                  new RunContent(null, facts, List.of(), List.of(staged)));
      ArchivedFile left =
          open.files()
              .take(Sample.write(geometry, "after"), "fort.34", "output_geometry", "", Copy.ALL);
      open.jobs()
          .finish(
              run.id(),
              RunState.FINISHED,
              new RunContent(null, facts, List.of(), List.of(left)),
              "");
    }
    ok("export", 1, "--out-dir", scratch.resolve("out"));
    assertThat(scratch.resolve("out/fort.34")).hasContent("before");
    assertThat(scratch.resolve("out/fort.34.~" + Hashes.of("after").substring(0, 8) + "~"))
        .hasContent("after");
  }
}
