package org.cryio.prediction.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.cryio.deck.Deck;
import org.cryio.deck.internal.DeckReader;
import org.cryio.prediction.Release;
import org.cryio.text.internal.TextFile;

/** Small decks for tests, with a semicolon for each line end. */
final class Geometries {
  static final String ROCK_SALT = "CRYSTAL;0 0 0;225;4.2;2;12 0 0 0;8 .5 .5 .5;";
  static final String DIAMOND = "CRYSTAL;0 0 0;227;3.6;1;6 .125 .125 .125;";
  static final String RUTILE = "CRYSTAL;0 0 0;136;4.6 3.0;2;22 0 0 0;8 .3 .3 0;";
  static final String GRAPHENE = "SLAB;77;2.5;1;6 .3333333333 .6666666667 0;";
  static final String WATER = "MOLECULE;15;2;8 0 0 0;1 0 .76 .59;";
  static final String DOUBLED = "SUPERCEL;2 0 0;0 2 0;0 0 2;";

  private Geometries() {}

  static Deck deck(String lines) {
    Deck deck = DeckReader.read(TextFile.of("test.d12", ("title;" + lines).replace(';', '\n')));
    assertThat(deck.complete()).as("%s", deck.diagnostics()).isTrue();
    return deck;
  }

  /** Builds a geometry block that lacks its END. */
  static Forecast build(String geometry) {
    return build(geometry, null);
  }

  static Forecast build(String geometry, Release release) {
    return Forecast.of(deck(geometry + "TESTGEOM;END;"), External.NONE, release);
  }
}
