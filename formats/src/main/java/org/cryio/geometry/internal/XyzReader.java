package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cryio.geometry.Frame;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.internal.XyzHeader.Column;
import org.cryio.structure.Atom;
import org.cryio.structure.Elements;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Limits;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Reads plain and extended XYZ, of one frame or many. */
final class XyzReader {
  private final String file;
  private final Records records;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Each name is looked up once, and its atoms share one string. */
  private final Map<String, Atom> species = new HashMap<>();

  private @Nullable String title;
  private List<Integer> free = List.of();
  private int flagged;

  private XyzReader(Input input) {
    file = input.name();
    records = new Records(input);
  }

  static GeometryFile read(Input input) {
    return new XyzReader(input).file();
  }

  static boolean recognises(List<String> lines) {
    List<String> start = lines.stream().dropWhile(String::isBlank).toList();
    if (start.size() < 2) {
      return false;
    }
    List<String> count = Records.words(start.get(0));
    return Records.numbers(count, 0) == 1
        && count.get(0).chars().allMatch(Character::isDigit)
        && (Letters.lower(start.get(1)).matches(".*\\b(lattice|properties) *=.*")
            || (start.size() > 2 && Records.numbers(Records.words(start.get(2)), 1) >= 3));
  }

  private GeometryFile file() {
    List<Frame> frames = new ArrayList<>();
    records.next("the number of atoms");
    while (true) {
      frames.add(frame());
      if (!records.hasNext()) {
        break;
      }
      List<String> words = records.next("the next frame's number of atoms");
      if (Records.numbers(words, 1) >= 3 && !words.get(0).startsWith("VEC")) {
        throw records.refuse(GeometryCodes.SYNTAX, "more atoms follow than the count announces");
      } else if (Records.numbers(words, 0) == 0) {
        warnings.add(
            records.warning(
                GeometryCodes.DOUBTFUL, "the text from here on is no frame, and was not read"));
        break;
      }
    }
    Frame last = frames.get(frames.size() - 1);
    return new GeometryFile(
        FileKind.XYZ,
        title,
        last.structure(),
        null,
        last.energy(),
        null,
        Mobility.props(free, flagged, file, warnings),
        null,
        frames.size() > 1 ? frames : null,
        warnings);
  }

  private Frame frame() {
    int count = records.count(0, Limits.ATOMS, "atoms");
    String comment = records.nextLine("the comment line").strip();
    XyzHeader header = new XyzHeader(records);
    title = header.isExtended() || comment.isEmpty() ? null : comment;
    Periodicity pbc = header.pbc();
    Mat3 lattice = Placeholders.usable(header.lattice(), pbc, file, records.line());
    Column name = header.column("species", "z", "numbers", "symbols");
    Column position = header.column("pos", "positions");
    if (name == null || position == null || position.width() != 3) {
      throw records.refuse(GeometryCodes.SYNTAX, "Properties must name species:S:1 and pos:R:3");
    }
    Column tags = header.column("tags");
    Column kinds = header.column("kinds");
    Column mask = header.column("move_mask");
    free = new ArrayList<>();
    flagged = mask == null ? 0 : count;
    List<Atom> atoms = new ArrayList<>();
    for (int n = 1; n <= count; n++) {
      records.next("atom " + n + " of " + count);
      Atom atom = species.computeIfAbsent(records.word(name.start()), this::species);
      if (kinds != null) {
        atom = atom.withKind(records.word(kinds.start()));
      } else if (tags != null && records.integer(tags.start()) != 0) {
        atom = atom.withKind(atom.symbol() + records.integer(tags.start()));
      }
      atoms.add(atom.at(records.vector(position.start())));
      if (mask != null && Mobility.isFree(records, mask.start(), mask.width(), warnings)) {
        free.add(n);
      }
    }
    return new Frame(new Structure(lattice, pbc, atoms), header.energy());
  }

  /** Takes a symbol, a symbol with a label, an atomic number or a conventional one. */
  private Atom species(String name) {
    int number = Fortran.integer(name);
    if (number >= 0) {
      return number > Elements.LAST
          ? Atom.ofConventional(number, Vec3.ZERO)
          : Atom.of(number, Vec3.ZERO);
    } else if (Symbols.element(name) == Symbols.NONE) {
      throw records.refuse(
          GeometryCodes.UNKNOWN_ELEMENT, Records.quoted(name) + " is no element's symbol");
    }
    Atom atom = Atom.of(Symbols.element(name), Vec3.ZERO);
    return atom.withKind(atom.symbol() + name.substring(Symbols.letters(name).length()));
  }
}
