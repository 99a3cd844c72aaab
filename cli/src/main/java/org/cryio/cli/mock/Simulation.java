package org.cryio.cli.mock;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.cryio.cli.mock.Behaviour.Fault;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.prediction.Release;
import org.cryio.prediction.internal.External;
import org.cryio.prediction.internal.Forecast;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;

/**
 * A made-up calculation, with the deck's true counts and geometry and an energy of -1 hartree an
 * atom.
 */
final class Simulation {
  private static final int DEFAULT_CYCLES = 50;
  private static final int DEFAULT_POINTS = 100;
  private static final int FAULTY_POINT = 3;
  private static final int FAULTY_CYCLE = 2;

  /**
   * A stalled mock ends by itself after this long, and a growing one stops growing at this size.
   */
  private static final long STALL_MILLIS = 600_000;

  private static final int MOST_MEGABYTES = 2000;

  /** Ends the calculation early. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Deck deck;
  private final External external;
  private final Behaviour told;
  private final Path folder;
  private final Layout log;
  private final boolean guess;
  private final boolean densityFunctional;

  Simulation(Deck deck, External external, Behaviour told, Path folder, PrintStream out) {
    this.deck = deck;
    this.external = external;
    this.told = told;
    this.folder = folder;
    log = new Layout(out);
    guess = deck.scf().has("GUESSP");
    densityFunctional = deck.scf().has("DFT");
  }

  int run() {
    try {
      log.banner(deck.title());
      calculate();
      log.end();
      return 0;
    } catch (Stop stopped) {
      return 1;
    }
  }

  private void calculate() {
    Forecast forecast = Forecast.of(deck, external, Release.CRYSTAL23);
    Cell cell = readInput(forecast);
    describe("GEOMETRY FOR WAVE FUNCTION", cell);
    if (deck.geometry().has("TESTGEOM")) {
      log.print(" WARNING **** CRYSTA **** TESTGEOM  DIRECTIVE - GEOMETRY EDITING COMPLETE");
      return;
    } else if (guess && !Files.exists(folder.resolve("fort.20"))) {
      throw error("READM2", "Wavefunction file can not be found");
    }
    Block dft = block(deck.scf(), "DFT");
    log.counts(
        forecast.prediction(),
        deck.scf().has("UHF") || (dft != null && dft.has("SPIN")),
        densityFunctional);
    Block optimisation = block(deck.geometry(), "OPTGEOM");
    if (optimisation != null) {
      optimise(cell, optimisation);
    } else if (told.fault() != Fault.NO_ENERGY) {
      scf(-cell.structure().size(), guess, true);
    }
  }

  private Cell readInput(Forecast forecast) {
    if (!deck.complete() || deck.diagnostics().stream().anyMatch(Diagnostic::isError)) {
      throw error("INPUT", "FORMAT ERROR IN INPUT DECK");
    } else if (External.isNeeded(deck)) {
      if (external.geometry() == null) {
        throw error("GEOMETRY", "GEOMETRY DATA FILE NOT FOUND");
      }
      log.print(" GEOMETRY INPUT FROM EXTERNAL FILE (FORTRAN UNIT 34)");
    }
    Structure structure = forecast.structure();
    Symmetry symmetry = forecast.symmetry();
    if (structure == null) {
      throw error("MOCK", "THE MOCK CANNOT BUILD THIS GEOMETRY");
    }
    return symmetry == null
        ? new Cell(structure, List.of(SymmetryOperation.IDENTITY))
        : Cell.of(structure, symmetry);
  }

  private void describe(String heading, Cell cell) {
    log.geometry(heading, cell.structure(), cell.firstEquivalents());
    if (told.fault() != Fault.NO_SYMMETRY) {
      log.operators(
          cell.structure(),
          told.fault() == Fault.WRONG_SYMMETRY ? cell.operators().subList(0, 1) : cell.operators());
    }
    log.cartesian(cell.structure());
  }

  private void optimise(Cell start, Block options) {
    boolean movesCell = start.structure().dimensionality() > 0 && !options.has("ATOMONLY");
    boolean scales = movesCell || start.structure().dimensionality() == 0;
    // An optimisation that fails has still made a step, from which a restart can go on.
    int least = told.fault() == Fault.GEOMETRY ? FAULTY_POINT : 2;
    int needed = Math.max(least, guess ? told.points() / 2 : told.points());
    int limit =
        Math.min(
            maxCycle(options, DEFAULT_POINTS),
            told.fault() == Fault.GEOMETRY ? needed - 1 : needed);
    Cell cell = start;
    double energy = 0;
    for (int point = 1; point <= limit; point++) {
      double left = Math.pow(1e-3, (point - 1.0) / (needed - 1));
      double before = energy;
      cell = start.scaled(scales ? 1.01 - 0.01 * left : 1);
      energy = -cell.structure().size() - 0.01 * (1 - left * left);
      log.print(
          " %s OPTIMIZATION - POINT%5d", movesCell ? "COORDINATE AND CELL" : "COORDINATE", point);
      if (point > 1) {
        log.cell(cell.structure(), cell.firstEquivalents());
      }
      int cycles = scf(energy, guess || point > 1, point == Math.min(FAULTY_POINT, needed));
      if (cycles < 0) {
        throw error("OPTGEOM", "SCF FAILED - OPTGEOM STOP");
      } else if (point > 1) {
        log.print(
            " TOTAL ENERGY(%s)(AU)(%4d) %20.13E     DE (AU) %12.3E\n",
            method(), cycles, energy, energy - before);
      }
      test("MAX GRADIENT", 0.00045, left);
      test("RMS GRADIENT", 0.0003, left);
      if (point > 1) {
        test("MAX DISPLAC.", 0.0018, left);
        test("RMS DISPLAC.", 0.0012, left);
      }
      log.timing("OPTI");
      String step = cell.fort34(energy, cycles);
      Path file = folder.resolve(Layout.line("opt%s%03d", movesCell ? "c" : "a", point).strip());
      AtomicFiles.write(
          file,
          told.fault() == Fault.BAD_STEP && point == 1
              ? step.substring(0, step.length() / 3)
              : step);
    }
    log.print(
        "\n * OPT END - %-9s * E(AU): %20.12E  POINTS%5d *",
        limit == needed ? "CONVERGED" : "FAILED", energy, limit);
    if (limit < needed) {
      throw error("f90main", "GEOMETRY OPTIMIZATION FAILED");
    }
    describe("FINAL OPTIMIZED GEOMETRY", cell);
    AtomicFiles.write(folder.resolve("fort.34"), cell.fort34(energy, 1));
  }

  private void test(String name, double threshold, double left) {
    double value = 500 * threshold * left;
    log.print(
        " %s%14.6f  THRESHOLD%22.6f CONVERGED %s",
        name, value, threshold, value < threshold ? "YES" : "NO");
  }

  /** Returns the number of cycles, or -1 if the limit came first. */
  private int scf(double energy, boolean fromGuess, boolean mayFail) {
    int needed = Math.max(FAULTY_CYCLE, fromGuess ? told.cycles() / 2 : told.cycles());
    int limit = maxCycle(deck.scf(), DEFAULT_CYCLES);
    boolean converges = needed <= limit && !(mayFail && told.fault() == Fault.SCF);
    int cycles = converges ? needed : limit;
    double before = 0;
    for (int cycle = 0; cycle <= cycles; cycle++) {
      double error =
          converges ? Math.pow(1e-8, (double) cycle / needed) : 0.01 * Math.pow(-0.97, cycle);
      log.print(
          " CYC%4d ETOT(AU) %19.12E DETOT %9.2E tst %9.2E PX %9.2E",
          cycle, energy + error, energy + error - before, error * error, Math.abs(error));
      before = energy + error;
      sleep(told.delayMillis());
      if (mayFail && cycle == FAULTY_CYCLE) {
        misbehave();
      }
    }
    String total =
        told.fault() == Fault.BAD_ENERGY
            ? "NaN"
            : Layout.line("%20.13E", converges ? energy : before).strip();
    log.print(
        " == SCF ENDED - %-26s E(AU) %20s CYCLES%4d\n",
        converges ? "CONVERGENCE ON ENERGY" : "TOO MANY CYCLES", total, cycles);
    log.print(
        " TOTAL ENERGY(%s)(AU)(%4d) %20s DE-1.0E-09 tester 1.0E-12\n", method(), cycles, total);
    writeWavefunction();
    return converges ? cycles : -1;
  }

  private void misbehave() {
    switch (told.fault()) {
      case PRINT -> log.print(" %s", told.line());
      case STALL -> sleep(STALL_MILLIS);
      case MEMORY -> grow();
      case CRASH -> log.timing("SHELLXN");
      default -> {
        return;
      }
    }
    throw new Stop();
  }

  private void grow() {
    List<byte[]> held = new ArrayList<>();
    long room = (Runtime.getRuntime().maxMemory() >> 20) / 2;
    while (held.size() < Math.min(MOST_MEGABYTES, room)) {
      held.add(new byte[1 << 20]);
      sleep(5);
    }
    sleep(STALL_MILLIS);
    log.error("MOCK", "ALLOCATION FAILED AFTER " + held.size() + " MB");
  }

  /** One Fortran record, unlike any other run's, so that provenance by hash works. */
  private void writeWavefunction() {
    byte[] text = ("CRYIO MOCK: NOT A WAVEFUNCTION " + UUID.randomUUID()).getBytes(UTF_8);
    ByteBuffer record = ByteBuffer.allocate(text.length + 8).order(ByteOrder.LITTLE_ENDIAN);
    AtomicFiles.write(
        folder.resolve("fort.9"), record.putInt(text.length).put(text).putInt(text.length).array());
  }

  private Stop error(String routine, String text) {
    log.error(routine, text);
    return new Stop();
  }

  private String method() {
    return densityFunctional ? "DFT" : "HF";
  }

  private static @Nullable Block block(Block parent, String keyword) {
    Keyword opener = parent.find(keyword);
    return opener == null ? null : opener.block();
  }

  private static int maxCycle(Block block, int fallback) {
    Keyword limit = block.find("MAXCYCLE");
    return limit == null || limit.values().isEmpty() ? fallback : limit.values().get(0).integer();
  }

  private static void sleep(long millis) {
    long until = System.nanoTime() + millis * 1_000_000;
    while (System.nanoTime() - until < 0) {
      LockSupport.parkNanos(until - System.nanoTime());
    }
  }
}
