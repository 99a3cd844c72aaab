package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.geometry.GeometryFile;
import org.cryio.structure.Atom;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.structure.internal.KindNames;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Limits;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Reads VASP's POSCAR and CONTCAR files. */
final class PoscarReader {
  /** What cryio writes behind an atom whose kind is not its symbol. */
  static final String KIND_MARK = "kind=";

  /** One entry of the lines of symbols and counts. */
  private record Species(int element, int count) {}

  private final String file;
  private final Records records;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private PoscarReader(Input input) {
    file = input.name();
    records = new Records(input);
  }

  static GeometryFile read(Input input) {
    return new PoscarReader(input).file();
  }

  /** Looks at the rows below the title: a scale, then three vectors. */
  static boolean recognises(List<List<String>> rows) {
    if (rows.size() < 4) {
      return false;
    }
    int scales = Records.numbers(rows.get(0), 0);
    return (scales == 1 || scales == 3)
        && rows.subList(1, 4).stream().allMatch(row -> Records.numbers(row, 0) == 3)
        && (scales == 1 || (rows.size() > 4 && Symbols.element(rows.get(4).get(0)) > 0));
  }

  private GeometryFile file() {
    String title = records.nextLine("the title").strip();
    boolean three = Records.numbers(records.next("the scale factor"), 0) == 3;
    Vec3 factors = three ? records.vector(0) : new Vec3(1, 1, 1).times(records.real(0));
    if (three && Math.min(factors.x(), Math.min(factors.y(), factors.z())) <= 0) {
      throw records.refuse(GeometryCodes.SYNTAX, "three scale factors must all be positive");
    }
    Mat3 vectors = records.nextMatrix("the lattice vectors");
    // A negative factor is the cell's volume.
    Mat3 scale =
        factors.x() < 0
            ? Mat3.IDENTITY.times(Math.cbrt(-factors.x() / Math.abs(vectors.determinant())))
            : Mat3.diagonal(factors.x(), factors.y(), factors.z());
    Mat3 lattice =
        Placeholders.usable(vectors.times(scale), Periodicity.CRYSTAL, file, records.line() - 2);
    List<Species> species = species(title);

    boolean selective = mode().equals("s");
    String mode = selective ? mode() : initial();
    boolean cartesian = mode.equals("c") || mode.equals("k");
    List<Integer> free = new ArrayList<>();
    List<Atom> atoms = atoms(species, cartesian ? scale : lattice, selective ? free : null);
    return new GeometryFile(
        FileKind.POSCAR,
        title.isEmpty() ? null : title,
        new Structure(lattice, Periodicity.CRYSTAL, atoms),
        null,
        null,
        null,
        Mobility.props(free, selective ? atoms.size() : 0, file, warnings),
        null,
        null,
        warnings);
  }

  private String mode() {
    records.next("the line 'Direct' or 'Cartesian'");
    if (!"scdkf".contains(initial())) {
      throw records.notA("that word", 0);
    }
    return initial();
  }

  private String initial() {
    return Letters.lower(records.word(0).substring(0, 1));
  }

  private List<Species> species(String title) {
    List<String> names = new ArrayList<>();
    List<String> words = records.next("the element symbols");
    // VASP wraps long lines of symbols and of counts.
    while (Records.numbers(words, 0) == 0) {
      for (String name : beforeComment(words)) {
        if (Symbols.element(name) == Symbols.NONE) {
          throw records.refuse(
              GeometryCodes.UNKNOWN_ELEMENT, Records.quoted(name) + " is no element's symbol");
        }
        names.add(name);
      }
      words = records.next("the numbers of atoms");
    }
    if (names.isEmpty()) {
      names = namesInTitle(title, Records.numbers(words, 0));
    }
    List<Species> species = new ArrayList<>();
    int total = 0;
    while (true) {
      int counts = Records.numbers(words, 0);
      if (counts == 0 || species.size() + counts > names.size()) {
        throw records.refuse(
            GeometryCodes.SYNTAX,
            names.size() + " symbols, but " + (species.size() + counts) + " numbers of atoms");
      }
      for (int i = 0; i < counts; i++) {
        int count = records.count(i, Limits.ATOMS - total, "atoms");
        species.add(new Species(Symbols.element(names.get(species.size())), count));
        total += count;
      }
      if (species.size() == names.size()) {
        return species;
      }
      words = records.next("the numbers of atoms");
    }
  }

  private static List<String> beforeComment(List<String> words) {
    return words.stream().takeWhile(word -> "!#".indexOf(word.charAt(0)) < 0).toList();
  }

  /** VASP 4 has no line of symbols; by custom the title holds them. */
  private List<String> namesInTitle(String title, int count) {
    List<String> names =
        Records.words(title).stream().takeWhile(word -> Symbols.element(word) > 0).toList();
    if (names.size() != count) {
      throw records.refuse(
          GeometryCodes.UNKNOWN_ELEMENT,
          "the line of element symbols is missing above these numbers of atoms");
    }
    warnings.add(
        records.warning(
            GeometryCodes.DOUBTFUL,
            "there is no line of symbols; the title's were taken: " + String.join(" ", names)));
    return names;
  }

  private List<Atom> atoms(List<Species> species, Mat3 toCartesian, @Nullable List<Integer> free) {
    int total = species.stream().mapToInt(Species::count).sum();
    List<Atom> atoms = new ArrayList<>();
    List<Integer> repeats = new ArrayList<>();
    boolean named = false;
    int repeat = 0;
    for (int s = 0; s < species.size(); s++) {
      // `Ni Ni O` is how VASP's users tell two kinds of Ni apart; `O H O H` is only an order.
      repeat = s > 0 && species.get(s).element() == species.get(s - 1).element() ? repeat + 1 : 0;
      for (int n = 0; n < species.get(s).count(); n++) {
        List<String> words = records.next("atom " + (atoms.size() + 1) + " of " + total);
        Atom atom = Atom.of(species.get(s).element(), records.vector(0).times(toCartesian));
        String last = words.get(words.size() - 1);
        boolean marked = last.startsWith(KIND_MARK) && last.length() > KIND_MARK.length();
        named |= marked;
        atoms.add(marked ? atom.withKind(last.substring(KIND_MARK.length())) : atom);
        repeats.add(repeat);
        if (free != null && Mobility.isFree(records, 3, 3, warnings)) {
          free.add(atoms.size());
        }
      }
    }
    // A CONTCAR's velocities follow a blank line.
    if (records.hasNext() && Records.numbers(Records.words(records.nextLine("")), 0) >= 3) {
      warnings.add(
          records.warning(
              GeometryCodes.UNREAD_LINES, "more atoms follow the " + total + " announced, unread"));
    }
    return named ? atoms : KindNames.split(atoms, repeats);
  }
}
