package org.cryio.cli.runner;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.cryio.output.Log;
import org.cryio.output.OptimisationStep;
import org.cryio.output.Scf;
import org.cryio.output.internal.LogFormat;
import org.cryio.text.CryioException;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Input;

/** Prints a growing log's SCF cycles and optimisation points, each once. */
final class Follower {
  /** A long log is read again only so often that this takes a twentieth of the time. */
  private static final int IDLE_FACTOR = 20;

  private final Path file;
  private final PrintStream out;
  private long size;
  private long notBefore = System.nanoTime();
  private int scfLine;
  private int cycle = -1;
  private int point;
  private boolean warned;

  Follower(Path file, PrintStream out) {
    this.file = file;
    this.out = out;
  }

  void look(boolean last) {
    long now = System.nanoTime();
    long length = file.toFile().length();
    if (length == size || (!last && now - notBefore < 0)) {
      return;
    }
    size = length;
    try (Input input = Input.open(file)) {
      show(LogFormat.read(input, ReadOptions.DEFAULTS));
    } catch (CryioException unreadableJustNow) {
      size = 0;
    }
    notBefore = now + Math.min(IDLE_FACTOR * (System.nanoTime() - now), size * 100);
  }

  private void show(Log log) {
    if (log.results().synthetic() && !warned) {
      warned = true;
      out.println("  SYNTHETIC: the mock's numbers are not physics");
    }
    List<OptimisationStep> steps = log.optimisation();
    for (Scf scf : log.scf()) {
      // After an optimisation's first point, the points say more than their cycles.
      if (scf.line() >= scfLine && (steps.isEmpty() || scf.line() == log.scf().get(0).line())) {
        showCycles(scf);
      }
    }
    for (OptimisationStep step : steps) {
      OptimisationStep.Criterion gradient = step.maxGradient();
      if (step.point() > point && step.energy() != null && gradient != null) {
        point = step.point();
        out.println(
            "  point "
                + Decimals.padded("" + point, 7)
                + energy(step.energy())
                + "  max gradient "
                + Decimals.fixed(gradient.value(), 6)
                + " (limit "
                + Decimals.fixed(gradient.threshold(), 6)
                + ")");
      }
    }
  }

  private void showCycles(Scf scf) {
    if (scf.line() > scfLine) {
      scfLine = scf.line();
      cycle = -1;
    }
    for (Scf.Cycle next : scf.cycles()) {
      if (next.cycle() > cycle) {
        cycle = next.cycle();
        String change =
            cycle == 0
                ? ""
                : "  change " + Decimals.padded(Decimals.fixed(next.energyChange(), 7), 13) + " eV";
        out.println(
            "  SCF cycle " + Decimals.padded("" + cycle, 3) + energy(next.energy()) + change);
      }
    }
  }

  private static String energy(double value) {
    return Decimals.padded(Decimals.fixed(value, 6), 18) + " eV";
  }
}
