package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.geometry.Fort34Header;
import org.cryio.geometry.GeometryFile;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Units;
import org.cryio.structure.internal.KindNames;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Limits;
import org.cryio.text.Severity;
import org.cryio.text.Span;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Reads fort.34, .gui, optaNNN and optcNNN files. */
public final class Fort34Reader {
  /** {@code E -2.5E+04 DE-1.1E-07( 17)}: either label may touch its number. */
  private static final Pattern ENERGY =
      Pattern.compile(
          "(?i)\\s*\\S+\\s+\\S+\\s+\\S+\\s+E(?![a-z])\\s*(\\S+?)"
              + "(?:\\s*DE\\s*([^\\s(]+)\\s*(?:\\(\\s*(\\d{1,9})\\s*\\))?.*|\\s.*|)");

  private static final int OPERATOR_COUNT_LINE = 5;

  /** Misfits below this, in Å or in matrix elements, come from the digits that tools print. */
  private static final double ROUNDING = 0.02;

  private final Input input;
  private final Records records;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private boolean sound = true;

  private Fort34Reader(Input input) {
    this.input = input;
    this.records = new Records(input);
  }

  /** Reads the file, without naming its space group; refuses one that is cut or damaged. */
  public static GeometryFile read(Input input) {
    return new Fort34Reader(input).file();
  }

  static boolean recognises(List<List<String>> rows) {
    if (rows.size() < 2 || Records.numbers(rows.get(0), 0) != 3) {
      return false;
    }
    int dimensionality = Fortran.integer(rows.get(0).get(0));
    return dimensionality >= 0
        && dimensionality <= 3
        && Fortran.integer(rows.get(0).get(1)) >= 0
        && Fortran.integer(rows.get(0).get(2)) >= 0
        && (Records.numbers(rows.get(1), 0) == 3 || rows.get(0).contains("E"));
  }

  private GeometryFile file() {
    records.next("the header (dimensionality, centring, crystal type)");
    if (records.integer(0) < 0 || records.integer(0) > 3) {
      throw records.notA("a dimensionality from 0 to 3", 0);
    }
    Periodicity pbc = Periodicity.of(records.integer(0));
    int centring = records.integer(1);
    int crystalType = records.integer(2);
    Matcher tail = ENERGY.matcher(records.text());
    boolean hasTail = tail.matches();
    Double energy = hasTail ? electronvolts(tail.group(1)) : null;
    Double change = hasTail ? electronvolts(tail.group(2)) : null;
    Integer cycles = hasTail && tail.group(3) != null ? Integer.valueOf(tail.group(3)) : null;

    Mat3 vectors = records.nextMatrix("the lattice vectors");
    Mat3 lattice = Placeholders.usable(vectors, pbc, input.name(), records.line() - 2);
    List<SymmetryOperation> operations = operations(lattice, pbc);
    Structure listed = new Structure(lattice, pbc, atoms());
    Fort34Header header = new Fort34Header(centring, crystalType, group(listed), change, cycles);

    // Images under such an operator would be no atoms of any crystal.
    Expansion cell = Expansion.of(listed, sound ? operations : List.of(), -0.5, input.name());
    judge(cell, listed);
    Symmetry symmetry =
        new Symmetry(
            null,
            Symmetry.Basis.CARTESIAN,
            operations,
            sound ? cell.equivalentSites() : null,
            null,
            null,
            null);
    Structure structure = listed.withAtoms(KindNames.split(cell.atoms()));
    return new GeometryFile(
        FileKind.GUI, null, structure, symmetry, energy, header, null, null, null, warnings);
  }

  private @Nullable Double electronvolts(@Nullable String hartree) {
    if (hartree == null) {
      return null;
    } else if (Double.isNaN(Fortran.real(hartree))) {
      warnings.add(
          records.warning(
              GeometryCodes.DOUBTFUL, "the energy " + Records.quoted(hartree) + " is no number"));
      return null;
    }
    return Fortran.real(hartree) * Units.HARTREE;
  }

  private List<SymmetryOperation> operations(Mat3 lattice, Periodicity pbc) {
    records.next("the number of operators");
    int count = records.count(0, Limits.OPERATORS, "operators");
    Set<SymmetryOperation> operations = new LinkedHashSet<>();

    for (int n = 1; n <= count; n++) {
      String what = "operator " + n + " of " + count;
      Mat3 rotation = records.nextMatrix(what);
      if (sound && Rotations.misfit(rotation, lattice, pbc) > ROUNDING) {
        sound = false;
        String problem =
            what
                + " is no cartesian rotation that keeps the lattice; only the atoms listed were read";
        warnings.add(misfit(records.line() - 2, problem));
      }
      operations.add(new SymmetryOperation(rotation, records.nextVector(what)));
    }
    if (operations.size() < count) {
      warnings.add(
          doubt((count - operations.size()) + " operators repeat others, and were dropped"));
    }
    return List.copyOf(operations);
  }

  private List<Atom> atoms() {
    if (Records.numbers(records.next("the number of atoms"), 0) >= 4) {
      String problem =
          "an atom stands where the number of atoms is due; like CRYSTAL, cryio takes its "
              + records.word(0)
              + " for that number";
      warnings.add(records.warning(GeometryCodes.UNREAD_LINES, problem));
    }
    int count = records.count(0, Limits.ATOMS, "atoms");
    List<Atom> atoms = new ArrayList<>();
    for (int n = 1; n <= count; n++) {
      records.next("atom " + n + " of " + count);
      if (records.integer(0) < 0) {
        throw records.notA("a conventional atomic number", 0);
      }
      atoms.add(Atom.ofConventional(records.integer(0), records.vector(1)));
    }
    if (endsWithinNumber()) {
      throw records.refuse(GeometryCodes.SYNTAX, "the file ends within its last coordinate");
    }
    return atoms;
  }

  /** A job killed while it writes leaves 0.2082 or 0.2082E+0 of 0.2082E+01. */
  private boolean endsWithinNumber() {
    String last = records.word(3);
    String model = records.word(2).replaceFirst("^-", "");
    return records.isLastLine()
        && input.text().text().endsWith(last)
        && model.matches("\\d\\.\\d{6,}[ED][-+]\\d\\d")
        && records.word(1).replaceFirst("^-", "").length() == model.length()
        && last.replaceFirst("^-", "").length() < model.length();
  }

  private @Nullable Integer group(Structure listed) {
    int unread = 0;
    int firstUnread = 0;
    Integer group = null;
    while (records.hasNext()) {
      List<String> words = records.next("the last line");
      int number = Fortran.integer(words.get(0));
      if (Records.numbers(words, 0) == 3 && startsGeometry(words)) {
        break;
      }
      if (number < 0 || Records.numbers(words, 0) < 4) {
        group = number >= 0 && Records.numbers(words, 0) >= 2 ? number : null;
        break;
      }
      firstUnread = unread++ == 0 ? records.line() : firstUnread;
    }
    if (unread > 0) {
      String problem = unread + " more atoms follow the " + listed.size() + " announced, unread";
      warnings.add(GeometryCodes.UNREAD_LINES.at(input.name(), Span.ofLine(firstUnread), problem));
    }
    return group;
  }

  /** Job scripts join the files of an optimisation's steps into one. */
  private boolean startsGeometry(List<String> header) {
    int line = records.line();
    boolean starts =
        records.hasNext() && recognises(List.of(header, records.next("a lattice vector")));
    if (starts) {
      String problem = "another geometry starts here; only the first was read";
      warnings.add(GeometryCodes.UNREAD_LINES.at(input.name(), Span.ofLine(line), problem));
    }
    return starts;
  }

  private void judge(Expansion cell, Structure listed) {
    if (cell.repeats() > 0) {
      warnings.add(doubt(cell.repeats() + " atoms lie on earlier ones, and were dropped"));
    }
    if (cell.mixed()) {
      warnings.add(
          misfit(
              OPERATOR_COUNT_LINE,
              "the "
                  + listed.size()
                  + " atoms listed are neither the irreducible ones nor the whole cell:"
                  + " the operators make "
                  + cell.atoms().size()
                  + " of them"));
    } else if (cell.misfit() > ROUNDING) {
      String gap = Decimals.trimmed(cell.misfit(), 3);
      warnings.add(misfit(OPERATOR_COUNT_LINE, "the operators miss atoms by up to " + gap + " Å"));
    }
  }

  private Diagnostic doubt(String problem) {
    return GeometryCodes.DOUBTFUL.at(input.name(), Span.NONE, problem);
  }

  private Diagnostic misfit(int line, String problem) {
    return GeometryCodes.OPERATORS_MISFIT
        .at(input.name(), Span.ofLine(line), problem)
        .withSeverity(Severity.WARNING);
  }
}
