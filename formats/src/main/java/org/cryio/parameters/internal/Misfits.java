package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;

/** The problems of one tree of parameters, so that all are reported at once. */
final class Misfits {
  private static final int MOST = 50;

  private final List<Misfit> found = new ArrayList<>();

  void add(Misfit misfit) {
    if (found.size() < MOST) {
      found.add(misfit);
    }
  }

  /** Runs the reading of one key, and goes on if that fails. */
  void guard(Runnable reading) {
    try {
      reading.run();
    } catch (Misfit misfit) {
      add(misfit);
    }
  }

  List<Misfit> all() {
    return found;
  }

  /** Forgets the problems that another tree has too. */
  void excuse(Misfits known) {
    found.removeIf(
        misfit -> known.found.stream().anyMatch(old -> old.describe().equals(misfit.describe())));
  }

  /** Refuses the file if there is any problem. */
  void refuse(String file) {
    if (!found.isEmpty()) {
      List<Diagnostic> problems =
          found.stream()
              .map(
                  misfit ->
                      ParameterCodes.BAD_PARAMETER.at(file, misfit.node.span(), misfit.describe()))
              .sorted(Comparator.comparingInt(problem -> problem.span().line()))
              .toList();
      throw new CryioException(problems);
    }
  }
}
