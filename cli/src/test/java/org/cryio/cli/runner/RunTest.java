package org.cryio.cli.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.cryio.cli.Cli;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.RunRow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RunTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void aRunShowsItsProgressAndEndsLinkedAndMarked() {
    Cli.Result result =
        bench.cli().run("run", bench.external("lif", Bench.OPTIMISE), "--code", "mock", "--jsonl");

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).contains("SYNTHETIC", "SCF cycle   8", "point       5");
    JsonNode run = result.json();
    assertThat(run.at("/results/synthetic").asBoolean()).isTrue();
    assertThat(run.at("/results/calculation/n_ao").asInt()).isEqualTo(10);
    assertThat(run.at("/results/parser_warnings")).isEmpty();
    assertThat(run.get("inputs").propertyNames())
        .contains("code", "parameters", "structure", "symmetry", "basissets");
    assertThat(run.get("outputs").propertyNames())
        .containsExactlyInAnyOrder(
            "results", "structure", "symmetry", "optimisation", "retrieved", "remote_folder");
    assertThat(bench.cli().run("list").out()).containsIgnoringCase("synthetic");

    Path exported = bench.folder.resolve("exported");
    bench.cli().run("export", run.get("id"), "--out-dir", exported);
    assertThat(exported.toFile().list())
        .contains("INPUT", "main.out", "optc001", "fort.9", "_scheduler-stderr.txt");
    assertThat(exported.resolve("fort.34"))
        .hasSameBinaryContentAs(bench.folder.resolve("lif/fort.34"));
  }

  @Test
  void aLaterCommandCatchesUpWithASubmittedRun() {
    JsonNode run =
        bench.cli().run("submit", bench.deck("lif", ""), "--code", "mock", "--jsonl").json();
    assertThat(run.get("state").asString()).isEqualTo("running");

    Bench.until(
        () -> bench.cli().run("list", "--jsonl").json().get("state").asString().equals("finished"));
    assertThat(bench.cli().run("wait", run.get("id"), "--jsonl").json().get("exit_code").asInt())
        .isZero();
  }

  @Test
  void aRunIsFoundAgainIfCryioDiedBeforeRecordingItsJob() {
    Shell shell = new Shell(System.getenv());
    try (Archive archive = Archive.create(bench.archive())) {
      Submitter submitter =
          new Submitter(archive, shell, Code.builtInMock(), Allocation.NONE, null);
      RunRow created = submitter.create(Calculation.read(bench.deck("lif", "")), "", null);
      assertThat(bench.cli().run("list", "--jsonl").json().get("state").asString())
          .isEqualTo("created");
      new Direct(shell).start(List.of(Path.of(created.job().folder())), Allocation.NONE, List.of());
    }
    JsonNode run = bench.cli().run("wait", "--jsonl").json();
    assertThat(run.get("exit_code").asInt()).isZero();
    assertThat(run.at("/job/id").asString()).matches("\\d+@.+");
  }

  @Test
  void aKilledRunKeepsItsSteps() {
    JsonNode run =
        bench
            .failing("stall")
            .run("submit", bench.deck("lif", Bench.OPTIMISE), "--code", "mock", "--jsonl")
            .json();
    Bench.untilLogged(run, "POINT    3");
    Cli.Result impatient = bench.cli().run("wait", "--timeout", "0.1");
    assertThat(impatient.status()).isEqualTo(1);
    assertThat(impatient.err()).contains("is still running");

    JsonNode killed = bench.cli().run("kill", run.get("id"), "--jsonl").json();

    assertThat(killed.get("state").asString()).isEqualTo("killed");
    assertThat(killed.get("cause").asString()).isEqualTo("cancelled");
    assertThat(killed.at("/results/opt_iterations").asInt()).isEqualTo(2);
    assertThat(bench.cli().run("kill", run.get("id")).err()).contains("has ended already");
  }

  @Test
  void aWorkingFolderThatHasGoneIs211AndOneThatIsNoFolderIs200() throws IOException {
    String code = bench.script("remover", "here=$PWD; cd ..; rm -r \"$here\"");
    assertThat(
            bench
                .cli()
                .run("run", bench.deck("a", ""), "--code", code, "--jsonl")
                .json()
                .get("exit_code")
                .asInt())
        .isEqualTo(211);

    code = bench.script("replacer", "here=$PWD; cd ..; rm -r \"$here\"; echo > \"$here\"");
    assertThat(
            bench
                .cli()
                .run("run", bench.deck("b", ""), "--code", code, "--jsonl")
                .json()
                .get("exit_code")
                .asInt())
        .isEqualTo(200);
  }

  @Test
  void anExecutableThatIsNotCrystalIsExplained() {
    JsonNode broken =
        bench
            .cli()
            .run(
                "run",
                bench.deck("a", ""),
                "--code",
                bench.script("broken", "echo no licence; exit 3"),
                "--jsonl")
            .json();
    assertThat(broken.get("exit_code").asInt()).isEqualTo(1);
    assertThat(broken.at("/evidence/text").asString())
        .isEqualTo("no licence (the executable's status was 3)");

    JsonNode silent =
        bench
            .cli()
            .run("run", bench.deck("b", ""), "--code", bench.script("silent", "true"), "--jsonl")
            .json();
    assertThat(silent.get("exit_code").asInt()).isEqualTo(210);
  }

  @Test
  void anElasticRunThatWasRestartedNeedsNoEnergy() throws IOException {
    Path deck = bench.deck("lif", "");
    JsonNode first =
        bench.failing("no-energy").run("run", deck, "--code", "mock", "--jsonl").json();
    StringBuilder tensor =
        new StringBuilder(" SYMMETRIZED ELASTIC CONSTANTS FOR CUBIC        CASE, IN GPa\n\n");
    for (int row = 0; row < 6; row++) {
      tensor.append(
          " |" + " ".repeat(9 * row) + "  100.000" + "    0.000".repeat(5 - row) + " |\n");
    }
    String log = Bench.text(Bench.workingFolder(first).resolve("main.out"));
    Path elastic =
        Files.writeString(
            bench.folder.resolve("synthetic.out"),
            log.replace(
                " TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT END",
                tensor + "\n TTTTTTTTTTTTTTTTTTTTTTTTTTTTTT END"));

    JsonNode run =
        bench
            .cli()
            .run(
                "run",
                deck,
                "--code",
                bench.script("elastic", "cat " + Shell.quote(elastic.toString())),
                "--jsonl")
            .json();

    assertThat(first.get("exit_code").asInt()).isEqualTo(11);
    assertThat(run.get("exit_code").asInt()).isZero();
  }

  @Test
  void aBadDeckIsNotQueuedAndTheBatchGoesOn() throws IOException {
    Path bad =
        Files.writeString(
            bench.folder.resolve("bad.d12"),
            Bench.text(bench.deck("good", "")).replace("SHRINK", "SHRNIK"));

    Cli.Result result =
        bench.cli().run("run", bad, bench.folder.resolve("good.d12"), "--code", "mock", "--jsonl");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.rows().get(0).at("/error/message").asString()).contains("SHRINK");
    assertThat(result.rows().get(1).get("exit_code").asInt()).isZero();
    assertThat(
            bench
                .cli()
                .run("run", bad, "--code", "mock", "--no-validate", "--jsonl")
                .json()
                .get("exit_code")
                .asInt())
        .isEqualTo(350);
  }

  @Test
  void theRuncryStyleAndTheUsersOwnLinesWork() {
    bench
        .cli()
        .run(
            "code",
            "add",
            "script",
            "--exec",
            "mock",
            "--style",
            "runcry",
            "--prepend",
            "echo before it",
            "--append",
            "cd /; echo after it");

    JsonNode run =
        bench.cli().run("run", bench.external("lif", ""), "--code", "script", "--jsonl").json();

    assertThat(run.get("exit_code").asInt()).isZero();
    assertThat(Bench.workingFolder(run).toFile().list())
        .contains("main.d12", "main.gui", "main.f9", "_job-ended");
    assertThat(bench.cli().run("report", run.get("id")).out()).contains("before it", "after it");
  }

  @Test
  void aRecordingIsReplayedForAnInputThatMeansTheSame() throws IOException {
    Path original = bench.external("lif", "");
    JsonNode first = bench.cli().run("run", original, "--code", "mock", "--jsonl").json();
    Path recordings = Files.createDirectory(bench.folder.resolve("recordings"));
    PathUtils.copyDirectory(Bench.workingFolder(first), recordings);
    String lithium = "3 2\n1 0 3 2. 0.\n1 1 3 0. 0.\n";
    String respelt =
        Bench.text(original.resolve("INPUT"))
            .replace(lithium, "")
            .replace("99 0", lithium.replace("2.", "2.0D0") + "99  0");
    Cli replaying = bench.cli().env("CRYIO_MOCK_RECORDINGS", recordings);

    Files.writeString(original.resolve("INPUT"), respelt);
    JsonNode again = replaying.run("run", original, "--code", "mock", "--jsonl").json();
    assertThat(again.at("/results/header/started")).isEqualTo(first.at("/results/header/started"));

    Files.writeString(original.resolve("INPUT"), respelt.replace("4 4", "6 6"));
    assertThat(
            replaying
                .run("run", original, "--code", "mock", "--jsonl")
                .json()
                .at("/evidence/text")
                .asString())
        .contains("NO RECORDING");
  }

  @Test
  void aDryRunPrintsTheScriptAndStoresNothing() {
    bench
        .cli()
        .run(
            "code",
            "add",
            "big",
            "--exec",
            "/opt/it's/Pcrystal",
            "--style",
            "mpi",
            "--scheduler",
            "slurm",
            "--prepend",
            "module load crystal\n#SBATCH --qos=high");

    Cli.Result result =
        bench
            .cli()
            .run(
                "submit",
                bench.deck("a", ""),
                bench.deck("b", ""),
                "--code",
                "big",
                "--dry-run",
                "--nodes",
                2,
                "--tasks-per-node",
                64,
                "--walltime",
                "1-12:00:00",
                "--memory",
                "64G",
                "--partition",
                "long",
                "--account",
                "p1",
                "--max-running",
                5);

    assertThat(result.out())
        .contains(
            "#SBATCH --array=0-1%5\n",
            "#SBATCH --job-name=cryio\n#SBATCH --qos=high\n#SBATCH --no-requeue\n#SBATCH --output=%a/",
            "#SBATCH --nodes=2\n#SBATCH --ntasks-per-node=64\n#SBATCH --time=1-12:00:00\n#SBATCH --mem=64G\n#SBATCH --partition=long\n#SBATCH --account=p1\n",
            "srun '/opt/it'\\''s/Pcrystal' <INPUT >main.out 2>&1");
    assertThat(bench.cli().run("list", "--jsonl").out()).isEmpty();
    assertThat(
            bench
                .cli()
                .run("submit", bench.deck("a", ""), "--code", "big", "--account", "p1\nrm x")
                .status())
        .isEqualTo(2);
    assertThat(
            bench
                .cli()
                .run("submit", bench.deck("a", ""), "--code", "mock", "--walltime", "5")
                .err())
        .contains("runs on this machine");
  }

  @Test
  void codesAreKeptAndCheckedByTheDoctor() {
    bench.script("good", "true");
    assertThat(bench.cli().run("doctor").status()).isZero();
    bench.cli().run("code", "add", "lost", "--exec", "/no/such/crystal");

    assertThat(bench.cli().run("code", "list", "--jsonl").rows())
        .map(code -> code.get("label").asString())
        .containsExactly("mock", "good", "lost");
    assertThat(bench.cli().run("code", "add", "lost", "--exec", "x").err())
        .contains("there is a code 'lost' already");
    assertThat(bench.cli().run("code", "show", "lsot").err()).contains("did you mean 'lost'?");
    Cli.Result doctor = bench.cli().run("doctor");
    assertThat(doctor.status()).isEqualTo(1);
    assertThat(doctor.out()).containsPattern("FAIL +code lost +/no/such/crystal is missing");
    assertThat(bench.cli().run("code", "remove", "lost").status()).isZero();
    assertThat(bench.cli().run("doctor").status()).isZero();
  }
}
