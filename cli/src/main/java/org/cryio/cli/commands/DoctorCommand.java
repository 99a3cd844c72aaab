package org.cryio.cli.commands;

import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.runner.Doctor;
import org.cryio.cli.runner.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "doctor",
    header = "Say whether the archive, the codes and the scheduler can be used.",
    footer = "  cryio doctor")
final class DoctorCommand extends CryioCommand {
  @Option(names = "--jsonl", description = "Print one JSON object per finding.")
  boolean jsonl;

  @Mixin ArchiveOption where;

  @Override
  protected int run(Console console) {
    List<Doctor.Finding> findings =
        new Doctor(new Shell(console.environment())).examine(where.folder(console));
    if (jsonl) {
      findings.forEach(console::printJson);
    } else {
      TextTable table = new TextTable();
      findings.forEach(
          finding -> table.add(finding.ok() ? "ok" : "FAIL", finding.subject(), finding.detail()));
      console.out().print(table.render(""));
    }
    return findings.stream().allMatch(Doctor.Finding::ok) ? OK : BAD_INPUT;
  }
}
