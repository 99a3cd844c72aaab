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
import org.cryio.text.Span;

/** Writes typed decks: one keyword or record a line, from the first column, with LF line ends. */
public final class DeckWriter {
  /** Lists are wrapped at this width; Fortran reads on from the next line. */
  private static final int WIDTH = 72;

  /** The names of the values that make square matrices. */
  private static final List<String> MATRICES = List.of("E", "D", "EPSILON");

  private final List<String> lines = new ArrayList<>();
  private final List<Span> origins = new ArrayList<>();
  private String trailingText = "";

  private DeckWriter() {}

  /** Returns the text of a .d12 deck. */
  public static String write(Deck deck) {
    return of(deck).text();
  }

  /** Writes a .d12 deck. */
  public static DeckWriter of(Deck deck) {
    DeckWriter writer = new DeckWriter();
    writer.line(deck.title(), Span.NONE);
    writer.add(deck.structure());
    deck.geometry().keywords().forEach(writer::add);
    writer.addBasis(deck);
    boolean stopsBeforeScf = deck.basis().has("TESTBS") && deck.scf().keywords().isEmpty();
    if (deck.hasBasis() && !stopsBeforeScf) {
      writer.add(deck.scf(), "END", Span.NONE);
    }
    if (deck.afterScf() != null) {
      writer.add(deck.afterScf());
    }
    writer.trailingText = deck.trailingText();
    return writer;
  }

  /** Writes a .d3 deck. */
  public static DeckWriter of(PropertiesDeck deck) {
    DeckWriter writer = new DeckWriter();
    writer.add(deck.properties(), "END", Span.NONE);
    writer.trailingText = deck.trailingText();
    return writer;
  }

  /** Returns the lines of one keyword, with all that it reads. */
  public static List<String> lines(Keyword keyword) {
    DeckWriter writer = new DeckWriter();
    writer.add(keyword);
    return writer.lines;
  }

  /** Returns the lines from the one that closes the geometry block to the last before the SCF's. */
  public static List<String> basisLines(Deck deck) {
    DeckWriter writer = new DeckWriter();
    writer.addBasis(deck);
    return writer.lines;
  }

  public String text() {
    return String.join("\n", lines) + "\n" + (trailingText.isEmpty() ? "" : trailingText + "\n");
  }

  /** Returns, for each line written, the span of the keyword or value that it came from. */
  public List<Span> origins() {
    return origins;
  }

  private void line(String text, Span origin) {
    lines.add(text);
    origins.add(origin);
  }

  private void addBasis(Deck deck) {
    Value name = deck.basisName();
    if (name != null) {
      line("BASISSET", name.span());
      line(name.text(), name.span());
    } else if (deck.hasBasis() || !endsWithStop(deck.geometry())) {
      line("END", Span.NONE);
    }
    if (!deck.basisSets().isEmpty()) {
      add(deck.basisSets());
    }
    if (name == null && deck.hasBasis()) {
      add(deck.basis(), "END", Span.NONE);
    }
  }

  private static boolean endsWithStop(Block block) {
    return !block.keywords().isEmpty()
        && block.keywords().get(block.keywords().size() - 1).canonical().equals("STOP");
  }

  private void add(List<BasisSet> sets) {
    sets.forEach(set -> set.content().lines().forEach(text -> line(text, set.span())));
    line("99 0", Span.NONE);
  }

  private void add(Block block, String end, Span origin) {
    block.keywords().forEach(this::add);
    line(end, origin);
  }

  private void add(Keyword keyword) {
    line(keyword.name(), keyword.span());
    for (Part part : keyword.parts()) {
      if (part instanceof Part.Row row) {
        // Only its lines tell a reader where the records of CHEMOD or an unlisted keyword end.
        add(row.values(), keyword.listed() && !keyword.canonical().equals("CHEMOD"));
      } else if (part instanceof Part.Basis basis) {
        add(basis.sets());
      } else if (part instanceof Block block) {
        add(block, keyword.canonical().equals("OPTGEOM") ? "ENDOPT" : "END", keyword.span());
      } else {
        add((Keyword) part);
      }
    }
  }

  /** A matrix gets a line for each row, and a list of pairs or groups a line for each. */
  private void add(List<Value> values, boolean wraps) {
    String first = values.get(0).name();
    boolean uniform = values.stream().allMatch(value -> value.name().equals(first));
    int side = (int) Math.round(Math.sqrt(values.size()));
    boolean matrix = uniform && side * side == values.size() && MATRICES.contains(first);
    StringBuilder text = new StringBuilder(values.get(0).text());
    Span origin = values.get(0).span();
    for (int i = 1; i < values.size(); i++) {
      Value value = values.get(i);
      boolean listIsLong =
          value.name().equals(values.get(i - 1).name())
              && !first.equals("CELL")
              && text.length() + value.text().length() >= WIDTH;
      if (wraps
          && (matrix ? i % side == 0 : listIsLong || (!uniform && value.name().equals(first)))) {
        line(text.toString(), origin);
        text.setLength(0);
        origin = value.span();
      } else {
        text.append(' ');
      }
      text.append(value.text());
    }
    line(text.toString(), origin);
  }
}
