package org.cryio.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cryio.run.Immigration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunPageTest {
  @TempDir Path folder;

  private String page(String log) {
    Samples.write(folder, "job.out", log);
    return RunPage.of(
        Immigration.readOne(folder), "<?xml version=\"1.0\"?><svg id=\"graph\"></svg>");
  }

  @Test
  void putsTheVerdictAndRemedyFirst() {
    assertThat(page(Samples.unconverged("salt")))
        .containsSubsequence(
            "<h1>salt</h1>",
            "SCF did not converge (exit code 411)",
            "What to do: ",
            "TOO MANY CYCLES",
            "Key numbers",
            "Not converged at cycle 3",
            "<canvas",
            "Conventional cell, Mg4O4",
            "<h2>Deck</h2>",
            "<figure class=\"graph\"><svg id=\"graph\">")
        .doesNotContain("SYNTHETIC");
  }

  @Test
  void drawsTheAttachedPropertiesAndNamesAFileThatIsDamaged() {
    Samples.write(folder, "bands.out", Samples.text("properties.out"));
    Samples.write(folder, "bands.f25", Samples.text("fort.25"));
    Samples.write(folder, "bands.DOSS", "# NEPTS     2 NPROJ     1 NSPIN     1\n 1.0 2.0\n");

    assertThat(page(Samples.log("synthetic rock salt")))
        .contains("Finished", "−270.00200001 hartree", "Bands and density of states", ">U|K<")
        .contains("bands.DOSS:2:1: warning[properties-incomplete]");
  }

  @Test
  void keepsTextTextAndRefersToNothingOutside() {
    assertThat(
            page(Samples.log(Samples.HOSTILE)).replace("xmlns=\"http://www.w3.org/2000/svg\"", ""))
        .contains("<h1>&lt;script&gt;alert(1)&lt;/script&gt; &amp; &quot;&#39;</h1>")
        .doesNotContain("<script>alert", "http:", "https:", " src=");
  }

  @Test
  void marksMockResults() {
    assertThat(page(Samples.mock()))
        .containsSubsequence(
            "<p class=\"synthetic\">SYNTHETIC", "id=\"verdict\"", Picture.SYNTHETIC);
  }
}
