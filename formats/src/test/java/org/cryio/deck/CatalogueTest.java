package org.cryio.deck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cryio.basis.internal.BasisLines;
import org.cryio.deck.internal.Definitions;
import org.cryio.text.internal.Resources;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void anEntrySaysWhatAKeywordReads() {
    Catalogue.Entry mixing = Catalogue.find("scf", "fmixing");
    assertThat(mixing.records()).containsExactly("PERCENT");
    assertThat(mixing.ranges()).containsExactly("PERCENT must be from 0 to 100");
    assertThat(mixing.defaultValue()).isEqualTo("30");
    assertThat(Catalogue.find("geometry", "ATOMSUBS").records())
        .containsExactly("N", "N records of LABEL NAT");
    assertThat(Catalogue.find("geometry", "SUPERCELL").keyword()).isEqualTo("SUPERCEL");
    assertThat(Catalogue.named("FMIXING"))
        .map(Catalogue.Entry::block)
        .containsExactly("scf", "photoela", "cphf");
  }

  @Test
  void everyRowIsReadAndNoNameComesTwiceInABlock() {
    long rows =
        Resources.text(Definitions.class, "keywords.tsv")
            .lines()
            .filter(row -> !row.startsWith("#"))
            .count();
    List<Catalogue.Entry> entries =
        Catalogue.blocks().stream().flatMap(block -> Catalogue.entries(block).stream()).toList();
    assertThat(entries).hasSize((int) rows).allMatch(entry -> !entry.meaning().isEmpty());
  }

  @Test
  void theBasisReaderKnowsTheCataloguesPotentials() {
    assertThat(Definitions.names("ecp"))
        .containsExactlyInAnyOrderElementsOf(BasisLines.ECP_KEYWORDS);
  }
}
