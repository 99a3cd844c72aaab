package org.cryio.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.runner.Code;
import org.cryio.cli.runner.Codes;
import org.cryio.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "code",
    header = "Add, list, show and remove CRYSTAL executables.",
    subcommands = {
      CodeCommand.Add.class,
      CodeCommand.Listing.class,
      CodeCommand.Show.class,
      CodeCommand.Remove.class
    },
    footer = {"  cryio code add cry23 --exec /opt/crystal23/bin/crystal", "  cryio code list"})
final class CodeCommand extends CryioCommand {
  @Command(
      name = "add",
      header = "Add an executable, and say how it is started.",
      description =
          "The launcher, prepend and append texts are shell code, and go into the job script as they are.",
      footer = {
        "  cryio code add cry23 --exec /opt/crystal23/bin/crystal",
        "  cryio code add pcry --exec Pcrystal --style mpi --scheduler slurm --prepend 'module load crystal'"
      })
  static final class Add extends CryioCommand {
    @Parameters(paramLabel = "LABEL", description = "The name for --code.")
    String label;

    @Option(
        names = "--exec",
        required = true,
        paramLabel = "PATH",
        description = "The executable: a path, a name on PATH, or mock.")
    String executable;

    @Option(
        names = "--style",
        paramLabel = "STYLE",
        description = "serial (the default), mpi or runcry.")
    Code.Style style = Code.Style.SERIAL;

    @Option(
        names = "--scheduler",
        paramLabel = "NAME",
        description = "direct (the default: this machine) or slurm.")
    Code.Queue scheduler = Code.Queue.DIRECT;

    @Option(
        names = "--launcher",
        paramLabel = "TEXT",
        description =
            "Put before the executable. For mpi the default is srun, or 'mpirun -np {tasks}'.")
    String launcher = "";

    @Option(
        names = "--prepend",
        paramLabel = "TEXT",
        description = "Lines to run before the executable.")
    String prepend = "";

    @Option(names = "--append", paramLabel = "TEXT", description = "Lines to run after it.")
    String append = "";

    @Option(
        names = {"-D", "--description"},
        paramLabel = "TEXT",
        description = "A note for people.")
    String description = "";

    @Option(names = "--replace", description = "Replace a code that has this label.")
    boolean replace;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      if (executable.isBlank()) {
        throw usage("--exec needs a path or a name");
      }
      String program =
          executable.contains("/")
              ? Path.of(executable).toAbsolutePath().normalize().toString()
              : executable;
      try (Archive archive = where.create(console)) {
        new Codes(archive)
            .add(
                new Code(label, description, program, style, launcher, prepend, append, scheduler),
                replace);
      }
      console.out().println("Added the code " + label + ". `cryio doctor` checks it.");
      return OK;
    }
  }

  @Command(name = "list", header = "List the codes.", footer = "  cryio code list")
  static final class Listing extends CryioCommand {
    @Option(names = "--jsonl", description = "Print one JSON object per code.")
    boolean jsonl;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      try (Archive archive = where.open(console)) {
        List<Code> codes = new Codes(archive).all();
        TextTable table =
            new TextTable().add("LABEL", "STYLE", "SCHEDULER", "EXECUTABLE", "DESCRIPTION");
        for (Code code : codes) {
          table.add(
              code.label(),
              String.valueOf(Json.tree(code.style())),
              String.valueOf(Json.tree(code.scheduler())),
              code.executable(),
              code.description());
        }
        if (jsonl) {
          codes.forEach(console::printJson);
        } else {
          console.out().print(table.render(""));
        }
      }
      return OK;
    }
  }

  @Command(
      name = "show",
      header = "Show all of a code's settings.",
      footer = "  cryio code show cry23")
  static final class Show extends CryioCommand {
    @Parameters(paramLabel = "LABEL", description = "The code.")
    String label;

    @Option(names = "--jsonl", description = "Print one JSON object.")
    boolean jsonl;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      try (Archive archive = where.open(console)) {
        Code code = new Codes(archive).get(label);
        console.out().print(jsonl ? Json.compact(code) + "\n" : Json.yaml(code));
      }
      return OK;
    }
  }

  @Command(
      name = "remove",
      header = "Remove a code. The runs that it made keep their record of it.",
      footer = "  cryio code remove cry17")
  static final class Remove extends CryioCommand {
    @Parameters(paramLabel = "LABEL", description = "The code.")
    String label;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      try (Archive archive = where.open(console)) {
        new Codes(archive).remove(label);
      }
      console.out().println("Removed the code " + label + ".");
      return OK;
    }
  }
}
