package org.cryio.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cryio.output.internal.RankTags;
import org.cryio.text.CryioException;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Input;

/**
 * What the start of a log tells about its neighbours, without a pass over all of it.
 *
 * @param started the date and time as digits that sort; empty if the log has none
 * @param title the {@link #titleKey} of the line after them
 * @param jobIds the job numbers that the job script printed above the banner
 * @param names the file names that it printed there, without their folders
 * @param inputCell a, b, c, alpha, beta and gamma as read from fort.34; empty if not printed
 */
record LogHead(
    String started, String title, Set<String> jobIds, Set<String> names, List<Double> inputCell) {
  private static final LogHead NONE = new LogHead("", "", Set.of(), Set.of(), List.of());
  private static final String STARTING = "EEEEEEEEEE STARTING";
  private static final int LONGEST_PREAMBLE = 4 << 20;
  private static final int SAMPLE_BYTES = 4096;
  private static final int MOST_NAMES = 32;
  private static final int TITLE_KEY = 40;
  private static final Set<String> INPUT_EXTENSIONS = Set.of("d12", "d3", "gui", "f34");
  private static final Pattern BANNER = Pattern.compile("\\* +CRYSTAL\\d\\d");
  private static final Pattern DATE =
      Pattern.compile("DATE +(\\d\\d) (\\d\\d) (\\d{4}) TIME +([\\d:.]+)");
  private static final Pattern JOB_ID =
      Pattern.compile("(?i)(?:job[ _]?id|^ *ID)[ :=]{1,20}(\\d{1,12}(?:_\\d+)?)");

  /** Returns whether a log has a banner or a start time, unlike SCFOUT.LOG and fort.87. */
  static boolean isMain(Input input) {
    String text = upToStart(input);
    return text.contains(STARTING) || BANNER.matcher(text).find();
  }

  static LogHead read(Path log) {
    try (Input input = Input.open(log)) {
      int start = upToStart(input).indexOf(STARTING);
      if (start < 0) {
        return NONE;
      }
      String text = input.head(start + SAMPLE_BYTES).text();
      String after = text.substring(start, Math.min(text.length(), start + SAMPLE_BYTES));
      RankTags tags = RankTags.before(text, start);
      Stream<String> lines = tags == null ? after.lines() : after.lines().map(tags::strip);
      return of(text.substring(0, start), lines.toList());
    } catch (CryioException e) {
      // Reading the log itself reports this.
      return NONE;
    }
  }

  private static String upToStart(Input input) {
    String text = input.head().text();
    return text.contains(STARTING) ? text : input.head(LONGEST_PREAMBLE).text();
  }

  private static LogHead of(String preamble, List<String> lines) {
    Set<String> ids = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (String line : preamble.lines().toList()) {
      if (line.contains("ID") || line.contains("Id") || line.contains("id")) {
        Matcher id = JOB_ID.matcher(line);
        if (id.find() && ids.size() < MOST_NAMES) {
          ids.add(id.group(1));
        }
      }
      if (line.contains("nput") && names.size() < MOST_NAMES) {
        fileNames(line).stream()
            .filter(name -> INPUT_EXTENSIONS.contains(Names.extension(name)))
            .forEach(names::add);
      }
    }
    List<String> own = lines.stream().filter(line -> !line.contains("WORKING")).toList();
    Matcher date = DATE.matcher(lines.get(0));
    String started =
        date.find() ? date.group(3) + date.group(2) + date.group(1) + date.group(4) : "";
    return new LogHead(
        started,
        own.size() > 2 ? titleKey(own.get(1)) : "",
        Set.copyOf(ids),
        Set.copyOf(names),
        inputCell(own));
  }

  private static List<Double> inputCell(List<String> lines) {
    boolean external = false;
    for (int i = 0; i + 2 < lines.size(); i++) {
      external |= lines.get(i).contains("GEOMETRY INPUT FROM EXTERNAL");
      if (external && lines.get(i).contains("LATTICE PARAMETERS")) {
        List<Double> cell =
            Head.words(lines.get(i + 2)).stream().limit(6).map(Fortran::real).toList();
        boolean whole = cell.size() == 6 && cell.stream().allMatch(Double::isFinite);
        return whole && lines.get(i).contains("PRIMITIVE") ? cell : List.of();
      }
    }
    return List.of();
  }

  /** Returns what a deck and its log share of a title: its first 40 visible ASCII characters. */
  static String titleKey(String title) {
    String visible = visible(title);
    return visible.substring(0, Math.min(visible.length(), TITLE_KEY));
  }

  /** Returns a text without blanks, and without the characters that depend on its encoding. */
  static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    text.chars().filter(letter -> letter > ' ' && letter <= '~').forEach(visible::appendCodePoint);
    return visible.toString();
  }

  /** Returns the words of a text that could be file names, without their folders. */
  static List<String> fileNames(String text) {
    List<String> names = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char letter = i < text.length() ? text.charAt(i) : ' ';
      if (letter <= ' ' || "/\\'\"<>=:,;".indexOf(letter) >= 0) {
        if (i > start) {
          names.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return names;
  }
}
