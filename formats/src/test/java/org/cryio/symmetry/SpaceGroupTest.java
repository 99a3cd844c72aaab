package org.cryio.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cryio.structure.Mat3;
import org.cryio.structure.Periodicity;
import org.cryio.structure.Vec3;
import org.cryio.symmetry.internal.Cells;
import org.cryio.symmetry.internal.GroupIdentifier;
import org.cryio.symmetry.internal.Identification;
import org.cryio.symmetry.internal.Triplets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpaceGroupTest {
  private static final Mat3 CUBE = Mat3.diagonal(9, 9, 9);

  @Test
  void everySettingIsAGroupOfTheOrderOfItsClass() {
    Map<String, Integer> orders = new HashMap<>();
    for (String row :
        List.of(
            "1 1",
            "2 -1 2 m",
            "3 3",
            "4 2/m 222 mm2 4 -4",
            "6 -3 32 3m 6 -6",
            "8 mmm 4/m 422 4mm -42m",
            "12 -3m 6/m 622 6mm -6m2 23",
            "16 4/mmm",
            "24 6/mmm m-3 432 -43m",
            "48 m-3m")) {
      List<String> words = List.of(row.split(" ", -1));
      words.stream().skip(1).forEach(name -> orders.put(name, Integer.valueOf(words.get(0))));
    }
    assertThat(SpaceGroup.settings()).hasSize(530);
    for (SpaceGroup group : SpaceGroup.settings()) {
      Groups.assertGroup(group.toString(), group.operations(), Periodicity.CRYSTAL);
      assertThat(group.pointOperations().stream().map(SymmetryOperation::rotation).distinct())
          .as(group.toString())
          .hasSize(orders.get(group.pointGroup()));
    }
  }

  @Test
  void everySettingIsIdentifiedAndCarriedToTheStandardOne() {
    for (SpaceGroup group : SpaceGroup.settings()) {
      Identification found = GroupIdentifier.identify(CUBE, group.operations()).orElseThrow();
      assertThat(found.group()).isSameAs(SpaceGroup.ofNumber(group.number()));
      var carried =
          group.operations().stream().map(op -> Cells.inBasis(op, found.basis(), found.origin()));
      assertThat(Groups.keys(found.group().operations(), Periodicity.CRYSTAL))
          .as(group.toString())
          .containsAll(Groups.keys(carried.toList(), Periodicity.CRYSTAL));
      assertThat(GroupIdentifier.setting(group.operations()).orElseThrow().hallSymbol())
          .isEqualTo(group.hallSymbol());
    }
  }

  @Test
  void operationsThatAreNoGroupAreNotIdentified() {
    List<SymmetryOperation> all = SpaceGroup.ofNumber(63).operations();
    assertThat(GroupIdentifier.identify(CUBE, all.subList(0, 7))).isEmpty();
    assertThat(GroupIdentifier.identify(CUBE, all.subList(0, 15))).isEmpty();
    assertThat(GroupIdentifier.identify(CUBE, all.subList(1, 8))).isEmpty();
    var badScrew = new SymmetryOperation(Mat3.diagonal(-1, 1, -1), new Vec3(0, 0.3, 0));
    assertThat(GroupIdentifier.identify(CUBE, List.of(all.get(0), badScrew))).isEmpty();
  }

  @Test
  void everySettingIsFoundByItsOwnSymbols() {
    for (SpaceGroup group : SpaceGroup.settings()) {
      assertThat(SpaceGroup.settingsOf(group.toString())).containsExactly(group);
      assertThat(SpaceGroup.settingsOf(group.spacedSymbol().toUpperCase(Locale.ROOT)))
          .contains(group);
      for (String symbol : List.of(group.symbol(), group.fullSymbol())) {
        assertThat(SpaceGroup.ofSymbol(symbol).map(SpaceGroup::number)).contains(group.number());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P21/c | 81
          P 1 21/c 1 | 81
          P2(1)/n | 82
          P2₁/a | 83
          P 21/B | 86
          P 1 1 2/M | 58
          I2/a | 92
          F M 3 M | 523
          Fm3̄m | 523
          F 4/m -3 2/m | 523
          P A 3 | 501
          I A 3 D | 530
          P 43 3 2 | 508
          Pbnm | 294
          Cmce | 304
          Cmca | 304
          C 2/m 2/c 21/a | 304
          Abm2 | 191
          I 21/m 21/m 21/a | 343
          P 42/m 21/n 2/m | 419
          P 42/M N M | 419
          P -4 21 M | 390
          P 32 2 1 | 443
          F d -3 m Z | 526
          F d -3 m S | 525
          Fd-3m:2 | 526
          P 4/n m m (origin choice 2) | 409
          R -3 c :R | 461
          R -3 m HR | 458
          R 3 R | 434
          H 3 2 | 444
          Pnma (No. 62) | 292
          """)
  void symbolsAreReadAsPeopleSpellThem(String symbol, int hallNumber) {
    assertThat(SpaceGroup.settingsOf(symbol)).containsExactly(SpaceGroup.ofHallNumber(hallNumber));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "P", "P5", "Q 2", "Pmmq", "225", "Fm-3m:3", "P 21 / c / m"})
  void unknownSymbolsFindNothing(String symbol) {
    assertThat(SpaceGroup.settingsOf(symbol)).isEmpty();
  }

  @Test
  void originAndAxesCanBeChosen() {
    SpaceGroup diamond = SpaceGroup.ofNumber(227);
    assertThat(SpaceGroup.settingsOf("Fd3m")).containsExactly(diamond, diamond.withOrigin(2));
    assertThat(diamond.withOrigin(2).operations().stream().map(Triplets::format))
        .contains("-x,-y,-z");
    assertThat(diamond.withOrigin(2).withOrigin(1)).isSameAs(diamond);
    assertThat(SpaceGroup.ofNumber(167).withRhombohedralAxes(true).centring())
        .isEqualTo(Centring.P);
    assertThat(SpaceGroup.ofNumber(14).withOrigin(2).withRhombohedralAxes(true).hallNumber())
        .isEqualTo(81);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SpaceGroup.ofNumber(231))
        .withMessage("space groups run from 1 to 230, not 231");
  }

  @Test
  void primitiveVectorsAreTheCentringTranslations() {
    for (SpaceGroup group : SpaceGroup.settings()) {
      Mat3 basis = group.centring().primitiveBasis();
      assertThat(Math.round(1 / basis.determinant())).isEqualTo(group.centring().latticePoints());
      for (int row = 0; row < 3; row++) {
        assertThat(group.operations())
            .contains(new SymmetryOperation(Mat3.IDENTITY, Cells.wrapped(basis.row(row))));
      }
    }
  }
}
