package org.cryio.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cryio.basis.internal.BasisSetJson;
import org.cryio.basis.internal.BasisText;
import org.cryio.text.Json;
import org.cryio.text.internal.DataReader;
import org.junit.jupiter.api.Test;

class BasisTextTest {
  private static final String SPIN_ORBIT =
      "253 1\nINPSOC\nSTUTTGART 1.0\n25.0 0 1 1 0 0 0\n4.5 50.0 0.0 0\n3.5 20.0 -1.5 -1\n0 1 1 7.0 1.0\n0.2 1.0 0.5";

  private static BasisSet fromJson(String json) {
    return BasisSetJson.read(DataReader.json("sets.json", json));
  }

  @Test
  void contentIsTheStrippedLinesWithoutGaps() {
    List<BasisSet> sets =
        BasisText.read("", "# lithium\n 3 1 \n\n 1 0 3 2. 0.\n99 0\nEND\n1 1\n0 0 1 1 1\n1 1\n");
    assertThat(sets)
        .map(BasisSet::content)
        .containsExactly("3 1\n1 0 3 2. 0.", "1 1\n0 0 1 1 1\n1 1");
    assertThat(sets.get(0).md5()).isEqualTo("6ca1358b94abda66429273db35ef3ea4");
  }

  @Test
  void anEcpsTermsAreSortedIntoChannels() {
    BasisSet iodine = BasisText.read("", SPIN_ORBIT).get(0);
    assertThat(iodine.element()).isEqualTo("I");
    assertThat(iodine.basisType()).isEqualTo("valence-electron");
    assertThat(iodine.ecp().channels()).map(List::size).containsExactly(0, 1, 1, 0, 0, 0);
    assertThat(iodine.ecp().channels().get(2).get(0).spinOrbitCoefficient()).isEqualTo(-1.5);
    assertThat(BasisSet.of(253, iodine.ecp(), iodine.shells()).content()).isEqualTo(SPIN_ORBIT);
  }

  @Test
  void anOldEcpHasNoM4() {
    BasisText.Result old =
        BasisText.examine("", "212 1\nINPUT\n2. 1 0 0 0 0\n1.5 -2. 0\n0 0 1 2. 1.\n0.2 1.");
    assertThat(old.sets().get(0).ecp().channels()).hasSize(Ecp.CHANNELS);
    assertThat(old.diagnostics())
        .singleElement()
        .asString()
        .startsWith("3:12: warning[old-ecp-header]");
  }

  @Test
  void typedValuesInJsonMustAgreeWithTheContent() {
    String json = Json.compact(BasisText.read("", SPIN_ORBIT).get(0));
    assertThat(fromJson(json).content()).isEqualTo(SPIN_ORBIT);
    assertThatThrownBy(() -> fromJson(json.replace("\"charge\":7.0", "\"charge\":8.0")))
        .hasMessageContaining("'shells' differs from 'content'");
    assertThatThrownBy(() -> fromJson("\"8 2\\n1 0 3 2. 0.\""))
        .hasMessageContaining("line 1 of the basis set: NSHELL is 2, but only 1 shell follows");
  }
}
