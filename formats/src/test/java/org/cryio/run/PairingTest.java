package org.cryio.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cryio.run.Job.OTHER;
import static org.cryio.run.Job.SALT;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cryio.basis.BasisSet;
import org.cryio.run.Skipped.Reason;
import org.cryio.run.internal.PreparedRuns;
import org.cryio.structure.Kind;
import org.cryio.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairingTest {
  private static final String OPTIMISE = "OPTGEOM\nENDOPT\n";
  private static final String PPAN =
      """
      # Mulliken Populations:
      # NSPIN,NATOM
       1 2
       3 1
       0.000 0.000 0.000
       2.500 2.500
       1
       2.500
       1 1
       2.835 2.835 2.835
       1.500 1.500
       1
       1.500
      """;

  @TempDir Path root;

  @Test
  void rebuildsTheInputsWithoutTheDecksGeometryOrUnusedSets() {
    write("job.out", SALT.finished());
    write("job.d12", SALT.deck("", "ATOMSPIN\n1\n1 1\n").replace("99 0", "8 1\n1 0 3 2. 0.\n99 0"));

    RunInputs inputs = new Found(root).inputs("job.out");

    assertThat(Json.compact(inputs.parameters().asMap()))
        .isEqualTo("{\"title\":\"synthetic salt\",\"scf\":{\"k_points\":[4,4]}}");
    assertThat(inputs.structure().formula()).isEqualTo("HLi");
    assertThat(inputs.symmetry().operations()).hasSize(1);
    assertThat(inputs.kinds().kinds())
        .extracting(Kind::spin)
        .containsExactly(Kind.Spin.ALPHA, Kind.Spin.NONE);
    assertThat(inputs.basisSets()).extracting(BasisSet::element).containsExactly("Li", "H");
    assertThat(inputs.notes()).isEmpty();
  }

  @Test
  void keepsAnEditThatNoStructureCanStandInFor() {
    write("a.out", SALT.deck("SCELPHONO\n1 0 0\n0 1 0\n0 0 1\n", "") + SALT.finished());
    write("b.out", SALT.deck("SUPERCEL\n1 0 0\n0 1 0\n0 0 1\n", "") + SALT.finished());

    Found found = new Found(root);

    assertThat(found.inputs("a.out").parameters().get("geometry.edits")).isNotNull();
    assertThat(found.inputs("a.out").notes()).anyMatch(note -> note.endsWith("SCELPHONO"));
    assertThat(found.inputs("b.out").parameters().get("geometry")).isNull();
  }

  @Test
  void aLogAloneIsStillARun() {
    write("job.out", SALT.finished());

    RunInputs inputs = new Found(root).inputs("job.out");

    assertThat(inputs.parameters()).isNull();
    assertThat(inputs.kinds().names()).containsExactly("Li", "H");
    assertThat(inputs.notes())
        .containsExactly("no deck was found, so there are no parameters or basis sets");
  }

  @Test
  void theEchoFindsARenamedDeckAndOverrulesAnEditedOne() {
    write("a.out", "starting\n" + SALT.deck() + "\n" + SALT.finished());
    write("renamed.txt", SALT.deck().replace("\n", "  \r\n") + "\nworks well\n");
    write("b.out", OTHER.deck() + OTHER.finished());
    write("b.d12", OTHER.deck("", "FMIXING\n80\n"));

    Found found = new Found(root);

    assertThat(found.files("a.out")).containsExactly("DECK renamed.txt");
    assertThat(found.files("b.out")).isEmpty();
    assertThat(found.inputs("b.out").parameters().get("scf.numerical")).isNull();
    assertThat(found.skipped.get("b.d12").detail())
        .isEqualTo("not paired with b.out: it differs from the deck that the log echoes");
  }

  @Test
  void anEchoMayBeInLowerCaseOrRunIntoTheScriptsNextLine() {
    write("a.out", "crystal\nstarting\n" + SALT.deck().toLowerCase(Locale.ROOT) + SALT.finished());
    write("b.out", OTHER.deck().strip() + "Creating the scratch folder\n" + OTHER.finished());
    write("b.d12", OTHER.deck().strip());

    Found found = new Found(root);

    assertThat(found.inputs("a.out").parameters().get("scf.k_points")).isEqualTo(List.of(4, 4));
    assertThat(found.runs.get("b.out").files().get(1).evidence())
        .isEqualTo("same stem, and the log echoes its text");
  }

  @ParameterizedTest
  @CsvSource({
    "synthetic salt, synthetic sugar, its title is not the log's",
    "4 4, 6 6, SHRINK is 6 in it and 4 in the log",
    "3.0000, 3.0100, its cell is not the log's",
    "1 1 3 1., 1 0 3 1., the number of orbitals is 3 in it and 6 in the log",
    "SHRINK, DFT;PBE0;END;SHRINK, 'it has a DFT block, but the log is of Hartree-Fock'",
    "0.5;END, 0.5;OPTGEOM;END;END, 'it has OPTGEOM, but the log is of a single point'"
  })
  void aDeckThatTheLogContradictsIsLeftOut(String before, String after, String why) {
    write("job.out", SALT.finished());
    write("job.d12", SALT.deck().replace(before.replace(';', '\n'), after.replace(';', '\n')));

    Found found = new Found(root);

    assertThat(found.inputs("job.out").parameters()).isNull();
    assertThat(found.skipped.get("job.d12"))
        .isEqualTo(
            new Skipped(
                root.resolve("job.d12"), Reason.DOUBTFUL, "not paired with job.out: " + why));
  }

  @Test
  void titlesAndCellsPairDecksOfUnrelatedNamesUnlessTwoFit() {
    Job larger = new Job(SALT.title(), 3.1, -100.2);
    write("1.log", SALT.finished());
    write("2.log", larger.finished());
    write("3.log", OTHER.finished());
    write("x", larger.deck());
    write("y", SALT.deck());
    write("z1", OTHER.deck());
    write("z2", OTHER.deck("", "PPAN\n"));

    Found found = new Found(root);

    assertThat(List.of(found.files("1.log"), found.files("2.log"), found.files("3.log")))
        .containsExactly(List.of("DECK y"), List.of("DECK x"), List.of());
    assertThat(found.skipped.get("z1").detail()).endsWith("several decks fit the log equally well");
  }

  @Test
  void aDeckThatTwoLogsCouldHaveReadGoesToTheLater() {
    write("INPUT", SALT.deck());
    write("1st-out", SALT.unconverged());
    write("2nd-out", SALT.finished().replace("02 03 2021", "01 04 2021"));

    Found found = new Found(root);

    assertThat(found.files("1st-out")).isEmpty();
    assertThat(found.files("2nd-out")).containsExactly("DECK INPUT");
  }

  @Test
  void theBrokenDeckOfAFailedRunIsStillItsDeck() {
    write("job.d12", SALT.deck().replace("4 4", "four"));
    write("job.out", SALT.cut() + " ERROR **** SHRINK ****  FORMAT ERROR IN INPUT DECK\n");

    Found found = new Found(root);

    assertThat(found.files("job.out")).containsExactly("DECK job.d12");
    assertThat(found.inputs("job.out").notes())
        .singleElement()
        .asString()
        .startsWith("the deck gives no parameters");
  }

  @Test
  void aConvergedOptimisationHasOverwrittenItsFort34() {
    Path deck = write("INPUT", SALT.externalDeck(OPTIMISE));
    Path fort34 = write("fort.34", SALT.fort34(1));
    write("main.out", Job.external(SALT.optimising(3)));
    Found killed = new Found(root);
    assertThat(killed.files("main.out")).containsExactly("DECK INPUT", "INPUT_GEOMETRY fort.34");
    assertThat(Json.compact(killed.inputs("main.out")))
        .isEqualTo(Json.compact(PreparedRuns.inputs(deck, fort34)));

    write("main.out", Job.external(SALT.optimised(3)));
    write("fort.34", SALT.step(3));
    Found converged = new Found(root);
    assertThat(converged.files("main.out"))
        .containsExactly("DECK INPUT", "OUTPUT_GEOMETRY fort.34");
    assertThat(converged.inputs("main.out").structure().volume()).isCloseTo(27, within(1e-9));

    write("fort.34", OTHER.fort34(1));
    assertThat(new Found(root).skipped.get("fort.34").reason()).isEqualTo(Reason.DOUBTFUL);
  }

  @Test
  void sideFilesGoToTheirOwnRunInAFolderOfSeveral() {
    write("e_4.21.out", SALT.optimised(2));
    write("e_4.21.optstory/optc002", SALT.step(2));
    write("e_4.21.o77", "");
    write("e_4.21.optinfo", "restart data\n");
    write("e_4.22.out", OTHER.optimising(2));
    write("optc001", OTHER.step(1));
    write("fort.87", " ERROR **** CHOLSK **** BASIS SET LINEARLY DEPENDENT\n");
    Job.write(root, "fort.9", OTHER.wavefunction());
    Job.write(root, "e_4.21.f9", OTHER.wavefunction());

    Found found = new Found(root);

    assertThat(found.files("e_4.21.out"))
        .containsExactly(
            "STEP e_4.21.optstory/optc002", "SCHEDULER e_4.21.o77", "OTHER e_4.21.optinfo");
    assertThat(found.files("e_4.22.out"))
        .containsExactly("STEP optc001", "WAVEFUNCTION fort.9", "ERROR fort.87");
    assertThat(found.skipped.get("e_4.21.f9").detail()).endsWith("its energy is none of the log's");
  }

  @Test
  void aLogInAnOutputFolderFindsItsDeckAbove() {
    write("job.d12", SALT.deck());
    write("output/job.out", SALT.finished());

    Found found = new Found(root);

    assertThat(found.files("output/job.out")).containsExactly("DECK job.d12");
    assertThat(found.skipped).isEmpty();
  }

  @Test
  void propertiesFilesFollowTheEnergyOfTheirWavefunction() {
    write("a.out", SALT.finished());
    write("b.out", new Job(SALT.title(), 3.1, -100.2).finished());
    write("charges.outp", SALT.propertiesLog());
    write("charges.d3", "PPAN\nEND\n");
    write("charges.ppan", PPAN);
    write("stray.outp", OTHER.propertiesLog());
    Job.write(root, "fort.9", OTHER.wavefunction());

    Found found = new Found(root);

    assertThat(found.runs).containsOnlyKeys("a.out", "b.out", "stray.outp");
    assertThat(found.files("a.out"))
        .containsExactly(
            "PROPERTIES_LOG charges.outp",
            "PROPERTIES_DECK charges.d3",
            "PROPERTIES_DATA charges.ppan");
    assertThat(found.files("b.out")).isEmpty();
    assertThat(found.files("stray.outp")).containsExactly("GUESS fort.9");
  }

  @Test
  void dataWithoutTheirLogNeedToFitTheRun() {
    write("main.out", SALT.finished());
    write("PPAN.DAT", PPAN);
    assertThat(new Found(root).files("main.out")).containsExactly("PROPERTIES_DATA PPAN.DAT");

    write("PPAN.DAT", PPAN.replace(" 3 1\n", " 11 1\n"));
    assertThat(new Found(root).files("main.out")).isEmpty();
  }

  private Path write(String name, String text) {
    return Job.write(root, name, text);
  }
}
