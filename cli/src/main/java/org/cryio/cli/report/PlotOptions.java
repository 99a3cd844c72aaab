package org.cryio.cli.report;

import java.util.List;
import org.cryio.cli.report.chart.Range;
import org.cryio.structure.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * What a user may choose about a picture's content. Null, or an empty list, leaves it to the data.
 *
 * @param index which SCF, set of curves or map, from 1
 * @param range of energies in eV, or of wavenumbers in cm⁻¹
 * @param labels of a path's corners
 * @param names of the projections of a density of states
 * @param broadening a spectral line's full width at half maximum, in cm⁻¹
 * @param gaussian whether lines are Gaussian rather than Lorentzian
 * @param repeat the cells to draw along a, b and c
 * @param rotate degrees about the picture's x, y and z axes, in this order
 * @param along the cell vector to look down, from 0
 * @param conventional whether to draw the conventional cell
 */
public record PlotOptions(
    @Nullable Integer index,
    @Nullable Range range,
    List<String> labels,
    List<String> names,
    double broadening,
    boolean gaussian,
    List<Integer> repeat,
    Vec3 rotate,
    @Nullable Integer along,
    boolean conventional) {
  public static final double BROADENING = 10;

  public static final PlotOptions DEFAULTS =
      new PlotOptions(
          null, null, List.of(), List.of(), BROADENING, false, List.of(), Vec3.ZERO, null, false);

  public PlotOptions withIndex(int other) {
    return new PlotOptions(
        other, range, labels, names, broadening, gaussian, repeat, rotate, along, conventional);
  }

  public PlotOptions withCells(List<Integer> other, boolean standard) {
    return new PlotOptions(
        index, range, labels, names, broadening, gaussian, other, rotate, along, standard);
  }

  /** Returns the chosen one of a list that is not empty, else the one at {@code usual}. */
  public <T> T choose(List<T> all, int usual, String what) {
    if (index != null && index > all.size()) {
      throw ReportCodes.PLOT_OPTION.refuse(
          "--index is " + index + ", but the number of " + what + " is " + all.size());
    }
    return all.get(index == null ? usual : index - 1);
  }

  /** Returns the chosen range, else the usual one. */
  public Range rangeOr(Range usual) {
    return range == null ? usual : range;
  }
}
