package org.cryio.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cryio.parameters.internal.ParametersSchema;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.Json;

/** Laws over decks generated from the catalogue. Each seed is one deck, so none is shrunk. */
class DeckLawsTest {
  private static final Schema D12 = schema(ParametersSchema.tree());
  private static final Schema D3 = schema(ParametersSchema.propertiesTree());
  private static final List<String> JUNK =
      List.of(
          "END",
          "",
          "99 0",
          "2000000000",
          "-1",
          "1/3",
          "3*0.",
          ",,",
          "O.5",
          "DFT",
          "BASISSET",
          "STOP",
          "OPTGEOM",
          "NOVELTY",
          "# note",
          "1 2 3 4 5 6",
          "1e999",
          "TESTGEOM",
          "\r",
          "*",
          "INPUT",
          "8 2",
          "\u00a0",
          "FIXINDEX",
          "GEOM",
          "CUSTOM");

  static Schema schema(Map<String, Object> tree) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Json.compact(tree), InputFormat.JSON);
  }

  private static DeckFile deck(long seed) {
    RandomDecks decks = new RandomDecks(seed);
    return read(seed, seed % 3 == 0 ? decks.propertiesDeck() : decks.crystalDeck());
  }

  private static DeckFile read(long seed, String text) {
    return seed % 3 == 0
        ? PropertiesDeckDocument.parse("deck", text)
        : DeckDocument.parse("deck", text);
  }

  private static Object meaning(DeckFile deck) {
    return Json.tree(Decks.meaning(deck));
  }

  @Property(seed = "1", tries = 500, shrinking = ShrinkingMode.OFF)
  void writingThenReadingGivesTheSameDeck(@ForAll long seed) {
    DeckFile deck = deck(seed);
    assertThat(deck.diagnostics()).as(deck.text()).noneMatch(Diagnostic::isError);
    DeckFile written = Decks.throughJson(deck);
    assertThat(meaning(written)).as(deck.text()).isEqualTo(meaning(deck));
    assertThat(Decks.throughJson(written).text())
        .as("the writer is canonical")
        .isEqualTo(written.text());
  }

  @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
  void yamlMeansWhatJsonDoes(@ForAll long seed) {
    DeckFile deck = deck(seed);
    assertThat(((DeckFile) Decks.read(Json.yaml(Decks.meaning(deck)))).text())
        .isEqualTo(Decks.throughJson(deck).text());
  }

  @Property(seed = "3", tries = 150, shrinking = ShrinkingMode.OFF)
  void parametersFitTheirSchema(@ForAll long seed) {
    DeckFile deck = deck(seed);
    String json = Json.compact(deck.parameters().asMap());
    assertThat((deck instanceof DeckDocument ? D12 : D3).validate(json, InputFormat.JSON))
        .as(json)
        .isEmpty();
  }

  @Property(seed = "4", tries = 200)
  void anyTextIsKeptOrRefusedWithAPosition(@ForAll String text, @ForAll boolean properties) {
    keptOrRefused(properties ? 0 : 1, text);
  }

  @Property(seed = "5", tries = 1500, shrinking = ShrinkingMode.OFF)
  void aDamagedDeckIsKeptOrRefusedWithAPosition(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>(deck(seed).text().lines().toList());
    for (int blows = 1 + random.nextInt(3); blows > 0 && !lines.isEmpty(); blows--) {
      int line = random.nextInt(lines.size());
      String junk = JUNK.get(random.nextInt(JUNK.size()));
      switch (random.nextInt(5)) {
        case 0 -> lines.remove(line);
        case 1 -> lines.add(line, junk);
        case 2 -> lines.set(line, lines.get(line).replaceFirst("\\S+", junk));
        case 3 -> lines.add(line, lines.get(random.nextInt(lines.size())));
        default -> lines.subList(line, lines.size()).clear();
      }
    }
    keptOrRefused(seed, String.join("\n", lines));
  }

  private static void keptOrRefused(long seed, String text) {
    DeckFile deck;
    try {
      deck = read(seed, text);
    } catch (CryioException refusal) {
      assertThat(refusal.diagnostics())
          .as(text)
          .isNotEmpty()
          .allMatch(mistake -> mistake.span().line() > 0 && mistake.span().column() > 0);
      return;
    }
    assertThat(deck.text()).isEqualTo(text);
    if (deck.diagnostics().stream().noneMatch(Diagnostic::isError)) {
      assertThat(meaning(Decks.throughJson(deck))).as(text).isEqualTo(meaning(deck));
    }
  }

  @Property(seed = "6", tries = 500, shrinking = ShrinkingMode.OFF)
  void anEditAndItsInverseRestoreTheMeaning(@ForAll long seed) {
    DeckFile deck = deck(seed);
    Parameters donor = deck(seed % 3 == 0 ? seed / 9 * 3 : seed / 9 * 3 + 1).parameters();
    List<String> keys = new ArrayList<>();
    addKeys("", donor.asMap(), deck.parameters(), keys);
    String key = keys.get(new Random(seed).nextInt(keys.size()));
    Object before = deck.parameters().get(key);
    DeckFile edited;
    try {
      edited = deck.edit(Edits.NONE.set(key, donor.get(key)));
    } catch (CryioException refusal) {
      // The donor may have another periodicity, Hamiltonian or form of basis.
      assertThat(refusal.getMessage())
          .as(key + " in\n" + deck.text())
          .doesNotContain("would not read back");
      return;
    }
    DeckFile restored =
        edited.edit(before == null ? Edits.NONE.unset(key) : Edits.NONE.set(key, before));
    assertThat(meaning(restored)).as(key + " in\n" + deck.text()).isEqualTo(meaning(deck));
  }

  /**
   * Adds the keys whose parents the receiver has. Those that share keywords with others are left
   * out.
   */
  private static void addKeys(
      String prefix, Map<?, ?> values, Parameters receiver, List<String> keys) {
    values.forEach(
        (name, value) -> {
          String key = prefix + name;
          boolean section =
              value instanceof Map<?, ?>
                  && receiver.get(key) instanceof Map<?, ?>
                  && key.matches("[a-z_.]+")
                  && !key.endsWith("structure")
                  && !key.endsWith("mixing")
                  && !key.endsWith("xc");
          if (section) {
            addKeys(key + ".", (Map<?, ?>) value, receiver, keys);
          } else if (!(key.equals("scf.dft") && receiver.get("scf.DFTD3") != null)
              && !key.matches(
                  "basis_set|geometry|.*(earlier|BASISSET|ROTCRY|ATOMSPIN|FRAGMENT|GHOSTS|CHEMOD|scf.CHARGED|[RU]HF|MP2|DFTD3|EXCHANGE|CORRELAT)")) {
            keys.add(key);
          }
        });
  }
}
