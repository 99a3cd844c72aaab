package org.cryio.symmetry.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.SymmetryOperation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -P 2ybc            | x,y,z -x,y+1/2,-z+1/2 -x,-y,-z x,-y+1/2,z+1/2
          -p_2YBC (x-z,y,z)  | x,y,z -x+1/2,y+1/2,-z+1/2 -x,-y,-z x+1/2,-y+1/2,z+1/2
          P 2yb (x+1/4,y,z)  | x,y,z -x+1/2,y+1/2,-z
          P 2yb (z,x,y)      | x,y,z -x,-y,z+1/2
          P 2 (1 0 0)        | x,y,z -x+1/6,-y,z
          C 2y (x-y,x+y,z)   | x,y,z -y,-x,-z
          P 1 (1/2*x+1/2*y,-1/2*x+1/2*y,z) | x,y,z x+1/2,y+1/2,z
          P 31               | x,y,z -y,x-y,z+1/3 -x+y,-x,z+2/3
          P 4x               | x,y,z x,-z,y x,-y,-z x,z,-y
          C -1               | x,y,z -x,-y,-z x+1/2,y+1/2,z -x+1/2,-y+1/2,-z
          """)
  void hallSymbolsGiveTheirOperations(String symbol, String triplets) {
    List<SymmetryOperation> operations = HallSymbol.operations(symbol).orElseThrow();
    assertThat(operations.stream().map(Triplets::format))
        .containsExactlyInAnyOrder(triplets.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "P",
        "Q 2",
        "P 5",
        "P 2q",
        "P 3 4x",
        "P 2 (0 0)",
        "P 2 (x,x,z)",
        "P 2 (0 0 1",
        "P 2 2 2 2 2"
      })
  void malformedHallSymbolsGiveNothing(String symbol) {
    assertThat(HallSymbol.operations(symbol)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/2+X, 1/2-Y, -Z      | x+1/2,-y+1/2,-z
          +x,+y,+z              | x,y,z
          -y, x-y, z+0.3333     | -y,x-y,z+1/3
          y-x,-x,.67+z          | -x+y,-x,z+2/3
          x-0.25,y+1,z+0.1234   | x-1/4,y+1,z+0.12340000
          x/2-3/2*y,x/2+y/2,z   | 1/2*x-3/2*y,1/2*x+1/2*y,z
          """)
  void tripletsAreReadAsPeopleWriteThem(String text, String written) {
    assertThat(Triplets.parse(text).map(Triplets::format)).contains(written);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x,y",
        "x,y,z,1",
        "x,,z",
        "x,x,z",
        "2x,y,z",
        "x,y,z+1/0",
        "xy,y,z",
        "a,b,c",
        "x,y,z+"
      })
  void malformedTripletsGiveNothing(String text) {
    assertThat(Triplets.parse(text)).isEmpty();
  }

  @Test
  void everyTabulatedOperationSurvivesItsTriplet() {
    for (SpaceGroup group : SpaceGroup.settings()) {
      for (SymmetryOperation operation : group.operations()) {
        assertThat(Triplets.parse(Triplets.format(operation))).contains(operation);
      }
    }
  }
}
