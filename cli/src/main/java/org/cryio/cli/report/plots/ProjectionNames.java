package org.cryio.cli.report.plots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cryio.cli.report.ReportCodes;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.scene.RichText;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.PropertiesResults;
import org.cryio.properties.PropertiesResults.DensityTask;
import org.cryio.properties.Quantity;
import org.cryio.structure.Atom;
import org.cryio.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Names the projections of a density of states as far as its log shows what they are. */
final class ProjectionNames {
  /** In eV; the .DAT files give the Fermi energy to five decimals of a hartree. */
  private static final double SAME_FERMI = 1e-3;

  private static final int MOST_RANGES = 2;

  private ProjectionNames() {}

  static List<String> of(DensityOfStates density, Subject.Context context, List<String> given) {
    int count = density.spins().get(0).projections().size();
    if (!given.isEmpty()) {
      if (given.size() != count) {
        throw ReportCodes.PLOT_OPTION.refuse(
            "--names gives " + given.size() + ", but the number of projections is " + count);
      }
      return given.stream().map(RichText::literal).toList();
    }
    List<List<String>> candidates = new ArrayList<>();
    for (PropertiesResults run : context.properties()) {
      for (DensityTask task : run.densities()) {
        if (task.projections().size() == count && sameFermi(density, run)) {
          candidates.add(
              IntStream.range(0, count)
                  .mapToObj(
                      i -> name(i, task.projections().get(i), run.structure(), context.orbitals()))
                  .toList());
        }
      }
    }
    // Where two tasks could have written the file, a name might be the other's.
    return candidates.stream().distinct().count() == 1
        ? candidates.get(0)
        : IntStream.range(0, count).mapToObj(i -> "projection " + (i + 1)).toList();
  }

  private static boolean sameFermi(DensityOfStates density, PropertiesResults run) {
    Double one = density.fermiEnergy();
    Double other = run.fermiEnergy();
    return density.quantity() == Quantity.ELECTRONS
        && one != null
        && other != null
        && Math.abs(one - other) < SAME_FERMI;
  }

  private static String name(
      int index, List<Integer> orbitals, @Nullable Structure structure, List<Integer> perAtom) {
    if (structure != null && structure.size() == perAtom.size()) {
      String atoms = wholeAtoms(orbitals, structure.atoms(), perAtom);
      if (!atoms.isEmpty()) {
        return atoms;
      }
    }
    List<String> ranges = ranges(orbitals);
    return ranges.isEmpty() || ranges.size() > MOST_RANGES
        ? "projection " + (index + 1) + " (" + orbitals.size() + " AOs)"
        : "AO " + String.join(", ", ranges);
  }

  /** Returns "O" for every oxygen atom and "O 3–4" for some; nothing for any other projection. */
  private static String wholeAtoms(
      List<Integer> orbitals, List<Atom> atoms, List<Integer> perAtom) {
    Set<Integer> wanted = new HashSet<>(orbitals);
    List<Integer> labels = new ArrayList<>();
    int first = 1;
    int covered = 0;
    for (int atom = 0; atom < atoms.size(); first += perAtom.get(atom++)) {
      if (perAtom.get(atom) > 0
          && IntStream.range(first, first + perAtom.get(atom)).allMatch(wanted::contains)) {
        labels.add(atom + 1);
        covered += perAtom.get(atom);
      }
    }
    var symbols =
        labels.stream().map(label -> atoms.get(label - 1).symbol()).collect(Collectors.toSet());
    if (covered != wanted.size() || symbols.size() != 1) {
      return "";
    }
    String symbol = symbols.iterator().next();
    boolean all =
        atoms.stream().filter(atom -> atom.symbol().equals(symbol)).count() == labels.size();
    return all ? symbol : symbol + " " + String.join(", ", ranges(labels));
  }

  private static List<String> ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    for (int start = 0, end; start < numbers.size(); start = end) {
      end = start + 1;
      while (end < numbers.size() && numbers.get(end) == numbers.get(end - 1) + 1) {
        end++;
      }
      ranges.add(numbers.get(start) + (end - start == 1 ? "" : "–" + numbers.get(end - 1)));
    }
    return ranges;
  }
}
