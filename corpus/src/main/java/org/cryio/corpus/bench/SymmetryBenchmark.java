package org.cryio.corpus.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetrySearch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The whole search, with every operation listed, on shuffled cubic supercells of rock salt. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SymmetryBenchmark {
  /** In Å. */
  private static final double BOND = 2.105;

  /** 5×5×5 and 11×11×11 conventional cells. */
  @Param({"1000", "10648"})
  public int atoms;

  /** A vacancy or one displaced atom leaves no pure translation; noise is ±0.002 Å on all. */
  @Param({"perfect", "vacancy", "displaced", "noise"})
  public String crystal;

  private Structure structure;

  /** Generates the supercell. */
  @Setup
  public void generate() {
    int edge = (int) Math.round(Math.cbrt(atoms));
    Random random = new Random(1);
    List<Atom> all = new ArrayList<>();
    for (int i = 0; i < edge; i++) {
      for (int j = 0; j < edge; j++) {
        for (int k = 0; k < edge; k++) {
          Vec3 noise =
              new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                  .times(crystal.equals("noise") ? 0.002 : 0);
          all.add(
              Atom.of((i + j + k) % 2 == 0 ? 12 : 8, new Vec3(i, j, k).times(BOND).plus(noise)));
        }
      }
    }
    if (crystal.equals("vacancy")) {
      all.remove(0);
    } else if (crystal.equals("displaced")) {
      all.set(0, all.get(0).at(new Vec3(0, 0, 0.015)));
    }
    Collections.shuffle(all, random);
    structure = new Structure(Mat3.IDENTITY.times(edge * BOND), Periodicity.CRYSTAL, all);
  }

  /** Searches at the default tolerance. */
  @Benchmark
  public Symmetry search() {
    return SymmetrySearch.of(structure).symmetry();
  }
}
