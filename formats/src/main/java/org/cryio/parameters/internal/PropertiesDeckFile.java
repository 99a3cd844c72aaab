package org.cryio.parameters.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.PropertiesDeck;
import org.cryio.deck.internal.DeckReader;
import org.cryio.deck.internal.DeckWriter;
import org.cryio.parameters.Edits;
import org.cryio.parameters.Parameters;
import org.cryio.parameters.PropertiesDeckDocument;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.internal.TextFile;

/** A .d3 deck that has been read whole. */
public final class PropertiesDeckFile implements PropertiesDeckDocument, SpliceableFile {
  private final TextFile file;
  private final PropertiesDeck deck;
  private final SourceMap sourceMap;

  private PropertiesDeckFile(TextFile file, PropertiesDeck deck, SourceMap sourceMap) {
    sourceMap.requireComplete(deck.complete(), deck.diagnostics());
    this.file = file;
    this.deck = deck;
    this.sourceMap = sourceMap;
  }

  /** Reads a deck's text. */
  public static PropertiesDeckFile read(TextFile file) {
    return new PropertiesDeckFile(file, DeckReader.readProperties(file), SourceMap.NONE);
  }

  /** Writes a deck and reads it back, so that it is known to mean what was asked. */
  static PropertiesDeckFile write(String name, PropertiesDeck meant, Node root) {
    DeckWriter writer = DeckWriter.of(meant);
    TextFile file = TextFile.of(name, writer.text());
    PropertiesDeckFile written =
        new PropertiesDeckFile(
            file, DeckReader.readProperties(file), new SourceMap(name, writer.origins(), root));
    written.sourceMap.requireSame(file, DeckWriter.of(written.deck));
    return written;
  }

  @Override
  public FileKind kind() {
    return FileKind.D3;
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
  public PropertiesDeck deck() {
    return deck;
  }

  @Override
  public Parameters parameters() {
    return new ParameterTree(DeckJson.parameters(deck));
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return sourceMap.locate(deck.diagnostics());
  }

  @Override
  public PropertiesDeckDocument edit(Edits edits) {
    PropertiesDeck meant = DeckEdits.apply(file.name(), deck, edits);
    TextFile changed = file.withText(new Splicer(file.text()).change(deck, meant));
    PropertiesDeck result = DeckReader.readProperties(changed);
    DeckEdits.verify(
        file.name(),
        result.complete() ? DeckJson.parameters(result) : null,
        DeckJson.parameters(meant),
        result.diagnostics(),
        deck.diagnostics());
    return new PropertiesDeckFile(changed, result, SourceMap.NONE);
  }

  @Override
  public Object jsonForm() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("parameters", DeckJson.parameters(deck));
    if (!deck.trailingText().isEmpty()) {
      fields.put(DeckData.TRAILING_TEXT, deck.trailingText());
    }
    return fields;
  }
}
