package org.cryio.prediction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.prediction.internal.Geometries.DIAMOND;
import static org.cryio.prediction.internal.Geometries.DOUBLED;
import static org.cryio.prediction.internal.Geometries.GRAPHENE;
import static org.cryio.prediction.internal.Geometries.ROCK_SALT;
import static org.cryio.prediction.internal.Geometries.RUTILE;
import static org.cryio.prediction.internal.Geometries.WATER;
import static org.cryio.prediction.internal.Geometries.build;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cryio.deck.Block;
import org.cryio.deck.Catalogue;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.prediction.Prediction;
import org.cryio.prediction.Release;
import org.cryio.structure.Structure;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.Symmetry;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.SiteMatcher;
import org.cryio.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
  @ParameterizedTest
  @CsvSource({
    ROCK_SALT + DOUBLED + ", Mg8O8, 48",
    ROCK_SALT + "SUPERCON;1 0 0;0 1 0;0 0 2;, Mg8O8, 16",
    DIAMOND + DOUBLED + ", C16, 24",
    DIAMOND + "NOSHIFT;" + DOUBLED + ", C16, 12",
    DIAMOND + "ORIGIN;TRASREMO;, C2, 24",
    DIAMOND + "MODISYMM;2;1 1 2 2;, C2, 24",
    DIAMOND + "SYMMREMO;, C2, 1",
    DIAMOND + "ATOMSUBS;1;1 14;, CSi, 24",
    DIAMOND + "KEEPSYMM;ATOMSUBS;1;1 14;, Si2, 48",
    ROCK_SALT + DOUBLED + "ATOMREMO;1;1;, Mg7O8, 48",
    ROCK_SALT + DOUBLED + "ATOMREMO;1;9;, Mg8O7, 8",
    RUTILE + "KEEPSYMM;ATOMREMO;1;4;, Ti2, 16",
    ROCK_SALT + "FRACTION;ATOMINSE;1;1 .25 .25 .25;, HMgO, 24",
    ROCK_SALT + "KEEPSYMM;ATOMINSE;1;1 1.05 1.05 1.05;, H2MgO, 48",
    ROCK_SALT + "ATOMDISP;1;2 0 0 .1;, MgO, 8",
    RUTILE + "KEEPSYMM;ATOMDISP;1;3 .1 .1 0;, O4Ti2, 16",
    ROCK_SALT + "ELASTIC;-2;0 .03 .03;.03 0 .03;.03 .03 0;, MgO, 12",
    ROCK_SALT + "BREAKELAS;.001 0 0;0 0 0;0 0 0;, MgO, 16",
    ROCK_SALT + "SLABCUT;1 0 0;1 4;, Mg4O4, 16",
    ROCK_SALT + "SLABCUT;1 0 0;1 3;ATOMINSE;2;6 0 0 4.5;8 0 0 5.7;, CMg3O4, 8",
    ROCK_SALT + "SLABCUT;1 1 1;1 9;SUPERCEL;3 0;0 3;, Mg36O45, 12",
    RUTILE + "SLAB;1 1 0;2 3;, O4Ti2, 8",
    GRAPHENE + "SWCNT;5 2;, C52, 52",
    GRAPHENE + "NANOTUBE;8 0;, C32, 64",
    WATER + "ATOMROT;1;2;-1 999;0 .1 0;, H2O, 2",
    WATER + "ATOMROT;0;999 1;2 3 30;, H2O, 2"
  })
  void anEditGivesTheseAtomsAndOperators(String geometry, String formula, int operators) {
    Forecast forecast = build(geometry, Release.CRYSTAL23);

    assertThat(forecast.prediction().formula()).isEqualTo(formula);
    assertThat(forecast.prediction().nSymops()).isEqualTo(operators);
    assertOperatorsFit(forecast);
  }

  @Test
  void aSupercellListsEachAtomsCopiesWithTheLastIndexFastest() {
    assertThat(quarters(ROCK_SALT + DOUBLED).subList(0, 3))
        .containsExactly("0 0 0", "0 0 -2", "0 -2 0");
    assertThat(quarters(ROCK_SALT + DOUBLED).get(8)).isEqualTo("-1 -1 1");
  }

  @Test
  void aPhononSupercellSwapsTheFirstCellToTheFront() {
    List<String> sites = quarters(ROCK_SALT + DOUBLED.replace("SUPERCEL", "SCELPHONO"));

    assertThat(List.of(sites.get(0), sites.get(1), sites.get(2), sites.get(8)))
        .containsExactly("0 0 0", "1 1 1", "0 -2 0", "0 0 -2");
  }

  @Test
  void aStrainMayKeepTheVolume() {
    String strain = ";.1 0 0;0 0 0;0 0 0;";
    double volume = build(ROCK_SALT).prediction().volume();

    assertThat(build(ROCK_SALT + "ELASTIC;-2" + strain).prediction().volume())
        .isCloseTo(1.1 * volume, within(1e-9));
    assertThat(build(ROCK_SALT + "ELASTIC;2" + strain).prediction().volume())
        .isCloseTo(volume, within(1e-9));
  }

  @Test
  void aSlabStartsAtItsLayerAndIsCentred() {
    Structure slab = build(RUTILE + "SLABCUT;1 1 0;2 3;").structure();

    assertThat(
            slab.atoms().stream().map(atom -> atom.symbol() + Math.round(10 * atom.position().z())))
        .containsExactly("O13", "Ti0", "Ti0", "O0", "O0", "O-13");
    assertThat(slab.lattice().a().x()).isCloseTo(3.0, within(1e-9));
    assertThat(slab.lattice().b().y()).isCloseTo(4.6 * Math.sqrt(2), within(1e-9));
  }

  @Test
  void aTubeHasItsRadiusAndPeriod() {
    Structure tube = build(GRAPHENE + "SWCNT;6 6;").structure();
    double radius = 6 * Math.sqrt(3) * 2.5 / (2 * Math.PI);

    assertThat(tube.lattice().a().x()).isCloseTo(2.5, within(1e-9));
    assertThat(tube.atoms())
        .hasSize(24)
        .allMatch(
            atom -> Math.abs(Math.hypot(atom.position().y(), atom.position().z()) - radius) < 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    GRAPHENE + "SWCNT;8 0;, SWCNT, n_symops",
    ROCK_SALT + "CLUSTER;0 0 0 2 5;0 0;0;, CLUSTER, formula n_atoms n_symops shortest_distance",
    ROCK_SALT + "MOLEXP;.1;, MOLEXP, volume shortest_distance",
    ROCK_SALT + "SCELCONF;2 0 0;0 2 0;0 0 2;, SCELCONF, n_symops",
    DIAMOND + "OPTGEOM;FRAGMENT;1;1;END;, FRAGMENT, n_symops",
    ROCK_SALT + "SLABCUT;1 0 0;1 2;ATOMINSE;1;1 .74 .74 3;, SLABCUT, n_symops shortest_distance",
    ROCK_SALT + "WARPSPEED;, WARPSPEED, formula n_atoms n_symops volume shortest_distance"
  })
  void whatIsUncertainIsLeftOutWithItsKeyword(String geometry, String keyword, String figures) {
    List<Prediction.Omission> omitted = build(geometry).prediction().omitted();

    assertThat(omitted).extracting(Prediction.Omission::keyword).containsOnly(keyword);
    assertThat(String.join(" ", omitted.get(0).figures())).isEqualTo(figures);
  }

  @Test
  void readingsThatDifferGiveNoStructure() {
    assertThat(build(ROCK_SALT + "SLABCUT;1 0 0;1 2;").structure()).isNotNull();
    assertThat(build(ROCK_SALT + "SLABCUT;1 0 0;1 2;ATOMINSE;1;1 .74 .74 3;").structure()).isNull();
  }

  @Test
  void everyGeometryKeywordOfTheCatalogueHasItsEffectStated() {
    List<String> unknown =
        Catalogue.entries("geometry").stream()
            .map(Catalogue.Entry::keyword)
            .filter(name -> !name.startsWith("END") && isUnknown(name))
            .toList();

    assertThat(unknown).isEmpty();
  }

  /** A known keyword that is given no values may fail for that, but is never called unknown. */
  private static boolean isUnknown(String name) {
    String main = Catalogue.find("geometry", name).keyword();
    var keyword = new Keyword(name, main, true, Span.NONE, List.of());
    Deck base = Geometries.deck("EXTERNAL;TESTGEOM;END;");
    Build build = new Build();
    Deck deck =
        new Deck(
            "",
            base.structure(),
            new Block("geometry", List.of(keyword), base.geometry().end()),
            null,
            List.of(),
            base.basis(),
            base.scf(),
            null,
            "",
            List.of(),
            true);
    try {
      new Editor(build, true).run(deck);
    } catch (IndexOutOfBoundsException | NoSuchElementException wantsValues) {
      return false;
    }
    Doubt doubt = build.doubt(Fact.CONTENT);
    return doubt != null && doubt.reason().contains("does not know");
  }

  @Property(seed = "11", tries = 40)
  void aSupercellMultipliesAtomsAndVolumeAndKeepsDistances(@ForAll long seed) {
    Random random = new Random(seed);
    String base = List.of(ROCK_SALT, DIAMOND, RUTILE).get(random.nextInt(3));
    int[] e = random.ints(9, -2, 3).toArray();
    int cells =
        Math.abs(
            e[0] * (e[4] * e[8] - e[5] * e[7])
                - e[1] * (e[3] * e[8] - e[5] * e[6])
                + e[2] * (e[3] * e[7] - e[4] * e[6]));
    StringBuilder matrix = new StringBuilder("SUPERCEL;");
    for (int element : e) {
      matrix.append(element).append(' ');
    }
    Prediction small = build(base).prediction();
    Forecast large = build(base + matrix + ";");

    if (cells == 0) {
      assertThat(large.build().problems())
          .singleElement()
          .hasFieldOrPropertyWithValue("code", "empty-supercell");
      return;
    }
    assertThat(large.prediction().nAtoms()).isEqualTo(cells * small.nAtoms());
    assertThat(large.prediction().volume()).isCloseTo(cells * small.volume(), within(1e-6));
    assertThat(large.prediction().shortestDistance())
        .isCloseTo(small.shortestDistance(), within(1e-9));
    assertOperatorsFit(large);
  }

  @Property(seed = "12", tries = 30)
  void aSlabOfAnyPlaneObeysItsOperatorsAndKeepsItsDistance(@ForAll long seed) {
    Random random = new Random(seed);
    String base = List.of(ROCK_SALT, DIAMOND, RUTILE).get(random.nextInt(3));
    String plane =
        (random.nextInt(5) - 2) + " " + random.nextInt(3) + " " + (1 + random.nextInt(2));
    Forecast slab = build(base + "SLABCUT;" + plane + ";1 " + (12 + random.nextInt(5)) + ";");

    for (Contact contact : slab.contacts()) {
      assertThat(contact.distance())
          .isGreaterThan(build(base).prediction().shortestDistance() - 1e-9);
    }
    for (Cell cell : slab.build().readings()) {
      assertThat(
              cell.preserving(
                  cell.sites().stream().map(Site::position).toList(), new int[cell.size()], 1e-6))
          .hasSameSizeAs(cell.operators());
    }
  }

  private static void assertOperatorsFit(Forecast forecast) {
    Structure structure = forecast.structure();
    Symmetry symmetry = forecast.symmetry();
    SiteMatcher matcher = new SiteMatcher(structure, 1e-6);
    for (SymmetryOperation operation : symmetry.operations()) {
      boolean fractional = symmetry.basis() == Symmetry.Basis.FRACTIONAL;
      assertThat(
              matcher.misfit(fractional ? operation.toCartesian(structure.lattice()) : operation))
          .isEqualTo(SiteMatcher.FITS);
    }
  }

  private static List<String> quarters(String geometry) {
    return build(geometry).structure().fractionalPositions().stream()
        .map(EditsTest::quarters)
        .toList();
  }

  private static String quarters(Vec3 f) {
    return Math.round(4 * f.x()) + " " + Math.round(4 * f.y()) + " " + Math.round(4 * f.z());
  }

  @Test
  void aRecentKeywordSettlesWhatDiffersBetweenReleases() {
    String deck = ROCK_SALT + "BASISSET;STO-3G;GHOSTS;1;2;SHRINK;4 4;";

    assertThat(Forecast.of(Geometries.deck(deck + "END;"), null).prediction().nElectrons())
        .isNull();
    assertThat(
            Forecast.of(Geometries.deck(deck + "DFT;PBE0-D3;END;END;"), null)
                .prediction()
                .nElectrons())
        .isEqualTo(12);
  }
}
