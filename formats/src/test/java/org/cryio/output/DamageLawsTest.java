package org.cryio.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cryio.output.Logs.END;
import static org.cryio.output.Logs.FREQUENCIES;
import static org.cryio.output.Logs.OPTIMISATION;
import static org.cryio.output.Logs.START;
import static org.cryio.output.Logs.eV;
import static org.cryio.output.Logs.read;
import static org.cryio.output.Logs.scf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cryio.text.Json;
import org.junit.jupiter.api.Test;

/** What must hold however a log is cut or mixed with other text. */
class DamageLawsTest {
  private static final List<String> LOGS =
      List.of(
          OPTIMISATION,
          FREQUENCIES,
          START
              + Sections.SLAB
              + scf("-1.125E+01", "")
              + Sections.SLAB_POPULATIONS
              + Sections.ELASTIC
              + END,
          START + Sections.HELIX + Sections.DISPERSION + END,
          START
              + " EOSEOSEOS\n"
              + Sections.MOLECULE
              + Sections.EOS_VOLUME
              + Sections.EOS_TABLES
              + END);

  /** What can follow the place where a job was killed. */
  private static final List<String> ENDINGS =
      List.of(
          "",
          "forrtl: error (78): process killed (SIGTERM)\n",
          "\n=>> PBS: job killed: walltime\n");

  private static final List<Set<String>> OF_WHOLE_LINES =
      LOGS.stream().map(DamageLawsTest::numbersOfWholeLines).toList();

  @Property(seed = "2", tries = 6000)
  void halfALineGivesNoNumberThatWholeLinesDoNot(
      @ForAll @IntRange(max = 4) int log,
      @ForAll Random random,
      @ForAll @IntRange(max = 2) int ending) {
    String text = LOGS.get(log);
    String cut = text.substring(0, random.nextInt(text.length())) + ENDINGS.get(ending);
    Log read = read(cut);
    assertThat(read.results().parserExceptions()).isEmpty();
    List<String> strange = numbers(read);
    strange.removeAll(OF_WHOLE_LINES.get(log));
    assertThat(strange).as("after %s", cut.substring(Math.max(0, cut.length() - 150))).isEmpty();
  }

  @Test
  void wholeLinesGiveOnlyTheEnergiesOfTheRunsPoints() {
    Set<Double> energies = new HashSet<>();
    for (int end = 0; (end = OPTIMISATION.indexOf('\n', end) + 1) > 0; ) {
      energies.add(read(OPTIMISATION.substring(0, end)).results().energy());
    }
    assertThat(energies)
        .containsExactlyInAnyOrder(
            null, eV(-245.5125), eV(-245.5161), eV(-245.5158), eV(-245.51625));
  }

  @Property(seed = "3", tries = 500)
  void aGreetingAnywhereChangesNoNumber(@ForAll @IntRange(max = 4) int log, @ForAll Random random) {
    String text = LOGS.get(log);
    int at = random.nextInt(text.length());
    String mixed =
        text.substring(0, at)
            + " PROCESS            7  OF           16  WORKING\n"
            + text.substring(at);
    List<String> numbers = numbers(read(mixed));
    numbers.removeIf(number -> number.startsWith(".results.header.processes"));
    assertThat(numbers).isEqualTo(numbers(read(text)));
  }

  @Test
  void foreignLinesBetweenAnyLinesChangeNoNumber() {
    for (String text : LOGS) {
      String mixed = text.replace("\n", "  \r\nMPI startup(): a warning\r\n");
      assertThat(numbers(read(mixed))).isEqualTo(numbers(read(text)));
    }
  }

  @Property(seed = "4", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void theEdgeOfTheBufferChangesNoNumber(
      @ForAll @IntRange(min = 45_000, max = 66_000) int padding) {
    assertThat(numbers(read("#".repeat(padding) + "\n" + OPTIMISATION)))
        .isEqualTo(numbers(read(OPTIMISATION)));
  }

  @Property(seed = "5", tries = 1500)
  void noDamageBreaksTheParser(@ForAll @IntRange(max = 4) int log, @ForAll Random random) {
    StringBuilder text = new StringBuilder(LOGS.get(log));
    for (int i = 0; i < 12; i++) {
      int at = random.nextInt(text.length());
      String noise =
          List.of("", "*", "\n", "-", "99999999999", " NaN ", "(", "\0").get(random.nextInt(8));
      text.replace(at, at + random.nextInt(20), noise);
    }
    Log read = read(text.toString());
    assertThat(read.results().parserExceptions()).isEmpty();
    assertThat(Json.compact(read)).doesNotContain(":NaN", "Infinity");
  }

  private static Set<String> numbersOfWholeLines(String text) {
    Set<String> numbers = new HashSet<>();
    for (int end = 0; (end = text.indexOf('\n', end) + 1) > 0; ) {
      numbers.addAll(numbers(read(text.substring(0, end))));
    }
    return numbers;
  }

  /** Returns each number of the JSON with its path, line numbers aside. */
  private static List<String> numbers(Log log) {
    List<String> numbers = new ArrayList<>();
    walk("", Json.tree(log), (path, number) -> numbers.add(path + "=" + number));
    return numbers;
  }

  private static void walk(String path, Object value, BiConsumer<String, Number> visitor) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, member) -> walk(path + "." + key, member, visitor));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        walk(path + "." + i, list.get(i), visitor);
      }
    } else if (value instanceof Number number && !path.endsWith(".line")) {
      visitor.accept(path, number);
    }
  }
}
