package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.mock.Mock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "mock",
    header = "Stand in for the CRYSTAL executable, with numbers that are not physics.",
    description = {
      "Reads a deck from standard input and works in the current folder, as crystal does. It writes a"
          + " synthetic log with the deck's true counts and geometry, or replays a run from the folders under"
          + " CRYIO_MOCK_RECORDINGS. CRYIO_MOCK_FAIL tells it how to fail; see docs/mock.md."
    },
    footer = {
      "  cryio mock < job.d12 > job.out",
      "  CRYIO_MOCK_FAIL=scf cryio run nio --code mock"
    })
final class MockCommand extends CryioCommand {
  @Parameters(
      paramLabel = "JOB",
      arity = "0..2",
      description = "Act as runcry: read JOB.d12, and take the guess from a second JOB.")
  List<String> jobs = new ArrayList<>();

  @Override
  protected int run(Console console) {
    return Mock.run(jobs, console.in(), console.out(), console.err(), console.environment());
  }
}
