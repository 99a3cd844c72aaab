package org.cryio.text.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cryio.text.Limits;
import org.junit.jupiter.api.Test;

class InputTest {
  @Provide
  Arbitrary<Encoding> encodings() {
    return Arbitraries.of(
        Encoding.PLAIN,
        new Encoding(UTF_8, true),
        new Encoding(ISO_8859_1, false),
        new Encoding(UTF_16LE, true),
        new Encoding(UTF_16LE, false),
        new Encoding(UTF_16BE, true),
        new Encoding(UTF_16BE, false),
        new Encoding(Charset.forName("UTF-32LE"), true));
  }

  @Provide
  Arbitrary<String> lineEnds() {
    return Arbitraries.of("\n", "\r\n", "\r");
  }

  @Property(seed = "1", tries = 80)
  void everyWayOfSavingGivesTheSameLinesAndIsSavedAgainTheSame(
      @ForAll("encodings") Encoding encoding,
      @ForAll Compression compression,
      @ForAll("lineEnds") String lineEnd,
      @ForAll @IntRange(min = 1, max = 6000) int count) {
    List<String> lines =
        IntStream.range(0, count).mapToObj(n -> "line " + n + " of 4.2 Å").toList();
    TextFile file = new TextFile("f", String.join(lineEnd, lines) + lineEnd, encoding, compression);
    byte[] saved = file.savedBytes();

    assertThat(input(saved).text()).isEqualTo(file);
    assertThat(input(saved).text().lines()).isEqualTo(lines);
    assertThat(all(input(saved).lines())).isEqualTo(lines);
  }

  @Test
  void joinedGzipFilesAreReadToTheEnd() {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.writeBytes(gzip("first\n"));
    joined.writeBytes(gzip("second\n"));
    assertThat(all(input(joined.toByteArray()).lines())).containsExactly("first", "second");
  }

  @Test
  void aCutArchiveIsRefusedExceptAsALog() {
    byte[] whole =
        gzip(String.join("\n", IntStream.range(0, 9000).mapToObj(Integer::toString).toList()));
    byte[] cut = Arrays.copyOf(whole, whole.length / 2);

    assertThatThrownBy(() -> input(cut).text()).hasMessageStartingWith("f: error[cannot-read]");
    assertThatThrownBy(() -> all(input(cut).lines())).hasMessageContaining("cannot-read");
    LineScanner log = input(cut).lenientLines();
    assertThat(all(log)).startsWith("0", "1", "2").hasSizeGreaterThan(3000);
    assertThat(log.damage()).isNotNull();
  }

  @Test
  void anOverlongLineIsRefusedExceptInALog() {
    String text = "a\n" + "7".repeat(3 * Limits.LINE_BYTES) + "\nb\nc";

    assertThatThrownBy(() -> all(Input.of("f", text).lines()))
        .hasMessage("f:2:1: error[too-large]: this line is longer than 1 MiB");
    assertThat(all(Input.of("f", text).lenientLines()))
        .map(String::length)
        .containsExactly(1, Limits.LINE_BYTES, 1, 1);
  }

  @Test
  void aLastLineWithoutItsEndSaysSo() {
    LineScanner lines = Input.of("f", "1.25\n1.2").lines();
    assertThat(lines.next() && lines.terminated()).isTrue();
    assertThat(lines.next() && !lines.terminated()).isTrue();
    assertThat(lines.next()).isFalse();
  }

  @Test
  void aSmallFileThatExpandsPastTheLimitIsRefused() {
    byte[] packed = gzip("1 2 3\n".repeat(Limits.TEXT_BYTES / 5));
    assertThatThrownBy(() -> input(packed).text()).hasMessageContaining("more than 32 MiB");
  }

  private static byte[] gzip(String text) {
    return new TextFile("f", text, Encoding.PLAIN, Compression.GZIP).savedBytes();
  }

  private static Input input(byte[] bytes) {
    return Input.of("f", new ByteArrayInputStream(bytes));
  }

  private static List<String> all(LineScanner scanner) {
    List<String> lines = new ArrayList<>();
    while (scanner.next()) {
      lines.add(scanner.text());
    }
    return lines;
  }
}
