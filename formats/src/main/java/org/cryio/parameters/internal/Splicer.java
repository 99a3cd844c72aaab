package org.cryio.parameters.internal;

import java.util.List;
import org.cryio.basis.internal.PlainValues;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.deck.PropertiesDeck;
import org.cryio.deck.Value;
import org.cryio.deck.internal.DeckWriter;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Changes a deck's text as little as it can to make it another deck. */
final class Splicer {
  private final LineChanges text;

  Splicer(String text) {
    this.text = new LineChanges(text);
  }

  String change(PropertiesDeck old, PropertiesDeck wanted) {
    change(old.properties(), wanted.properties(), null);
    return text.result();
  }

  String change(Deck old, Deck wanted) {
    if (!old.title().equals(wanted.title())) {
      text.replace(new Span(1, 1, text.line(1).length()), wanted.title());
    }
    change(old.structure(), wanted.structure(), null);
    change(old.geometry(), wanted.geometry(), Sections.GEOMETRY);
    changeBasis(old, wanted);
    change(old.scf(), wanted.scf(), Sections.SCF);
    Keyword second = old.afterScf();
    if (second != null && wanted.afterScf() != null) {
      change(second, wanted.afterScf(), null);
    } else if (second != null) {
      text.remove(second.span().line(), lastLine(second));
    } else if (wanted.afterScf() != null) {
      text.insertBefore(endLine(old.scf()) + 1, DeckWriter.lines(wanted.afterScf()));
    }
    return text.result();
  }

  private void change(Block old, Block wanted, @Nullable Section section) {
    if (section != null
        && PlainValues.same(section.toJson(old.keywords()), section.toJson(wanted.keywords()))) {
      return;
    }
    Pairing pairing = new Pairing(old, wanted, section);
    List<Keyword> olds = old.keywords();
    boolean[] kept = new boolean[olds.size()];
    for (int j = 0; j < wanted.keywords().size(); j++) {
      Keyword keyword = wanted.keywords().get(j);
      int partner = pairing.partner[j];
      if (partner >= 0) {
        kept[partner] = true;
        Keyword spelt =
            keepsSpelling(section, olds.get(partner), keyword)
                ? renamed(keyword, olds.get(partner).name())
                : keyword;
        change(
            olds.get(partner),
            spelt,
            section == null ? null : inner(olds.get(partner), keyword, old, wanted, j));
      } else {
        int next = pairing.before[j];
        text.insertBefore(
            next > 0
                ? lastLine(olds.get(next - 1)) + 1
                : olds.isEmpty() ? endLine(old) : olds.get(0).span().line(),
            DeckWriter.lines(keyword));
      }
    }
    for (int i = 0; i < olds.size(); i++) {
      if (!kept[i]) {
        text.remove(olds.get(i).span().line(), lastLine(olds.get(i)));
      }
    }
  }

  /** Most keys of a section do not say which synonym to write, so the deck's own stays. */
  private static boolean keepsSpelling(@Nullable Section section, Keyword old, Keyword wanted) {
    Slot slot = section == null ? null : section.slotOf(wanted.canonical());
    return slot != null
        && !(slot instanceof ScfSlots.Functional)
        && !(slot instanceof GeometrySlots.OrderedEdits)
        && Pairing.isSameWord(old, wanted);
  }

  private static Keyword renamed(Keyword keyword, String name) {
    return new Keyword(
        name, keyword.canonical(), keyword.listed(), keyword.span(), keyword.parts());
  }

  /** Returns the section that lays out the block which a keyword of a main block opens, or null. */
  private static @Nullable Section inner(
      Keyword old, Keyword wanted, Block oldBlock, Block wantedBlock, int index) {
    Block block = wanted.block();
    if (block == null || !old.equals(oldBlock.find(old.canonical())) || !old.listed()) {
      return null;
    }
    return switch (wanted.canonical()) {
      case "OPTGEOM" ->
          index >= GeometrySlots.orderedPrefix(wantedBlock.keywords()) ? Sections.OPTGEOM : null;
      case "DFT" -> Sections.DFT;
      case "DFTD3" -> Sections.DFTD3;
      default -> null;
    };
  }

  private void change(Keyword old, Keyword wanted, @Nullable Section inner) {
    if (Pairing.same(old, wanted)) {
      return;
    } else if (!Pairing.isSameWord(old, wanted) || !old.listed() || !wanted.listed()) {
      replace(old.span().line(), lastLine(old), DeckWriter.lines(wanted));
      return;
    }
    if (!old.name().equals(wanted.name())) {
      text.replace(old.span(), wanted.name());
    }
    List<Part> olds = old.parts();
    List<Part> news = wanted.parts();
    int oldEnd = olds.size();
    int newEnd = news.size();
    while (oldEnd > 0 && newEnd > 0 && Pairing.same(olds.get(oldEnd - 1), news.get(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    for (int i = 0; i < Math.min(oldEnd, newEnd); i++) {
      change(olds.get(i), news.get(i), wanted, inner);
    }
    if (oldEnd > newEnd) {
      text.remove(
          (newEnd == 0 ? old.span().line() : lastLine(olds.get(newEnd - 1))) + 1,
          lastLine(olds.get(oldEnd - 1)));
    } else {
      text.insertBefore(
          (oldEnd == 0 ? old.span().line() : lastLine(olds.get(oldEnd - 1))) + 1,
          lines(wanted, news.subList(oldEnd, newEnd)));
    }
  }

  private void change(Part old, Part wanted, Keyword owner, @Nullable Section inner) {
    if (old instanceof Block a && wanted instanceof Block b) {
      change(a, b, inner);
    } else if (old instanceof Keyword a && wanted instanceof Keyword b) {
      change(a, b, null);
    } else if (old instanceof Part.Row a
        && wanted instanceof Part.Row b
        && canChangeInPlace(a, b)) {
      for (int i = 0; i < a.values().size(); i++) {
        if (!Pairing.same(a.values().get(i), b.values().get(i))) {
          text.replace(a.values().get(i).span(), b.values().get(i).text());
        }
      }
    } else if (!Pairing.same(old, wanted)) {
      replace(firstLine(old), lastLine(old), lines(owner, List.of(wanted)));
    }
  }

  /** The values of {@code 3*0.} share their place. */
  private boolean canChangeInPlace(Part.Row old, Part.Row wanted) {
    return old.values().size() == wanted.values().size()
        && old.values().stream().allMatch(value -> text.text(value.span()).equals(value.text()));
  }

  private void changeBasis(Deck old, Deck wanted) {
    Value oldName = old.basisName();
    Value newName = wanted.basisName();
    if (oldName == null && newName == null) {
      change(old.basis(), wanted.basis(), Sections.BASIS);
    } else if (oldName != null
        && newName != null
        && old.basisSets().size() == wanted.basisSets().size()) {
      text.replace(oldName.span(), newName.text());
    } else {
      int scfStart =
          old.scf().keywords().isEmpty()
              ? endLine(old.scf())
              : old.scf().keywords().get(0).span().line();
      replace(endLine(old.geometry()), scfStart - 1, DeckWriter.basisLines(wanted));
    }
  }

  private void replace(int first, int last, List<String> lines) {
    text.remove(first, last);
    text.insertBefore(first, lines);
  }

  private static List<String> lines(Keyword owner, List<Part> parts) {
    List<String> lines =
        DeckWriter.lines(
            new Keyword(owner.name(), owner.canonical(), owner.listed(), Span.NONE, parts));
    return lines.subList(1, lines.size());
  }

  /** A block that STOP or the end of the file cuts short has no END. */
  private int endLine(Block block) {
    if (block.end().line() > 0) {
      return block.end().line();
    }
    return block.keywords().isEmpty()
        ? text.count() + 1
        : lastLine(block.keywords().get(block.keywords().size() - 1)) + 1;
  }

  private int firstLine(Part part) {
    if (part instanceof Part.Row row) {
      return row.values().get(0).span().line();
    } else if (part instanceof Part.Basis basis) {
      return (basis.sets().isEmpty() ? basis.end() : basis.sets().get(0).span()).line();
    } else if (part instanceof Block block) {
      return block.keywords().isEmpty() ? endLine(block) : firstLine(block.keywords().get(0));
    }
    return ((Keyword) part).span().line();
  }

  private int lastLine(Part part) {
    if (part instanceof Part.Row row) {
      return row.values().get(row.values().size() - 1).span().line();
    } else if (part instanceof Part.Basis basis) {
      return basis.end().line();
    } else if (part instanceof Block block) {
      return block.end().line() > 0 ? block.end().line() : endLine(block) - 1;
    }
    Keyword keyword = (Keyword) part;
    return keyword.parts().isEmpty()
        ? keyword.span().line()
        : lastLine(keyword.parts().get(keyword.parts().size() - 1));
  }
}
