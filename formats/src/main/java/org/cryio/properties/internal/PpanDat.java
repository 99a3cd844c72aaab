package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.properties.Populations;
import org.cryio.properties.Populations.Share;
import org.cryio.properties.Populations.Site;
import org.cryio.structure.Units;
import org.cryio.structure.Vec3;
import org.cryio.text.Limits;

/** Reads PPAN.DAT: every atom's alpha plus beta, then, for an open shell, alpha minus beta. */
final class PpanDat {
  private static final int MOST_ORBITALS = 10_000;

  private final NumberLines lines;

  private PpanDat(NumberLines lines) {
    this.lines = lines;
  }

  static Populations read(NumberLines lines) {
    PpanDat reader = new PpanDat(lines);
    List<Site> first = reader.analysis();
    List<Populations> later = new ArrayList<>();
    while (!lines.ended()) {
      later.add(new Populations(reader.analysis(), List.of(), List.of()));
    }
    return new Populations(first, later, lines.warnings());
  }

  private List<Site> analysis() {
    skipComments();
    int line = lines.number();
    List<Double> header = numbers(2, "the numbers of spins and atoms");
    int spins = count(header.get(0), 1, 2, line, "spins");
    int atoms = count(header.get(1), 1, Limits.ATOMS, line, "atoms");
    List<Site> sites = new ArrayList<>();
    for (int atom = 0; atom < atoms; atom++) {
      sites.add(site(atom));
    }
    for (int atom = 0; spins == 2 && atom < atoms; atom++) {
      Site site = sites.get(atom);
      Share spin = site(atom).electrons();
      sites.set(atom, new Site(site.atomicNumber(), site.position(), site.electrons(), spin));
    }
    skipComments();
    return sites;
  }

  private void skipComments() {
    while (lines.startsWith("#")) {
      lines.advance();
    }
  }

  private Site site(int index) {
    String atom = " of atom " + (index + 1);
    int line = lines.number();
    List<Double> header = numbers(2, "the atomic number and number of shells" + atom);
    int number = count(header.get(0), 0, Integer.MAX_VALUE, line, "as the atomic number");
    int shellCount = count(header.get(1), 0, MOST_ORBITALS, line, "shells");
    List<Double> xyz = numbers(3, "the position" + atom);
    List<Double> shells = numbers(shellCount + 1, "the total and shell charges" + atom);
    line = lines.number();
    double orbitalCount = numbers(1, "the number of orbitals" + atom).get(0);
    List<Double> orbitals =
        numbers(
            count(orbitalCount, 0, MOST_ORBITALS, line, "orbitals"), "the orbital charges" + atom);
    return new Site(
        number % 100,
        new Vec3(angstrom(xyz.get(0)), angstrom(xyz.get(1)), angstrom(xyz.get(2))),
        new Share(shells.get(0), shells.subList(1, shells.size()), orbitals),
        null);
  }

  private static double angstrom(double bohr) {
    return Doubles.tidy(bohr * Units.BOHR);
  }

  private int count(double value, int least, int most, int line, String what) {
    if (!(value >= least && value <= most) || value != Math.rint(value)) {
      throw lines.refuse(
          PropertiesCodes.MALFORMED,
          line,
          "expected " + least + " to " + most + " " + what + ", found " + value);
    }
    return (int) value;
  }

  /** Reads one record, which may wrap but must end with a line. */
  private List<Double> numbers(int count, String what) {
    int line = lines.number();
    List<Double> found = new ArrayList<>();
    while (found.size() < count) {
      if (lines.ended()) {
        throw lines.refuse(PropertiesCodes.INCOMPLETE, "the file ends before " + what);
      }
      for (double value : lines.take()) {
        found.add(value + 0.0);
      }
    }
    if (found.size() > count) {
      throw lines.refuse(
          PropertiesCodes.MALFORMED, line, "expected " + count + " numbers here, for " + what);
    }
    return found;
  }
}
