package org.cryio.basis.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cryio.basis.BasisSet;
import org.cryio.basis.Ecp;
import org.cryio.basis.Shell;
import org.cryio.structure.Elements;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Gathers another program's shells and ECPs by element, and makes CRYSTAL's sets of them. */
final class ForeignSets {
  /** Shell letters by angular momentum; Gaussian has a J, and NWChem has none. */
  static final String LETTERS = "SPDFGHIJKM";

  private static final int LAST_ELEMENT = 99;
  private static final int KRYPTON = 36;
  private static final int ECP_OFFSET = 200;

  /** Even STO-2G has a 1s exponent of 0.8 Z²; sets for ECPs stay far below this share of Z². */
  private static final double LEAST_CORE_EXPONENT = 0.3;

  private static final class Draft {
    final List<Shell> shells = new ArrayList<>();
    final List<List<Ecp.Term>> channels = new ArrayList<>();
    int line;
    int core = -1;
    int dropped;
    boolean closed;
  }

  private final String file;
  private final Map<Integer, Draft> drafts = new LinkedHashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private boolean cartesian;
  private boolean ecpElsewhere;

  ForeignSets(String file) {
    this.file = file;
  }

  static boolean isShellName(String word) {
    return isSp(word) || (word.length() == 1 && LETTERS.contains(Letters.upper(word)));
  }

  static boolean isSp(String word) {
    return word.equalsIgnoreCase("SP") || word.equalsIgnoreCase("L");
  }

  void cartesian() {
    cartesian = true;
  }

  /** Notes that the file names another that holds its ECPs. */
  void ecpElsewhere() {
    ecpElsewhere = true;
  }

  boolean hasShells(int element) {
    return drafts.containsKey(element) && !draft(element, 0).shells.isEmpty();
  }

  /** Ends a block, after which more shells for its elements would belong to another basis. */
  void closeSets() {
    drafts.values().forEach(draft -> draft.closed = !draft.shells.isEmpty());
  }

  /** Adds one shell for each column of coefficients; each row starts with its exponent. */
  void addShells(int element, String name, List<List<Double>> rows, int line) {
    Draft draft = draft(element, line);
    if (draft.closed) {
      throw BasisFileCodes.SYNTAX.refuse(
          file, line, "a second basis for " + Elements.symbol(element) + " starts here; keep one");
    }
    boolean sp = isSp(name);
    int l = sp ? 0 : LETTERS.indexOf(Letters.upper(name));
    for (int column = 1; column < (sp ? 2 : rows.get(0).size()); column++) {
      List<Shell.Primitive> primitives = new ArrayList<>();
      for (List<Double> row : rows) {
        double p = sp ? row.get(2) : 0;
        if (row.get(column) != 0 || p != 0) {
          primitives.add(new Shell.Primitive(row.get(0), row.get(column), p, Span.ofLine(line)));
        }
      }
      if (l > Occupations.HIGHEST_L) {
        draft.dropped++;
      } else if (!primitives.isEmpty()) {
        Shell.Kind kind = sp ? Shell.Kind.SP : Shell.Kind.valueOf(LETTERS.substring(l, l + 1));
        draft.shells.add(
            new Shell(0, kind, primitives.size(), 0, 1, primitives, Span.ofLine(line)));
      }
    }
  }

  void setCore(int element, int electrons, int line) {
    Draft draft = draft(element, line);
    if (draft.core >= 0) {
      throw BasisFileCodes.SYNTAX.refuse(
          file, line, "a second ECP for " + Elements.symbol(element) + " starts here; keep one");
    }
    draft.core = electrons;
  }

  /** Channel 0 is the local one, and channel l + 1 that of l. Terms of zero only fill a place. */
  void addTerm(int element, int channel, Ecp.Term term) {
    List<List<Ecp.Term>> channels = draft(element, term.span().line()).channels;
    if (term.coefficient() != 0) {
      while (channels.size() <= channel) {
        channels.add(new ArrayList<>());
      }
      channels.get(channel).add(term);
    }
  }

  private Draft draft(int element, int line) {
    Draft draft = drafts.computeIfAbsent(element, unused -> new Draft());
    draft.line = draft.line == 0 ? line : draft.line;
    return draft;
  }

  void warn(int line, String problem) {
    warnings.add(BasisFileCodes.NOT_CARRIED_OVER.at(file, Span.ofLine(line), problem));
  }

  /** An element that CRYSTAL cannot take is left out with a warning, and the others stay usable. */
  BasisText.Result result() {
    List<BasisSet> sets = new ArrayList<>();
    List<String> truncated = new ArrayList<>();
    for (Map.Entry<Integer, Draft> entry : drafts.entrySet()) {
      int element = entry.getKey();
      Draft draft = entry.getValue();
      String obstacle = obstacle(element, draft);
      Optional<List<Shell>> shells =
          obstacle == null
              ? Occupations.neutral(element, Math.max(0, draft.core), draft.shells)
              : Optional.empty();
      if (shells.isEmpty()) {
        String why =
            obstacle != null
                ? obstacle
                : "its shells cannot hold the neutral atom's electrons"
                    + (draft.core > 0 ? " outside a core of " + draft.core : "");
        warn(draft.line, Elements.symbol(element) + " was left out: " + why);
        continue;
      }
      Ecp ecp = draft.channels.isEmpty() ? null : Ecp.of(element - draft.core, draft.channels);
      BasisSet set = BasisSet.of(element + (ecp == null ? 0 : ECP_OFFSET), ecp, shells.get());
      sets.add(
          new BasisSet(
              set.conventionalNumber(),
              ecp,
              set.shells(),
              set.content(),
              null,
              Map.of(),
              Span.ofLine(draft.line)));
      if (draft.dropped > 0) {
        truncated.add(set.element());
      }
    }
    if (!truncated.isEmpty()) {
      warn(
          0,
          "CRYSTAL has no shells beyond g; those of "
              + String.join(", ", truncated)
              + " were left out");
    }
    if (cartesian
        && sets.stream()
            .flatMap(set -> set.shells().stream())
            .anyMatch(shell -> shell.kind() == Shell.Kind.D)) {
      warn(0, "the sets are meant for cartesian d functions, and CRYSTAL's are spherical");
    }
    return new BasisText.Result(sets, warnings);
  }

  private @Nullable String obstacle(int element, Draft draft) {
    if (element > LAST_ELEMENT) {
      return "CRYSTAL reads atomic numbers modulo 100";
    } else if (draft.shells.isEmpty()) {
      return "it has no shells";
    } else if (draft.channels.isEmpty() ? draft.core > 0 : draft.core < 0) {
      return "its ECP lacks the terms or the number of core electrons";
    } else if (draft.channels.size() > Ecp.CHANNELS) {
      return "its ECP has terms beyond l = 4";
    } else if (ecpElsewhere && draft.core < 0 && element > KRYPTON) {
      return "its ECP stands in another file; join the two";
    }
    boolean core =
        draft.shells.stream()
            .flatMap(shell -> shell.primitives().stream())
            .anyMatch(primitive -> primitive.exponent() > LEAST_CORE_EXPONENT * element * element);
    return core || draft.core > 0 || element <= 2
        ? null
        : "it has no core functions, and no ECP is given";
  }
}
