package org.cryio.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.output.Logs.END;
import static org.cryio.output.Logs.FREQUENCIES;
import static org.cryio.output.Logs.OPTIMISATION;
import static org.cryio.output.Logs.START;
import static org.cryio.output.Logs.before;
import static org.cryio.output.Logs.lineOf;
import static org.cryio.output.Logs.read;
import static org.cryio.output.Logs.run;
import static org.cryio.output.Logs.scf;

import java.time.LocalDateTime;
import java.util.List;
import org.cryio.output.Header.Program;
import org.cryio.output.internal.LogFormat;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.junit.jupiter.api.Test;

/** The header, the messages, and what surrounds a run in its file. */
class LogFileTest {
  private static final String DECK =
      "TOTAL ENERGY(made up)\nEXTERNAL\nEND\n8 1\n99 0\nEND\nSHRINK\n2 2\nEND\n";

  private static FileKind kind(String text) {
    return LogFormat.recognise(Input.of("any", text));
  }

  @Test
  void theHeaderAndSettingsAreRead() {
    Results results = read(OPTIMISATION).results();
    assertThat(results.header())
        .isEqualTo(
            new Header(
                Program.CRYSTAL,
                17,
                "1.0.2",
                "Made-up NiO, cell optimisation",
                LocalDateTime.of(2024, 3, 14, 9, 26, 53),
                LocalDateTime.of(2024, 3, 14, 9, 28, 17),
                null));
    assertThat(results.calculation())
        .isEqualTo(
            new Calculation(
                "unrestricted open shell",
                true,
                2,
                11,
                36,
                26,
                10,
                6,
                44,
                302,
                List.of(6, 6, 6),
                12));
    assertThat(results.setup())
        .isEqualTo(new Setup(true, false, "148", List.of(1), List.of(2), List.of(), List.of()));
    assertThat(results.method().functional()).isEqualTo("PBE0");
    assertThat(results.method().tolinteg()).containsExactly(7, 7, 7, 7, 14);
    assertThat(results.executionTimeSeconds()).isEqualTo(83);
    assertThat(results.synthetic()).isTrue();
    assertThat(results.warnings())
        .extracting(LogLine::line)
        .containsExactly(lineOf(OPTIMISATION, " WARNING"));
    assertThat(results.parserWarnings()).isEmpty();
    assertThat(read(FREQUENCIES).results().method().functional()).isEqualTo("B3LYP");
    assertThat(run().results().synthetic()).isFalse();
  }

  @Test
  void textAboveTheBannerIsNoPartOfTheRun() {
    Log log =
        read(
            "input in /opt/CRYSTAL23/job\n"
                + DECK
                + "Starting now\nEND\n ERROR **** X **** OLD\n"
                + START
                + END);
    assertThat(log.echoedDeck()).isEqualTo(DECK);
    assertThat(log.results().header().crystalVersion()).isEqualTo(14);
    assertThat(log.results().errors()).isEmpty();
    assertThat(log.results().parserWarnings()).isEmpty();
    assertThat(log.laterRuns()).isEmpty();
  }

  @Test
  void aTitleIsNeverTakenForASection() {
    Log log = read(START.replace("a made-up run", "WARNING about STRAIN MATRIX 1") + END);
    assertThat(log.results().header().title()).isEqualTo("WARNING about STRAIN MATRIX 1");
    assertThat(log.results().warnings()).isEmpty();
  }

  @Test
  void aCitationIsNoBanner() {
    assertThat(run(" * CRYSTAL17 USER'S MANUAL, CHAPTER 8 *\n").laterRuns()).isEmpty();
  }

  @Test
  void appendedRunsAreKeptApart() {
    Log log = read(START + scf("-1.1E+01", "") + END + Sections.PROPERTIES_RUN + FREQUENCIES);
    assertThat(log.results().errors()).isEmpty();
    assertThat(log.results().synthetic()).isFalse();
    assertThat(log.laterRuns()).hasSize(2);
    Results properties = log.laterRuns().get(0).results();
    assertThat(properties.header().program()).isEqualTo(Program.PROPERTIES);
    assertThat(properties.header().title()).isEqualTo("the parent's title");
    assertThat(properties.energy()).isNull();
    assertThat(properties.synthetic()).isFalse();
    assertThat(properties.errors())
        .containsExactly(new LogLine(18, "ERROR **** BANDE **** UNKNOWN K-POINT SYMBOL"));
    assertThat(log.laterRuns().get(1).frequencies()).isEqualTo(read(FREQUENCIES).frequencies());
    assertThat(log.laterRuns().get(1).results().synthetic()).isTrue();
  }

  @Test
  void otherProgramsLinesAreKeptOnceEach() {
    String cut =
        " CYC   0 ETOT(AU) -1.00slurmstepd: error: *** JOB 7 CANCELLED DUE TO TIME LIMIT ***";
    Log log = read(START + cut + "\nrank 1 died\nrank 22 died\n-rw-r--r-- 1 user group 0 ERROR\n");
    assertThat(log.ending().foreignLines())
        .containsExactly(new LogLine(6, cut.strip()), new LogLine(7, "rank 1 died"));
    assertThat(log.scf().get(0).cycles()).isEmpty();
    assertThat(log.results().errors()).isEmpty();
    assertThat(log.ending().termination()).isNull();
    assertThat(log.ending().lastLine().line()).isEqualTo(9);
  }

  @Test
  void anErrorIsFoundBehindHalfALine() {
    assertThat(
            read(START + " NUMERICALLY INT ERROR **** ZERO **** NO FERMI ENERGY\n")
                .results()
                .errors())
        .containsExactly(new LogLine(6, "ERROR **** ZERO **** NO FERMI ENERGY"));
  }

  @Test
  void aTestRunIsMarked() {
    Log log = run(" WARNING **** CRYSTA **** TESTGEOM  DIRECTIVE - GEOMETRY EDITING COMPLETE\n");
    assertThat(log.ending().testStop().line()).isEqualTo(6);
    assertThat(log.results().runType()).isEqualTo(Results.RunType.TEST);
  }

  @Test
  void logsAreToldByContent() {
    assertThat(kind(DECK + "a line from the job script\n".repeat(20_000) + START))
        .isEqualTo(FileKind.STDOUT);
    assertThat(kind(before(START, " EEEE"))).isEqualTo(FileKind.STDOUT);
    assertThat(kind(scf("-1.1E+01", ""))).isEqualTo(FileKind.STDOUT);
    assertThat(kind(START + Sections.PROPERTIES_RUN)).isEqualTo(FileKind.STDOUT);
    assertThat(kind(Sections.PROPERTIES_RUN)).isEqualTo(FileKind.PROPERTIES);
    assertThat(kind(DECK)).isNull();
    assertThat(kind("grep ' EEEEEEEEEE STARTING' /opt/  CRYSTAL17/*.out\n")).isNull();
  }

  @Test
  void aLogWithoutABannerSaysSo() {
    assertThat(read(scf("-1.1E+01", "")).results().parserWarnings())
        .containsExactly(
            new LogLine(1, "there is no banner: this is part of a log, or an SCFOUT.LOG"));
  }
}
