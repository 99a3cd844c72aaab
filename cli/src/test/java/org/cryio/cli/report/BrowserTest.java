package org.cryio.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cryio.cli.Cli;
import org.cryio.cli.archive.Facts;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.RunState;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class BrowserTest {
  private static final String PICTURE = "document.querySelector('#viewer canvas').toDataURL()";

  @TempDir static Path scratch;
  private static Chromium browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    browser = new Chromium(scratch);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  /** Imports a run with a hostile title, and opens the page that a command writes of it. */
  private void open(String... command) throws InterruptedException {
    Cli cli = new Cli().env("CRYIO_ARCHIVE", folder.resolve("archive"));
    Path log = Samples.write(folder.resolve("run"), "job.out", Samples.log(Samples.HOSTILE));
    assertThat(cli.run("import", log.getParent()).status()).isZero();
    Path page = folder.resolve("page.html");
    Cli.Result result =
        cli.run(Stream.concat(List.of(command).stream(), Stream.of("--html", page)).toArray());
    assertThat(result.status()).as(result.err()).isZero();
    browser.open(page);
  }

  private static String text(String selector) throws InterruptedException {
    return browser.value("document.querySelector('" + selector + "').textContent").asString();
  }

  private static String cell(int row, int column) throws InterruptedException {
    return text("tbody tr:nth-child(" + row + ") td:nth-child(" + column + ")");
  }

  @Test
  void theReportLoadsAloneAndItsTitleStaysText() throws InterruptedException {
    open("report", "1");

    assertThat(text("h1")).isEqualTo(Samples.HOSTILE);
    assertThat(browser.value("document.title").asString()).isEqualTo(Samples.HOSTILE);
    assertThat(browser.value("document.scripts.length").asInt()).isEqualTo(2);
    assertThat(browser.value("document.querySelectorAll('.plots svg').length").asInt())
        .isEqualTo(4);
    assertThat(text(".graph svg")).contains("results");
    assertThat(browser.trouble()).isEmpty();
  }

  @Test
  void theStructureTurnsWithTheMouse() throws InterruptedException {
    open("report", "1");
    String before = browser.value(PICTURE).asString();

    browser.drag("#viewer canvas", 80, 30);
    assertThat(browser.value(PICTURE).asString()).isNotEqualTo(before);

    browser.click("#reset");
    assertThat(browser.value(PICTURE).asString()).isEqualTo(before);
    assertThat(browser.trouble()).isEmpty();
  }

  @Test
  void theTableKeepsATitleText() throws InterruptedException {
    open("list");

    assertThat(cell(1, 4)).isEqualTo(Samples.HOSTILE);
    assertThat(browser.value("document.scripts.length").asInt()).isEqualTo(2);
    assertThat(browser.trouble()).isEmpty();
  }

  @Test
  void theTableSortsFiltersAndPagesTenThousandRuns() throws InterruptedException {
    List<RunRow> runs = IntStream.rangeClosed(1, 10_000).mapToObj(BrowserTest::run).toList();
    browser.open(Samples.write(folder, "table.html", ArchivePage.html(runs)));
    assertThat(text("#count")).isEqualTo("10000 of 10000 runs");
    assertThat(browser.value("document.querySelectorAll('tbody tr').length").asInt())
        .isEqualTo(100);
    assertThat(cell(7, 2)).isEqualTo("SYNTHETIC0 finished");

    browser.click("#next");
    assertThat(cell(1, 1)).isEqualTo("101");

    // The last run failed and has no energy, so it comes first in neither direction.
    browser.click("th:nth-child(8)");
    assertThat(cell(1, 8)).isEqualTo("-9999.00000");
    browser.click("th:nth-child(8)");
    assertThat(cell(1, 8)).isEqualTo("-1.00000");

    browser.type("#filter", "nio CONVERGE");
    assertThat(text("#count")).isEqualTo("500 of 10000 runs");
    browser.type("#filter", "job-4321/");
    assertThat(List.of(text("#count"), cell(1, 1))).containsExactly("1 of 10000 runs", "4321");
    assertThat(browser.trouble()).isEmpty();
  }

  @Test
  void aScriptErrorAndARequestWouldBeNoticed() throws InterruptedException {
    browser.open(
        Samples.write(folder, "bad.html", "<img src='missing.png'><script>missing()</script>"));

    assertThat(browser.trouble())
        .anyMatch(event -> event.contains("Runtime.exceptionThrown"))
        .anyMatch(event -> event.contains("Network.requestWillBeSent"));
  }

  private static RunRow run(int id) {
    boolean failed = id % 10 == 0;
    Facts facts =
        new Facts(
            failed ? 411 : 0,
            failed ? "SCF did not converge" : "finished",
            null,
            failed ? null : Double.valueOf(-id),
            id % 4 == 0 ? "NiO" : "MgO",
            "run " + id,
            "PBE0",
            "single_point",
            "2021-03-02T10:00:00",
            id == 7);
    return new RunRow(
        id,
        "uuid",
        "",
        "",
        "",
        "",
        RunState.FINISHED,
        "/runs/job-" + id + "/main.out",
        null,
        facts,
        null);
  }
}
