package org.cryio.run.internal;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** What the habits of CRYSTAL, its scripts and the schedulers let a file's name suggest. */
final class Names {
  private static final Set<String> COMPRESSED = Set.of("gz", "bz2", "xz");

  /** Inner extensions, as in job.cryst.out or job.out.1, that do not tell runs apart. */
  private static final Set<String> FILLERS =
      Set.of("cryst", "crystal", "out", "log", "d12", "gui", "f34", "fort");

  private static final List<String> DECORATIONS =
      List.of("_dat", "_inp", "_in", "_last", "_final", "_fort");
  private static final Set<String> OUTPUT_FOLDERS = Set.of("out", "output", "outputs", "results");
  private static final Set<String> SOURCE_CODE =
      Set.of("py", "ipynb", "sh", "csh", "pl", "md", "rst", "tex", "html", "json", "yaml", "yml");

  private static final Pattern STEP =
      Pattern.compile("(?:opt[ac]|.*[-_.]opt[ac]?)(\\d{3,5})(?:\\.gui)?");
  private static final Pattern LOOSE_STEP = Pattern.compile("opt[ac]\\d{3,5}");
  private static final Pattern SCRATCH =
      Pattern.compile(
          "fort\\.\\d+(\\.pe\\d+)?|[A-Z][A-Z0-9_]*\\.(DAT|LOG)|ERROR(\\.pe\\d+)?|OUTPUT\\.pe\\d+");
  private static final Pattern ERROR_FILE =
      Pattern.compile("(.*[._])?(fort\\.87(\\.pe\\d+)?|f87|ERROR(\\.pe\\d+)?)");

  /** PBS and SGE: job.o77, job.e77.2. */
  private static final Pattern ID_LAST = Pattern.compile("(.+)\\.p?[oe](\\d+)(?:[-.](\\d+))?");

  /** Slurm and LSF: slurm-77.out, job_77.err, slurm-77_2.out; PBS: 77.server.OU. */
  private static final Pattern ID_INSIDE =
      Pattern.compile("(.*?)[-_.](\\d+)(?:_(\\d+))?\\.(?:out|err|log|o|e|stdout|stderr)");

  private static final Pattern ID_FIRST =
      Pattern.compile("()(\\d+)()\\.(?:.*\\.)?(?:OU|ER|out|err)");
  private static final Pattern SCHEDULER = Pattern.compile("^(slurm|lsf)[-_.]|[-_.](slurm|lsf)$");
  private static final Pattern JOB_OUTPUT =
      Pattern.compile(
          "_scheduler-.*|slurm[-_.].*\\.(out|log)|(.*[-_.])?(std(out|err)|err)(\\.txt|\\.log)?|.*\\.e|nohup\\.out",
          CASE_INSENSITIVE);

  /** In a log's name, fewer digits are more often a parameter of the run than a job's number. */
  private static final int JOB_ID_DIGITS = 5;

  private Names() {}

  /** Returns a file's name without the extension of its compression. */
  static String plain(Path path) {
    Path last = path.getFileName();
    String name = last == null ? "" : last.toString();
    return COMPRESSED.contains(extension(name)) ? withoutExtension(name) : name;
  }

  static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : Letters.lower(name.substring(dot + 1));
  }

  private static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** Returns the name of the job: {@code mgo} for mgo.out, mgo.cryst.out and mgo.out.1. */
  static String stem(String name) {
    String stem = withoutExtension(name);
    boolean partOfNumber =
        stem.length() < name.length() - 1
            && Character.isDigit(name.charAt(stem.length() - 1))
            && Character.isDigit(name.charAt(stem.length() + 1))
            && !FILLERS.contains(extension(stem));
    if (partOfNumber) {
      return name;
    }
    while (FILLERS.contains(extension(stem))) {
      stem = withoutExtension(stem);
    }
    return stem;
  }

  /** Returns the jobs that a file may be named after, the closest first. */
  static List<String> stems(String name) {
    List<String> stems = new ArrayList<>();
    String stem = stem(name);
    stems.add(stem);
    for (String decoration : DECORATIONS) {
      if (stem.endsWith(decoration)) {
        stems.add(stem.substring(0, stem.length() - decoration.length()));
      }
    }
    if (!extension(stem).isEmpty() && !stem(stem).equals(stem)) {
      stems.add(stem(stem));
    }
    Matcher job = job(name);
    if (job != null && (hasJobId(name, job) || isJobOutput(name))) {
      stems.add(job.group(1));
      stems.add(SCHEDULER.matcher(job.group(1)).replaceFirst(""));
    }
    return stems;
  }

  /** Returns the job's number in a name, with any array index after {@code _}, or null. */
  static @Nullable String jobId(String name) {
    Matcher job = job(name);
    if (job == null || !hasJobId(name, job)) {
      return null;
    }
    String index = job.group(3);
    return job.group(2) + (index == null || index.isEmpty() ? "" : "_" + index);
  }

  private static boolean hasJobId(String name, Matcher job) {
    return job.pattern().equals(ID_LAST)
        || job.group(2).length() >= JOB_ID_DIGITS
        || job.group(1).equals("slurm")
        || job.group(1).equals("lsf")
        || name.endsWith(".OU")
        || name.endsWith(".ER");
  }

  private static @Nullable Matcher job(String name) {
    for (Pattern pattern : List.of(ID_LAST, ID_INSIDE, ID_FIRST)) {
      Matcher matcher = pattern.matcher(name);
      if (matcher.matches()) {
        return matcher;
      }
    }
    return null;
  }

  static boolean isJobOutput(String name) {
    return jobId(name) != null || JOB_OUTPUT.matcher(name).matches();
  }

  static boolean isErrorFile(String name) {
    return ERROR_FILE.matcher(name).matches();
  }

  static boolean isScfLog(String name) {
    return Letters.upper(name).endsWith("SCFOUT.LOG") || extension(name).equals("scflog");
  }

  /** Returns whether CRYSTAL itself gives a file this name, whatever the job is called. */
  static boolean isScratch(String name) {
    return SCRATCH.matcher(name).matches();
  }

  /** Returns whether cryio puts a file of this name into a working folder. */
  static boolean isOwn(String name) {
    return name.startsWith("_job") || name.equals("cryio-inputs.json");
  }

  static boolean isSourceCode(String name) {
    return SOURCE_CODE.contains(extension(name));
  }

  static boolean isWavefunction(String name) {
    return name.endsWith("fort.9") || extension(name).equals("f9");
  }

  static boolean isGuess(String name) {
    return name.endsWith("fort.20") || extension(name).equals("f20");
  }

  /** Returns the optimisation point that a step file is named for, or 0 for another file. */
  static int stepNumber(String name, boolean inStepFolder) {
    if (!inStepFolder && !LOOSE_STEP.matcher(name).matches()) {
      return 0;
    }
    Matcher step = STEP.matcher(name);
    return step.matches() ? Integer.parseInt(step.group(1)) : 0;
  }

  static boolean isStepFolder(String name) {
    return name.endsWith("optstory") || name.endsWith("opttraj");
  }

  static boolean isOutputFolder(String name) {
    return OUTPUT_FOLDERS.contains(Letters.lower(name));
  }
}
