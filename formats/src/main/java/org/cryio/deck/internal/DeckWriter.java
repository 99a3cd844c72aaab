package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.basis.BasisSet;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.deck.PropertiesDeck;
import org.cryio.deck.Value;

/** Writes typed decks: one keyword or record a line, from the first column, with LF line ends. */
public final class DeckWriter {
  /** Lists are wrapped at this width; Fortran reads on from the next line. */
  private static final int WIDTH = 72;

  private final List<String> lines = new ArrayList<>();

  private DeckWriter() {}

  /** Returns the text of a .d12 deck. */
  public static String write(Deck deck) {
    DeckWriter writer = new DeckWriter();
    writer.lines.add(deck.title());
    writer.add(deck.structure());
    deck.geometry().keywords().forEach(writer::add);
    writer.addBasisAndScf(deck);
    if (deck.afterScf() != null) {
      writer.add(deck.afterScf());
    }
    return writer.text(deck.trailingText());
  }

  /** Returns the text of a .d3 deck. */
  public static String write(PropertiesDeck deck) {
    DeckWriter writer = new DeckWriter();
    writer.add(deck.properties(), "END");
    return writer.text(deck.trailingText());
  }

  /** Returns the lines of one keyword, with all that it reads. */
  public static List<String> lines(Keyword keyword) {
    DeckWriter writer = new DeckWriter();
    writer.add(keyword);
    return writer.lines;
  }

  private String text(String trailingText) {
    return String.join("\n", lines) + "\n" + (trailingText.isEmpty() ? "" : trailingText + "\n");
  }

  private void addBasisAndScf(Deck deck) {
    Value name = deck.basisName();
    if (name != null) {
      lines.addAll(List.of("BASISSET", name.text()));
    } else {
      lines.add("END");
    }
    if (!deck.basisSets().isEmpty()) {
      add(deck.basisSets());
    }
    if (name == null && deck.hasBasis()) {
      add(deck.basis(), "END");
    }
    if (deck.hasBasis()) {
      add(deck.scf(), "END");
    }
  }

  private void add(List<BasisSet> sets) {
    sets.forEach(set -> set.content().lines().forEach(lines::add));
    lines.add("99 0");
  }

  private void add(Block block, String end) {
    block.keywords().forEach(this::add);
    lines.add(end);
  }

  private void add(Keyword keyword) {
    lines.add(keyword.name());
    for (Part part : keyword.parts()) {
      if (part instanceof Part.Row row) {
        add(row, keyword.listed(), keyword.name());
      } else if (part instanceof Part.Basis basis) {
        add(basis.sets());
      } else if (part instanceof Block block) {
        add(block, keyword.canonical().equals("OPTGEOM") ? "ENDOPT" : "END");
      } else {
        add((Keyword) part);
      }
    }
  }

  /** A matrix gets a line for each row, and a list of pairs or groups a line for each. */
  private void add(Part.Row row, boolean mayWrap, String keyword) {
    List<Value> values = row.values();
    String first = values.get(0).name();
    boolean uniform = values.stream().allMatch(value -> value.name().equals(first));
    int side = (int) Math.round(Math.sqrt(values.size()));
    boolean matrix =
        uniform && side * side == values.size() && List.of("E", "D", "EPSILON").contains(first);
    // CHEMOD's charges stay on one line, since only the lines tell a reader how many there are.
    boolean wraps = mayWrap && !keyword.equals("CHEMOD");
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      boolean full =
          matrix
              ? i % side == 0
              : (!uniform && value.name().equals(first))
                  || (value.name().equals(values.get(Math.max(0, i - 1)).name())
                      && line.length() + value.text().length() >= WIDTH
                      && !first.equals("CELL"));
      if (i > 0 && wraps && full) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(value.text());
    }
    lines.add(line.toString());
  }
}
