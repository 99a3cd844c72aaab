package org.cryio.properties.internal;

import static org.cryio.properties.internal.PropertiesLogReader.MOST_ITEMS;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.properties.PropertiesResults.BandTask;
import org.cryio.properties.PropertiesResults.DensityTask;
import org.cryio.properties.PropertiesResults.PathLine;
import org.cryio.structure.Vec3;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;

/** Reads what a {@code properties} log says of its band paths and projections. */
final class LogCurves {
  private static final Pattern RANGE =
      Pattern.compile("FROM BAND\\s*(\\d{1,9})\\s*TO BAND\\s*(\\d{1,9})");
  private static final Pattern COORDINATE = Pattern.compile("-?\\d{0,20}\\.\\d\\d");
  private static final String ORBITALS = "ATOMIC ORBITALS";

  /** A task while it is being read. */
  private static final class Draft {
    final boolean bands;
    final List<PathLine> path = new ArrayList<>();
    final List<List<Integer>> projections = new ArrayList<>();
    String title = "";
    int first;
    int last;

    Draft(boolean bands) {
      this.bands = bands;
    }
  }

  private final List<Draft> drafts = new ArrayList<>();
  private double[] ends = {};
  private boolean inProjection;
  private int items;

  /** Returns whether the line, which is stripped and not empty, belonged to a task's header. */
  boolean accept(String line) {
    if (items > MOST_ITEMS) {
      return false;
    }
    String unboxed = line.charAt(0) == '*' ? unboxed(line) : "";
    if (unboxed.equals("BAND STRUCTURE") || line.contains("DENSITY OF STATES - FOURIER")) {
      items += 100;
      return drafts.add(new Draft(!unboxed.isEmpty()));
    } else if (drafts.isEmpty()) {
      return false;
    }
    Draft draft = drafts.get(drafts.size() - 1);
    if (draft.last == 0) {
      Matcher range = RANGE.matcher(line);
      if (range.find()) {
        draft.first = Integer.parseInt(range.group(1));
        draft.last = Integer.parseInt(range.group(2));
      } else if (draft.title.isEmpty()) {
        draft.title = unboxed;
      }
      return false;
    }
    return draft.bands ? pathLine(line, draft) : projection(line, draft);
  }

  private static String unboxed(String line) {
    return line.replace('*', ' ').strip();
  }

  private boolean pathLine(String line, Draft draft) {
    if (line.startsWith("LINE")) {
      ends = COORDINATE.matcher(line).results().mapToDouble(x -> Fortran.real(x.group())).toArray();
      return true;
    } else if (ends.length == 6 && line.contains("POINTS - SHRINKING")) {
      int points = Fortran.integer(line.substring(0, line.indexOf("POINTS")));
      Vec3 from = new Vec3(ends[0], ends[1], ends[2]);
      items += 10;
      return draft.path.add(
          new PathLine(from, new Vec3(ends[3], ends[4], ends[5]), Math.max(0, points)));
    }
    return false;
  }

  private boolean projection(String line, Draft draft) {
    boolean starts = line.startsWith("*** PROJECTION") && line.contains(ORBITALS);
    inProjection = starts || (inProjection && Character.isDigit(line.charAt(0)));
    if (starts) {
      items++;
      draft.projections.add(new ArrayList<>());
    }
    if (!inProjection || draft.projections.isEmpty()) {
      return false;
    }
    List<Integer> orbitals = draft.projections.get(draft.projections.size() - 1);
    for (String word :
        Head.words(line.substring(starts ? line.indexOf(ORBITALS) + ORBITALS.length() : 0))) {
      // Labels are four wide, so from 1000 on they touch.
      for (int from = 0, to = (word.length() - 1) % 4 + 1;
          to <= word.length();
          from = to, to += 4) {
        int orbital = Fortran.integer(word.substring(from, to));
        if (orbital > 0 && items++ < MOST_ITEMS) {
          orbitals.add(orbital);
        }
      }
    }
    return true;
  }

  List<BandTask> bands() {
    return drafts.stream()
        .filter(draft -> draft.bands && draft.last > 0)
        .map(draft -> new BandTask(draft.title, draft.first, draft.last, draft.path))
        .toList();
  }

  List<DensityTask> densities() {
    return drafts.stream()
        .filter(draft -> !draft.bands && draft.last > 0)
        .map(draft -> new DensityTask(draft.first, draft.last, draft.projections))
        .toList();
  }
}
