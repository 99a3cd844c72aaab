package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.run.internal.Signs.Rank;
import org.cryio.text.CryioException;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.LineScanner;

/** Reads the findings in a file beside a log. */
final class JobMessages {
  /** The lines in which Slurm and LSF name the job. */
  private static final Pattern JOB =
      Pattern.compile("(?:\\*\\*\\* (?:JOB|STEP) |StepId=|^Subject: Job )(\\d+)");

  private static final int LONGEST_LINE = 4096;

  private JobMessages() {}

  /** Where several jobs have appended to the file, only the last one's messages count. */
  static List<Finding> read(Path file, boolean errorsOnly) {
    List<Finding> findings = new ArrayList<>();
    try (Input input = Input.open(file)) {
      if (input.head().text().startsWith("#!")) {
        return List.of();
      }
      String job = null;
      for (LineScanner lines = input.lenientLines(); lines.next(); ) {
        String text = hasWords(lines) ? lines.text() : "";
        if (text.isEmpty() || (errorsOnly && !text.contains("ERROR"))) {
          continue;
        }
        text = text.substring(Math.max(0, text.length() - LONGEST_LINE));
        Matcher named = JOB.matcher(text);
        if (named.find() && !named.group(1).equals(job)) {
          if (job != null) {
            findings.clear();
          }
          job = named.group(1);
        }
        Finding.add(findings, file.toString(), lines.number(), text);
      }
    } catch (CryioException e) {
      // What cannot be read is no evidence; the verdict rests on the other files.
      return List.of();
    }
    findings.removeIf(
        found ->
            errorsOnly ? found.sign().rank() != Rank.ERROR : found.sign().rank() == Rank.REPORT);
    return List.copyOf(findings);
  }

  /** Passes quickly over tables of numbers, whose only letters are those of exponents. */
  private static boolean hasWords(LineScanner line) {
    byte[] bytes = line.bytes();
    for (int i = line.start() + 1; i < line.end(); i++) {
      if (bytes[i] >= 'A' && bytes[i - 1] >= 'A') {
        return true;
      }
    }
    return false;
  }
}
