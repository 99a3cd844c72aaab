package org.cryio.validation.internal;

import java.util.List;
import org.cryio.prediction.internal.Cell;
import org.cryio.prediction.internal.Contact;
import org.cryio.prediction.internal.Site;
import org.cryio.structure.Elements;
import org.cryio.text.Diagnostic;
import org.cryio.text.Span;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.DiagnosticCode;
import org.jspecify.annotations.Nullable;

/** Judges the closest two nuclei of a cell. */
final class DistanceChecks {
  /** In Å. No two nuclei are ever this close. */
  static final double OVERLAP = 0.5;

  /** In Å: a little below H2's bond, and below the shortest bond between heavier atoms. */
  private static final double SHORT_WITH_HYDROGEN = 0.7;

  private static final double SHORT = 1.05;

  private DistanceChecks() {}

  /** An atom by its label, from 1, and its atomic number. */
  record Nucleus(int label, int element) {
    String name() {
      return "atom " + label + " (" + Elements.symbol(element) + ")";
    }
  }

  /** Returns the problem, without a place, if two nuclei are closer than any bond; else null. */
  static @Nullable Diagnostic judge(Nucleus first, Nucleus second, double distance) {
    if (distance >= (Math.min(first.element, second.element) <= 2 ? SHORT_WITH_HYDROGEN : SHORT)) {
      return null;
    }
    DiagnosticCode code =
        distance < OVERLAP ? ValidationCodes.TOO_CLOSE : ValidationCodes.SHORT_DISTANCE;
    String apart = Decimals.fixed(distance, 3) + " Å";
    if (first.label != second.label) {
      return code.at(
          "", Span.NONE, first.name() + " and " + second.name() + " are only " + apart + " apart");
    }
    return code.at(
            "", Span.NONE, first.name() + " is only " + apart + " from its image in the next cell")
        .withHint("Check the cell: lengths are in Å and angles in degrees.");
  }

  private static @Nullable Diagnostic judge(Cell cell, Contact contact) {
    return judge(
        new Nucleus(contact.first(), site(cell, contact.first()).element()),
        new Nucleus(contact.second(), site(cell, contact.second()).element()),
        contact.distance());
  }

  /**
   * Returns the problem of the reading whose closest contact is longest, or null if some reading
   * has none.
   *
   * @param fallback the place to blame for atoms that come from another file
   */
  static @Nullable Diagnostic judge(
      List<Cell> cells, List<@Nullable Contact> contacts, Span fallback, Findings findings) {
    Diagnostic mildest = null;
    double longest = -1;
    for (int i = 0; i < cells.size(); i++) {
      Contact contact = contacts.get(i);
      Diagnostic problem = contact == null ? null : judge(cells.get(i), contact);
      if (contact == null || problem == null) {
        return null;
      } else if (contact.distance() > longest + 1e-9) {
        mildest = placed(problem, cells.get(i), contact, fallback, findings);
        longest = contact.distance();
      }
    }
    return mildest;
  }

  static boolean hasShortContact(Cell cell) {
    Contact contact = Contact.of(cell);
    return contact != null && judge(cell, contact) != null;
  }

  /** Returns a problem at a place, with more words after its message. */
  static Diagnostic moved(Diagnostic problem, Span span, String more) {
    return new Diagnostic(
        problem.severity(),
        problem.code(),
        problem.file(),
        span,
        problem.message() + more,
        problem.hint());
  }

  /** Blames the later of the two atoms' records, and guesses at the cause. */
  private static Diagnostic placed(
      Diagnostic problem, Cell cell, Contact contact, Span fallback, Findings findings) {
    Span one = site(cell, contact.first()).source();
    Span other = site(cell, contact.second()).source();
    int earlier = Math.min(one.line(), other.line());
    Span span = one.line() > earlier ? one : other;
    if (earlier == 0 || contact.first() == contact.second()) {
      return moved(
          problem, span.line() > 0 ? span : fallback, span.line() > 0 ? "" : " in fort.34");
    }
    boolean images = earlier == span.line();
    Diagnostic placed =
        moved(
            problem,
            span,
            images
                ? ", and both come from this line"
                : "; the other comes from line " + findings.lineInFile(earlier));
    if (cell.lattice().dimension() < 3 && looksFractional(cell)) {
      return placed.withHint(
          "Along directions that do not repeat, coordinates are in Å; these look like fractions.");
    }
    return !images
        ? placed
        : placed.withHint(
            "An atom near a symmetry element is multiplied by it. If it belongs on the element, give"
                + " its coordinates exactly; else check the group, its setting and its origin.");
  }

  private static boolean looksFractional(Cell cell) {
    double farthest = 0;
    for (Site site : cell.sites()) {
      for (int axis = cell.lattice().dimension(); axis < 3; axis++) {
        farthest = Math.max(farthest, Math.abs(site.position().get(axis)));
      }
    }
    return farthest > 0.02 && farthest <= 1 && cell.size() > 2;
  }

  private static Site site(Cell cell, int label) {
    return cell.sites().get(label - 1);
  }
}
