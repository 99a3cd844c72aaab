package org.cryio.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cryio.text.internal.DataReader;
import org.junit.jupiter.api.Test;

class JsonTest {
  record Sample(int nAtoms, Double absent, List<Double> values, Severity level)
      implements Document {
    @Override
    public FileKind kind() {
      return FileKind.STDOUT;
    }
  }

  @Test
  void aRecordBecomesStrictJson() {
    assertThat(Json.compact(new Sample(2, null, List.of(Double.NaN, -0.0, 1.5), Severity.WARNING)))
        .isEqualTo(
            "{\"kind\":\"stdout\",\"n_atoms\":2,\"values\":[null,0.0,1.5],\"level\":\"warning\"}");
  }

  @Provide
  Arbitrary<Object> trees() {
    return tree(3).map(value -> Map.of("top", value));
  }

  private static Arbitrary<Object> tree(int depth) {
    Arbitrary<Object> scalar =
        Arbitraries.oneOf(
            Arbitraries.longs(),
            Arbitraries.of(1e-12, 2.5, -3e22, true, false),
            Arbitraries.of(
                "no", "null", "1e3", "12", "", " a", "a: b", "# c", "x\ny", "1.0", "a b", "-", "~"),
            Arbitraries.strings().ofMaxLength(6));
    if (depth == 0) {
      return scalar;
    }
    Arbitrary<String> keys = Arbitraries.of("a", "scf.k_points", "1", "on", "x y");
    return Arbitraries.oneOf(
        scalar,
        tree(depth - 1).list().ofMaxSize(3),
        Arbitraries.maps(keys, tree(depth - 1)).ofMaxSize(3));
  }

  @Property(seed = "1", tries = 300)
  void everyFormReadsBackTheSame(@ForAll("trees") Object tree) {
    for (String text : List.of(Json.compact(tree), Json.pretty(tree), Json.yaml(tree))) {
      assertThat(DataReader.read("f", text).plain()).as(text).isEqualTo(tree);
    }
  }

  @Test
  void aBadValueIsBlamedWithItsLineAndKeyPath() {
    assertThatThrownBy(
            () -> DataReader.read("f", "a:\n  b: [1, x]\n").get("a").get("b").list().get(1).real())
        .hasMessage("f:2:10: error[bad-value]: expected a number, found 'x' [key path: 'a.b.1']");
  }

  @Test
  void aKeyGivenTwiceIsRefused() {
    assertThatThrownBy(() -> DataReader.read("f", "{\"a\": 1,\n\"a\": 2}"))
        .hasMessage("f:2:1: error[data-syntax]: not valid JSON: the key 'a' is given twice");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> DataReader.read("f", "[".repeat(100_000)))
        .hasMessageContaining("nested more than 64 deep");
  }
}
