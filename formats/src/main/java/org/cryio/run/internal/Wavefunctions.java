package org.cryio.run.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cryio.output.Log;
import org.cryio.output.Results.RunType;
import org.cryio.run.Run;
import org.cryio.run.RunFile.Role;
import org.cryio.run.internal.Item.FileType;
import org.cryio.structure.Units;
import org.jspecify.annotations.Nullable;

/** Pairs fort.9 and fort.20 with their runs, by the total energy that their header holds. */
final class Wavefunctions {
  /** A Fortran record of three counts comes first, then one of reals whose sixth is the energy. */
  private static final int COUNTS_BYTES = 12;

  private static final int REALS_START = COUNTS_BYTES + 3 * Integer.BYTES;
  private static final int ENERGY_AT = REALS_START + 5 * Double.BYTES;

  private final Contents contents;
  private final Map<Item, Double> energies = new HashMap<>();
  private final NavigableMap<Double, List<Item>> byEnergy = new TreeMap<>();
  private final List<Item> unnamed = new ArrayList<>();

  Wavefunctions(Contents contents) {
    this.contents = contents;
    for (FileType type : List.of(FileType.BINARY, FileType.TEXT)) {
      for (Item item : contents.of(type)) {
        Double energy = type == FileType.BINARY ? energy(item) : null;
        if (energy != null) {
          energies.put(item, energy);
        }
        if (isWavefunction(item)
            && contents.logsNaming(item).stream().noneMatch(log -> log.type() == FileType.LOG)) {
          unnamed.add(item);
          if (energy != null) {
            byEnergy.computeIfAbsent(energy, key -> new ArrayList<>()).add(item);
          }
        }
      }
    }
  }

  /** Returns the energy in eV, or null for a file that does not start as a wavefunction does. */
  private static @Nullable Double energy(Item item) {
    try (InputStream in = Files.newInputStream(item.path())) {
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(ENERGY_AT + Double.BYTES));
      if (header.limit() < ENERGY_AT + Double.BYTES) {
        return null;
      }
      header.order(
          header.getInt(0) == COUNTS_BYTES ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      boolean fits =
          header.getInt(0) == COUNTS_BYTES
              && header.getInt(Integer.BYTES + COUNTS_BYTES) == COUNTS_BYTES
              && header.getInt(REALS_START - Integer.BYTES)
                  == Double.BYTES * header.getInt(Integer.BYTES);
      double energy = header.getDouble(ENERGY_AT) * Units.HARTREE;
      return fits && energy < 0 ? energy : null;
    } catch (IOException e) {
      return null;
    }
  }

  private boolean isWavefunction(Item item) {
    return energies.containsKey(item)
        || (item.size() > 0 && (Names.isWavefunction(item.name()) || Names.isGuess(item.name())));
  }

  /** Pairs what a run of crystal read and wrote. Its energies learn that of its wavefunction. */
  void pair(Item item, Log log, Energies own, Pairing pairing) {
    boolean latest = contents.isLatestWithItsStem(item);
    for (Item file : contents.namedAfter(item)) {
      if (isWavefunction(file) && (latest || own.contains(energies.get(file)))) {
        pair(file, log, own, "same stem", pairing);
      }
    }
    if (contents.isOnlyOfItsProgram(item)) {
      unnamed.stream()
          .filter(file -> Names.isScratch(file.name()) || own.contains(energies.get(file)))
          .forEach(file -> pair(file, log, own, "beside the only log", pairing));
    } else {
      own.lookUp(byEnergy).stream()
          .filter(file -> !Names.isGuess(file.name()))
          .forEach(file -> pair(file, log, own, "in the same folder", pairing));
    }
  }

  private void pair(Item file, Log log, Energies own, String place, Pairing pairing) {
    Double energy = energies.get(file);
    boolean written = own.contains(energy);
    if (Names.isGuess(file.name())) {
      // An optimisation overwrites fort.20 at each step.
      boolean read =
          log.results().setup().wavefunctionGuess() && (!written || log.optimisation().isEmpty());
      pairing.add(
          file,
          read ? Role.GUESS : Role.OTHER,
          place + (read ? ", and the log starts from a guess" : ""));
    } else if (written) {
      pairing.add(file, Role.WAVEFUNCTION, place + ", and it holds an energy of the log");
    } else if (energy != null && (showsEveryEnergy(log) || !own.isNear(energy))) {
      pairing.doubt(file, "its energy is none of the log's");
    } else {
      pairing.add(file, Role.WAVEFUNCTION, place);
      if (energy != null && log.ending().termination() != null) {
        own.learn(energy);
      }
    }
  }

  /** Displaced points, lost output and corrections give a wavefunction energies of its own. */
  private static boolean showsEveryEnergy(Log log) {
    RunType type = log.results().runType();
    return type == RunType.TEST
        || (log.ending().termination() != null
            && log.results().method().smearing() == null
            && (type == RunType.SINGLE_POINT
                || (type == RunType.OPTIMISATION && !Likeness.hasCorrections(log))));
  }

  /** Pairs the wavefunction that a run of properties read. */
  void pairSource(Item item, Run run, Pairing pairing) {
    Double energy = run.properties() == null ? null : run.properties().wavefunction().energy();
    if (energy == null) {
      return;
    }
    double slack = Likeness.energyTolerance(energy);
    byEnergy.subMap(energy - slack, energy + slack).values().stream()
        .flatMap(List::stream)
        .filter(
            file -> contents.logsNaming(file).isEmpty() || contents.logsNaming(file).contains(item))
        .findFirst()
        .ifPresent(
            file -> pairing.add(file, Role.GUESS, "it holds the energy that the log repeats"));
  }
}
