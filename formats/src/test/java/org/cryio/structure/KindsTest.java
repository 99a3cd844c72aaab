package org.cryio.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cryio.structure.Kind.Spin;
import org.cryio.structure.internal.KindsData;
import org.cryio.text.Json;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.DataReader;
import org.junit.jupiter.api.Test;

class KindsTest {
  private static Structure chain(String... kinds) {
    List<Atom> atoms = new ArrayList<>();
    for (String kind : kinds) {
      atoms.add(
          Atom.of(kind.startsWith("Ni") ? 28 : 8, new Vec3(2.0 * atoms.size(), 0, 0))
              .withKind(kind));
    }
    return new Structure(Mat3.diagonal(30, 30, 30), Periodicity.CRYSTAL, atoms);
  }

  private static DataNode yaml(String text) {
    return DataReader.read("k.yaml", text);
  }

  @Test
  void kindsGiveLabels() {
    Kinds kinds =
        KindsData.kinds(
            yaml(
                """
            kind_names: [Ni1, Ni2, O]
            spin_alpha: [true, false, false]
            spin_beta: [false, true, false]
            fixed: [false, false, true]
            chemod: [null, null, [2, 8]]
            """));
    assertThat(kinds.atomProps(chain("Ni1", "O", "Ni2", "Ni1")))
        .isEqualTo(
            new AtomProps(
                List.of(1, 4),
                List.of(3),
                List.of(1, 3, 4),
                List.of(),
                Map.of(2, List.of(2.0, 8.0))));
    assertThat(KindsData.kinds(yaml(Json.yaml(kinds)))).isEqualTo(kinds);
  }

  @Property(seed = "3", tries = 100)
  void labelsSurviveTheWayThroughKinds(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Integer>> lists = Stream.<List<Integer>>generate(ArrayList::new).limit(5).toList();
    for (int label = 1; label <= 6; label++) {
      lists.get(List.of(0, 1, 4).get(random.nextInt(3))).add(label);
      lists.get(label < 6 && random.nextBoolean() ? 2 : 4).add(label);
      lists.get(3 + random.nextInt(2)).add(label);
    }
    AtomProps props =
        new AtomProps(
            lists.get(0),
            lists.get(1),
            lists.get(2),
            lists.get(3),
            Map.of(1 + random.nextInt(6), List.of(2.0)));
    Kinds.Assigned assigned = Kinds.assign(chain("Ni", "Ni", "Ni1", "O", "O", "Ni1"), props);
    assertThat(assigned.kinds().atomProps(assigned.structure())).isEqualTo(props);
    assertThat(KindsData.atomProps(yaml(Json.compact(props)))).isEqualTo(props);
  }

  @Test
  void onlyKindsWhoseAtomsDifferAreSplit() {
    AtomProps props = new AtomProps(List.of(1), List.of(2), List.of(), List.of(), Map.of());
    assertThat(Kinds.assign(chain("Ni", "Ni", "O", "O"), props).kinds())
        .isEqualTo(Kinds.of(Kind.of("Ni1", Spin.ALPHA), Kind.of("Ni2", Spin.BETA), Kind.of("O")));
  }

  @Test
  void mistakesNameTheirLineAndKeyPath() {
    assertThatThrownBy(
            () -> KindsData.kinds(yaml("kind_names: [Ni]\nspin_alpha: [true]\nspin_beta: [true]")))
        .hasMessage(
            "k.yaml:3:13: error[kinds-misfit]: the kind 'Ni' is both alpha and beta [key path: 'spin_beta.0']");
    assertThatThrownBy(() -> KindsData.kinds(yaml("kind_names: [Ni, Ni3]"), chain("Ni", "O")))
        .hasMessageContaining(
            "1:18: error[kinds-misfit]: the kind 'Ni3' is missing from the structure, whose kinds are Ni, O");
    assertThatThrownBy(() -> KindsData.kinds(yaml("kind_names: [Ni]\nghost: [true]")))
        .hasMessageContaining("2:1: error[bad-value]: unknown key 'ghost'; did you mean 'ghosts'?");
    assertThatThrownBy(() -> KindsData.kinds(yaml("kind_names: [Ni, O]\nfixed: [true]")))
        .hasMessageContaining("expected 2 values, found 1 [key path: 'fixed']");
  }

  @Test
  void fixingEveryAtomIsRefused() {
    Kinds kinds = Kinds.of(new Kind("O", Spin.NONE, true, false, null));
    assertThatThrownBy(() -> kinds.atomProps(chain("O")))
        .hasMessageContaining("every kind is fixed");
  }
}
