package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.properties.BandStructure;
import org.cryio.properties.BandStructure.Channel;
import org.cryio.properties.BandStructure.Corner;
import org.cryio.properties.BandStructure.Segment;
import org.cryio.properties.EnergyZero;
import org.cryio.properties.Quantity;
import org.cryio.structure.Units;
import org.cryio.text.internal.Fortran;
import org.jspecify.annotations.Nullable;

/** Gives BAND.DAT and PHONBANDS.DAT their meaning. */
final class BandDat {
  private static final Pattern PANEL = Pattern.compile("#\\s*(\\d{1,9})(\\s.*)?");
  private static final Pattern CORNER =
      Pattern.compile(
          "\\(\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*\\)\\s*/\\s*(\\d{1,9})");
  private static final Pattern TICK = Pattern.compile("@\\s*XAXIS\\s+TICK\\s+(\\d{1,9})\\s*,(.*)");

  /** An end of a panel: its row from 0, its place on the axis, and its coordinates if given. */
  private record Mark(int row, double place, @Nullable Corner corner) {}

  private BandDat() {}

  static BandStructure read(GraceTable table, NumberLines lines) {
    String label = table.note("@ YAXIS LABEL");
    boolean phonons = label.contains("CM") || table.note("@ TITLE").contains("PHONON");
    if (!table.complete()) {
      // Some builds of CRYSTAL17 leave out the phonon rows next to the corners.
      if (!phonons || table.spins() > 1 || table.values().isEmpty()) {
        throw lines.refuse(PropertiesCodes.INCOMPLETE, table.shortfall());
      }
      lines.warn(PropertiesCodes.INCOMPLETE, lines.number(), table.shortfall());
    }
    double factor = phonons ? 1 : GraceTable.energyFactor(label);
    List<Channel> spins = new ArrayList<>();
    for (int spin = 0; spin < table.spins(); spin++) {
      List<List<Double>> bands = new ArrayList<>();
      for (int band = 1; band <= table.curves(); band++) {
        bands.add(table.column(spin, band, factor));
      }
      spins.add(new Channel(Densities.spin(spin, table.spins()), bands));
    }
    double[] places = table.column(0, 0, 1).stream().mapToDouble(x -> x).toArray();
    List<Segment> path = path(marks(table), places, table.complete());
    double scale = phonons ? 1 : 1 / Units.BOHR;
    Double fermi = phonons ? null : table.fermiEnergy();
    return new BandStructure(
        phonons ? Quantity.PHONONS : Quantity.ELECTRONS,
        !phonons && (label.isEmpty() ? fermi != null : label.contains("FERMI"))
            ? EnergyZero.FERMI
            : EnergyZero.ABSOLUTE,
        fermi,
        null,
        path,
        Doubles.of(places.length, k -> Doubles.tidy(places[k] * scale)),
        spins);
  }

  private static List<Mark> marks(GraceTable table) {
    List<Double> ticks = new ArrayList<>();
    for (String note : table.notes()) {
      Matcher tick = TICK.matcher(note);
      if (tick.matches() && Integer.parseInt(tick.group(1)) == ticks.size()) {
        ticks.add(Fortran.real(tick.group(2)));
      }
    }
    List<Mark> marks = new ArrayList<>();
    for (String note : table.notes()) {
      Matcher panel = PANEL.matcher(note);
      if (panel.matches()
          && (marks.isEmpty() || marks.get(marks.size() - 1).row + 1 < table.rows())) {
        double place = marks.size() < ticks.size() ? ticks.get(marks.size()) : Double.NaN;
        marks.add(new Mark(Integer.parseInt(panel.group(1)) - 1, place, corner(note)));
      }
    }
    return marks;
  }

  /** A path given by letters has the placeholder A at every corner, which says nothing. */
  private static @Nullable Corner corner(String note) {
    Matcher corner = CORNER.matcher(note);
    if (!corner.find() || Integer.parseInt(corner.group(4)) == 0) {
      return null;
    }
    return new Corner(
        Integer.parseInt(corner.group(1)),
        Integer.parseInt(corner.group(2)),
        Integer.parseInt(corner.group(3)),
        Integer.valueOf(corner.group(4)));
  }

  /** Also corrects the places. */
  private static List<Segment> path(List<Mark> marks, double[] places, boolean complete) {
    List<Segment> path = new ArrayList<>();
    int first = 0;
    for (int i = 1; i < marks.size(); i++) {
      Mark start = marks.get(i - 1);
      Mark end = marks.get(i);
      int last = complete ? end.row : lastRowUpTo(end.place, places);
      if (last < first || last >= places.length) {
        continue;
      }
      boolean jump = first > 0 && complete && isJump(start, end, places, first);
      if (complete) {
        spread(start.place, end.place, places, first == 0 || jump ? first : first - 1, last);
      }
      path.add(new Segment(jump ? null : start.corner, end.corner, first, last, jump));
      first = last + 1;
    }
    if (first < places.length) {
      path.add(new Segment(null, null, first, places.length - 1, false));
    }
    return path;
  }

  private static int lastRowUpTo(double place, double[] places) {
    int found = Arrays.binarySearch(places, place * (1 + 1e-4));
    return found >= 0 ? found : -found - 2;
  }

  /** After a jump, a panel holds both its ends; otherwise it is one step shorter than its ticks. */
  private static boolean isJump(Mark start, Mark end, double[] places, int first) {
    double covered = places[end.row] - places[first];
    double step = covered / Math.max(1, end.row - first);
    return end.row > first
        && (Math.abs(places[first] - start.place) < step / 10
            || Math.abs(end.place - start.place - covered) < step / 2);
  }

  /**
   * CRYSTAL14 and PHONBANDS.DAT enter a panel with the step of the panel before, so their first
   * column drifts from the ticks. The ticks are right, and agree with fort.25.
   */
  private static void spread(double from, double to, double[] places, int first, int last) {
    for (int k = first; to > from && last > first && k <= last; k++) {
      places[k] = from + (to - from) * (k - first) / (last - first);
    }
  }
}
