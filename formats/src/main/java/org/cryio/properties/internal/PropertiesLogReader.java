package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cryio.properties.PropertiesResults;
import org.cryio.structure.Units;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the results of one run of the {@code properties} program from its lines. How the run
 * ended is not among them: that is judged as for any other log.
 */
public final class PropertiesLogReader implements Consumer<String> {
  /** The line that follows the title, and opens what is read here. */
  static final String START = "CRYSTAL - PROPERTIES";

  /** Timing lines that are the start or a part of a task. */
  private static final Set<String> STAGES = Set.of("END", "ERR", "AFTER", "START");

  /** Bounds every list that a damaged log could grow without end. */
  static final int MOST_ITEMS = 1_000_000;

  private static final int MOST_TASKS = 10_000;

  private final LogHeader header = new LogHeader();
  private final LogCurves curves = new LogCurves();
  private final List<String> tasks = new ArrayList<>();
  private final List<Double> electrons = new ArrayList<>();
  private final List<Double> spins = new ArrayList<>();
  private List<Double> populations = electrons;
  private boolean inPopulations;
  private @Nullable Double fermi;
  private @Nullable Boolean conducting;
  private double valenceTop = Double.NaN;
  private double conductionBottom = Double.NaN;

  /** Takes the run's next line. Leave out a last line that has no line end: it may be cut. */
  @Override
  public void accept(String raw) {
    String line = raw.strip();
    if (header.accept(line) || line.isEmpty() || line.charAt(0) == '|' || curves.accept(line)) {
      return;
    }
    if (line.startsWith("TTTTTTTTTT")) {
      task(line);
    } else if (!population(line)) {
      bandEdge(line);
    }
  }

  private void task(String line) {
    int end = line.indexOf("TELAPSE");
    List<String> words = Head.words(line.substring(0, Math.max(0, end)));
    if (words.size() == 2
        && Character.isUpperCase(words.get(1).charAt(0))
        && !STAGES.contains(words.get(1))
        && tasks.size() < MOST_TASKS) {
      tasks.add(words.get(1));
    }
  }

  private boolean population(String line) {
    if (line.startsWith("ALPHA+BETA ELECTRONS") || line.startsWith("ALPHA-BETA ELECTRONS")) {
      populations = line.charAt(5) == '+' ? electrons : spins;
    } else if (line.startsWith("ATOM") && line.endsWith("SHELL POPULATION")) {
      populations.clear();
      inPopulations = true;
    } else if (inPopulations) {
      List<String> words = Head.words(line);
      if (words.size() >= 4 && Fortran.integer(words.get(0)) == populations.size() + 1) {
        populations.add(Fortran.real(words.get(3)) + 0.0);
      }
      inPopulations = !Character.isLetter(line.charAt(0)) && populations.size() < MOST_ITEMS;
      return inPopulations;
    }
    return false;
  }

  private void bandEdge(String line) {
    if (line.startsWith("FERMI ENERGY AND DENSITY MATRIX")) {
      valenceTop = Double.NaN;
      conductionBottom = Double.NaN;
      conducting = null;
    } else if (line.contains("CONDUCTING STATE")) {
      conducting = true;
      fermi = energyAfter(line, "EFERMI(AU)");
    } else if (line.contains("TOP OF VALENCE BANDS")) {
      Double top = energyAfter(line, line.contains("EIG") ? "EIG" : "(A.U.)");
      if (top != null && !(top <= valenceTop) && !Boolean.TRUE.equals(conducting)) {
        valenceTop = top;
        fermi = top;
        conducting = false;
      }
    } else if (line.startsWith("BOTTOM OF VIRTUAL BANDS")) {
      Double bottom = energyAfter(line, "EIG");
      if (bottom != null && !(bottom >= conductionBottom)) {
        conductionBottom = bottom;
      }
    } else if (line.startsWith("ENERGY RANGE") && line.contains("EFERMI")) {
      fermi = energyAfter(line, "EFERMI");
    }
  }

  /** Returns the hartrees that follow a key, in eV. */
  static @Nullable Double energyAfter(String line, String key) {
    double value = Fortran.real(wordAfter(line, key));
    return Double.isNaN(value) ? null : value * Units.HARTREE;
  }

  static String wordAfter(String line, String key) {
    int at = line.indexOf(key);
    return at < 0
        ? ""
        : Head.words(line.substring(at + key.length())).stream().findFirst().orElse("");
  }

  /** Returns what the lines so far have given. */
  public PropertiesResults results() {
    double gap = conductionBottom - valenceTop;
    return new PropertiesResults(
        header.wavefunction(),
        header.structure(),
        tasks,
        fermi == null ? null : Doubles.tidy(fermi),
        conducting,
        gap > 0 && Boolean.FALSE.equals(conducting) ? Doubles.tidy(gap) : null,
        curves.bands(),
        curves.densities(),
        header.isAtomCount(electrons.size()) ? electrons : List.of(),
        header.isAtomCount(spins.size()) ? spins : List.of());
  }
}
