package org.cryio.run.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.cryio.output.Ending;
import org.cryio.properties.PropertiesResults;
import org.cryio.properties.internal.PropertiesLogReader;
import org.jspecify.annotations.Nullable;

/** Gathers the results of each run of properties during the one pass over a log. */
final class PropertiesRuns implements ObjIntConsumer<String> {
  private static final String OPENING = "CRYSTAL - PROPERTIES";
  private static final int MOST_RUNS = 1000;

  /** By the number of the line that opens each. */
  private final TreeMap<Integer, PropertiesLogReader> readers = new TreeMap<>();

  private @Nullable PropertiesLogReader current;

  /** The last line is held back, since it may be the title of the next run. */
  private @Nullable String held;

  private int heldNumber;

  @Override
  public void accept(String line, int number) {
    if (line.contains(OPENING)) {
      if (heldNumber != number - 1) {
        release();
      }
      current = readers.size() < MOST_RUNS ? new PropertiesLogReader() : null;
      if (current != null) {
        readers.put(number, current);
      }
    }
    release();
    held = line;
    heldNumber = number;
  }

  private void release() {
    if (held != null && current != null) {
      current.accept(held);
    }
    held = null;
  }

  /** Returns the results of the run that spans these lines, or null if it gave none. */
  @Nullable PropertiesResults of(Ending run) {
    release();
    Map.Entry<Integer, PropertiesLogReader> entry = readers.ceilingEntry(run.firstLine());
    return entry == null || entry.getKey() > run.lastLine().line()
        ? null
        : entry.getValue().results();
  }
}
