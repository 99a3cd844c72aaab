package org.cryio.properties;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cryio.Cryio;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;

/** Writes made-up numbers in CRYSTAL's layouts, and reads them back. */
final class Written {
  private Written() {}

  static Document read(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return Cryio.read(new ByteArrayInputStream(bytes), "file", ReadOptions.DEFAULTS);
  }

  static CurveFile curves(String text) {
    return (CurveFile) read(text);
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Fields of twelve characters, six to a line, so that a negative number touches the last. */
  static String matrix(List<Double> values) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      text.append(format("%12.5E", values.get(i)))
          .append(i % 6 == 5 || i == values.size() - 1 ? "\n" : "");
    }
    return text.toString();
  }

  static String bandBlock(
      int flags, int bands, double step, double fermi, String ends, List<Double> values) {
    return format(
            "-%%-%dBAND%5d%5d%12.5E%12.5E%12.5E\n",
            flags, bands, values.size() / bands, 0.0, step, fermi)
        + matrix(List.of(-2.0, 2.0))
        + ends
        + "\n"
        + matrix(values);
  }

  static String densityBlock(String type, int projection, double fermi, List<Double> values) {
    return format("-%%-%s%5d%5d%12.5E%12.5E%12.5E\n", type, 1, values.size(), 0.0, 0.01, fermi)
        + matrix(List.of(0.0, -0.5))
        + format("%5d%5d    0    0    0    0\n", projection, 4)
        + matrix(values);
  }

  static String row(List<Double> values) {
    return values.stream()
        .map(value -> format(" %12.4E", value))
        .collect(Collectors.joining("", "", "\n"));
  }
}
