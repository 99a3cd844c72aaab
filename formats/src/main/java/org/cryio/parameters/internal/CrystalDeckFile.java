package org.cryio.parameters.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.basis.BasisSet;
import org.cryio.deck.Deck;
import org.cryio.deck.internal.DeckReader;
import org.cryio.deck.internal.DeckWriter;
import org.cryio.parameters.DeckDocument;
import org.cryio.parameters.Edits;
import org.cryio.parameters.Parameters;
import org.cryio.prediction.internal.Forecast;
import org.cryio.structure.AtomProps;
import org.cryio.structure.Structure;
import org.cryio.symmetry.Symmetry;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.Span;
import org.cryio.text.internal.TextFile;
import org.jspecify.annotations.Nullable;

/** A .d12 deck that has been read whole. Its parameters and structure are worked out on demand. */
public final class CrystalDeckFile implements DeckDocument, SpliceableFile {
  /** A structure and its operations, either of which may be unknown. */
  record Cell(@Nullable Structure structure, @Nullable Symmetry symmetry) {}

  private record Split(Parameters parameters, AtomProps atomProps) {}

  private final TextFile file;
  private final Deck deck;
  private final SourceMap sourceMap;
  private final List<BasisSet> basisSets;
  private final @Nullable Path path;
  private volatile @Nullable Split split;
  private volatile @Nullable Cell cell;

  private CrystalDeckFile(
      TextFile file,
      Deck deck,
      SourceMap sourceMap,
      List<BasisSet> basisSets,
      @Nullable Path path) {
    sourceMap.requireComplete(deck.complete(), deck.diagnostics());
    this.file = file;
    this.deck = deck;
    this.sourceMap = sourceMap;
    this.basisSets = basisSets;
    this.path = path;
  }

  /** Reads a deck's text. An EXTERNAL geometry is looked for beside the path. */
  public static CrystalDeckFile read(TextFile file, @Nullable Path path) {
    Deck deck = DeckReader.read(file);
    return new CrystalDeckFile(file, deck, SourceMap.NONE, deck.basisSets(), path);
  }

  /** Writes a deck in the canonical order. */
  public static CrystalDeckFile of(
      Parameters parameters, List<BasisSet> sets, AtomProps atomProps) {
    Misfits misfits = new Misfits();
    Node root = Node.of(parameters.asMap(), misfits);
    misfits.guard(() -> AtomKeywords.insert(atomProps, root, Span.NONE));
    Deck meant = DeckJson.deck(root, sets, "", misfits);
    DeckJson.requireOneBasis(root, meant, misfits);
    misfits.refuse("");
    return write("", meant, root, null, null);
  }

  /** Writes a deck and reads it back, so that it is known to mean what was asked. */
  static CrystalDeckFile write(
      String name, Deck meant, Node root, @Nullable Path path, @Nullable Cell given) {
    DeckWriter writer = DeckWriter.of(meant);
    TextFile file = TextFile.of(name, writer.text());
    SourceMap sourceMap = new SourceMap(name, writer.origins(), root);
    CrystalDeckFile written =
        new CrystalDeckFile(file, DeckReader.read(file), sourceMap, meant.basisSets(), path);
    sourceMap.requireSame(file, DeckWriter.of(written.deck));
    written.cell = given;
    return written;
  }

  @Override
  public FileKind kind() {
    return FileKind.D12;
  }

  @Override
  public TextFile file() {
    return file;
  }

  @Override
  public SourceMap sourceMap() {
    return sourceMap;
  }

  @Override
  public Deck deck() {
    return deck;
  }

  @Override
  public List<BasisSet> basisSets() {
    return basisSets;
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return sourceMap.locate(deck.diagnostics());
  }

  @Override
  public Parameters parameters() {
    return split().parameters();
  }

  @Override
  public AtomProps atomProps() {
    return split().atomProps();
  }

  private Split split() {
    Split known = split;
    if (known == null) {
      KeyTree tree = new KeyTree(DeckJson.parameters(deck));
      AtomProps atomProps = AtomKeywords.extract(tree);
      known = new Split(new ParameterTree(tree.root()), atomProps);
      split = known;
    }
    return known;
  }

  @Override
  public @Nullable Structure structure() {
    return cell().structure();
  }

  @Override
  public @Nullable Symmetry symmetry() {
    return cell().symmetry();
  }

  private Cell cell() {
    Cell known = cell;
    if (known == null) {
      Forecast forecast = Forecast.of(deck, path);
      known = new Cell(forecast.structure(), forecast.symmetry());
      cell = known;
    }
    return known;
  }

  @Override
  public DeckDocument edit(Edits edits) {
    return spliced(DeckEdits.apply(file.name(), deck, edits));
  }

  @Override
  public DeckDocument withAtomProps(AtomProps atomProps) {
    return spliced(DeckEdits.withAtomProps(file.name(), deck, atomProps));
  }

  private CrystalDeckFile spliced(Deck meant) {
    TextFile changed = file.withText(new Splicer(file.text()).change(deck, meant));
    Deck result = DeckReader.read(changed);
    DeckEdits.verify(
        file.name(),
        result.complete() ? DeckJson.parameters(result) : null,
        DeckJson.parameters(meant),
        result.diagnostics(),
        deck.diagnostics());
    return new CrystalDeckFile(changed, result, SourceMap.NONE, result.basisSets(), path);
  }

  @Override
  public Object jsonForm() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("parameters", parameters().asMap());
    fields.put("basis_sets", basisSets);
    fields.put("atom_props", atomProps());
    fields.put("structure", structure());
    fields.put("symmetry", symmetry());
    fields.put(DeckData.TRAILING_TEXT, deck.trailingText().isEmpty() ? null : deck.trailingText());
    fields.values().removeIf(value -> value == null);
    return fields;
  }
}
