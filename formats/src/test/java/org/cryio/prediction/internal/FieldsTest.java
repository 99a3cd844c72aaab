package org.cryio.prediction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.prediction.internal.Geometries.GRAPHENE;
import static org.cryio.prediction.internal.Geometries.ROCK_SALT;
import static org.cryio.prediction.internal.Geometries.RUTILE;
import static org.cryio.prediction.internal.Geometries.WATER;
import static org.cryio.prediction.internal.Geometries.build;

import org.cryio.prediction.Prediction;
import org.junit.jupiter.api.Test;

class FieldsTest {
  @Test
  void aSawtoothFieldMultipliesTheCell() {
    Prediction oblique = build(ROCK_SALT + "FIELD;.01;0 0 1;4 0;40 1;").prediction();

    assertThat(oblique.nAtoms()).isEqualTo(8);
    assertThat(oblique.volume()).isCloseTo(4.2 * 4.2 * 4.2, within(1e-9));
    assertThat(oblique.nSymops()).isNull();
  }

  @Test
  void anOrthogonalSupercellIsPredictedOnlyIfTheCellIsUprightAlready() {
    assertThat(build(RUTILE + "FIELD;.01;0 0 1;3 1;40 1;").prediction().nAtoms()).isEqualTo(18);
    assertThat(build(ROCK_SALT + "FIELD;.01;0 0 1;3 1;40 1;").prediction().nAtoms()).isNull();
  }

  @Test
  void aConstantFieldAlongTheAxisKeepsTheOperators() {
    assertThat(build(WATER + "FIELDCON;0 0 .01;").prediction().nSymops()).isEqualTo(4);
    assertThat(build(GRAPHENE + "FIELDCON;.01;").prediction().nSymops()).isEqualTo(12);
    assertThat(build(WATER + "FIELDCON;0 .01 0;").prediction().nSymops()).isNull();
  }
}
