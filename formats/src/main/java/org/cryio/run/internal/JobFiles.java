package org.cryio.run.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cryio.output.Log;
import org.cryio.output.internal.LogFormat;
import org.cryio.run.internal.Item.FileType;
import org.cryio.run.internal.Signs.Rank;
import org.cryio.text.CryioException;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/** Decides which log each scheduler file, fort.87 and SCFOUT.LOG of a folder belongs to. */
final class JobFiles {
  /** A file with the reason why it is one log's. */
  record Claim(Item file, String evidence, boolean byJobId) {}

  /** Text that is not named like a job's output is searched for messages only up to this size. */
  private static final long LARGEST_UNNAMED = 1 << 20;

  private static final int MOST_DOUBTS = 3;

  private final Contents contents;
  private final Map<Item, Lazy<List<Finding>>> findings = new HashMap<>();
  private final Map<Item, List<Claim>> claims = new HashMap<>();
  private final Map<Item, Boolean> openEnded = new HashMap<>();
  private final Map<String, List<Item>> logsByJobId = new HashMap<>();
  private final Map<String, List<Item>> logsByMention = new HashMap<>();
  private final Set<Item> doubtful = new LinkedHashSet<>();
  private final Set<String> errorsInLogs = new LinkedHashSet<>();
  private final Lazy<List<Finding>> unattributed = new Lazy<>(this::firstDoubts);

  JobFiles(Contents contents) {
    this.contents = contents;
    List<Item> files = contents.items().stream().filter(this::holdsMessages).toList();
    if (files.isEmpty() || contents.logs().isEmpty()) {
      doubtful.addAll(files);
      return;
    }
    contents.logs().forEach(this::index);
    boolean namedAfterDecks =
        contents.logs().stream().allMatch(log -> contents.hasDeckWithStem(log.stem()));
    List<Item> unnamed = new ArrayList<>();
    for (Item file : files) {
      if (!claimByName(file) && !(namedAfterDecks && isOfRunWithoutLog(file))) {
        unnamed.add(file);
      }
    }
    claimUnnamed(unnamed);
  }

  private boolean holdsMessages(Item item) {
    findings.put(
        item, new Lazy<>(() -> JobMessages.read(item.path(), item.type() == FileType.SCF_LOG)));
    return switch (item.type()) {
      case JOB_OUTPUT, ERROR_FILE, SCF_LOG -> true;
      case FRAGMENT -> !findings(item).isEmpty();
      case TEXT ->
          !contents.logs().isEmpty()
              && item.size() <= LARGEST_UNNAMED
              && !Names.isSourceCode(item.name())
              && !Names.isScratch(item.name())
              && !findings(item).isEmpty();
      default -> false;
    };
  }

  private void index(Item log) {
    Set<String> ids = new LinkedHashSet<>(log.head().jobIds());
    String own = Names.jobId(log.name());
    if (own != null) {
      ids.add(own);
    }
    ids.forEach(id -> logsByJobId.computeIfAbsent(id, key -> new ArrayList<>()).add(log));
    String deck = log.stem() + (log.type() == FileType.LOG ? ".d12" : ".d3");
    for (String name : List.of(log.name(), deck)) {
      logsByMention.computeIfAbsent(name, key -> new ArrayList<>()).add(log);
    }
  }

  private boolean claimByName(Item file) {
    String id = Names.jobId(file.name());
    List<Item> logs = id == null ? null : logsByJobId.get(id);
    if (logs != null) {
      return claim(file, logs, "the log is of the same job, " + id, true);
    }
    logs = contents.logsNaming(file);
    if (!logs.isEmpty()) {
      return claim(file, logs, "same stem", false);
    }
    logs =
        contents.logs().size() > 1 && file.type() != FileType.SCF_LOG
            ? mentionedIn(file)
            : List.of();
    return !logs.isEmpty() && claim(file, logs, "it names the log or its deck", false);
  }

  private List<Item> mentionedIn(Item file) {
    Set<Item> logs = new LinkedHashSet<>();
    try (Input input = Input.open(file.path())) {
      for (String name : LogHead.fileNames(input.head().text())) {
        logs.addAll(logsByMention.getOrDefault(name, List.of()));
      }
    } catch (CryioException e) {
      return List.of();
    }
    return List.copyOf(logs);
  }

  /** A job that was named after another deck, and left no log, did not kill this folder's runs. */
  private boolean isOfRunWithoutLog(Item file) {
    return Names.stems(file.name()).stream().anyMatch(contents::hasDeckWithStem);
  }

  /** Gives a file to the one log among these that it can be of. */
  private boolean claim(Item file, List<Item> logs, String evidence, boolean byJobId) {
    List<Item> owners = logs;
    if (owners.size() > 1 && !findings(file).isEmpty()) {
      owners = firstTwoOpenEnded(logs);
      evidence += ", and no other such log is unfinished";
    } else if (owners.size() > 1) {
      owners = logs.stream().filter(log -> log.type() == FileType.LOG).limit(2).toList();
    }
    if (owners.size() == 1) {
      add(owners.get(0), new Claim(file, evidence, byJobId));
    } else {
      doubtful.add(file);
    }
    return true;
  }

  private void claimUnnamed(List<Item> files) {
    List<Item> logs = contents.logs();
    Lazy<List<Item>> open = new Lazy<>(() -> firstTwoOpenEnded(logs));
    Lazy<List<Item>> openWithoutJob =
        new Lazy<>(
            () -> firstTwoOpenEnded(logs.stream().filter(log -> !hasJobOutput(log)).toList()));
    List<Item> crystalLogs = contents.of(FileType.LOG);
    for (Item file : files) {
      if (logs.size() == 1) {
        add(logs.get(0), new Claim(file, "the only log in the folder", false));
      } else if (file.type() == FileType.SCF_LOG && crystalLogs.size() == 1) {
        add(crystalLogs.get(0), new Claim(file, "the only log of crystal in the folder", false));
      } else if (file.type() == FileType.SCF_LOG || findings(file).isEmpty()) {
        doubtful.add(file);
      } else {
        List<Item> owners = file.type() == FileType.ERROR_FILE ? open.get() : openWithoutJob.get();
        if (owners.size() == 1 && !isExplainedElsewhere(file)) {
          add(
              owners.get(0),
              new Claim(file, "it shows a failure, and no other log could be of it", false));
        } else {
          doubtful.add(file);
        }
      }
    }
  }

  /** The same error in another log shows whose fort.87 this is. */
  private boolean isExplainedElsewhere(Item file) {
    return findings(file).stream()
        .anyMatch(
            found ->
                found.sign().rank() == Rank.ERROR
                    && errorsInLogs.contains(found.evidence().text()));
  }

  private boolean hasJobOutput(Item log) {
    return claims(log).stream().anyMatch(claim -> Names.jobId(claim.file().name()) != null);
  }

  private List<Item> firstTwoOpenEnded(List<Item> logs) {
    return logs.stream()
        .filter(log -> openEnded.computeIfAbsent(log, this::isOpenEnded))
        .limit(2)
        .toList();
  }

  private boolean isOpenEnded(Item item) {
    try (Input input = Input.open(item.path())) {
      Log log = LogFormat.read(input, ReadOptions.DEFAULTS);
      log.results().errors().forEach(error -> errorsInLogs.add(error.text()));
      return Verdicts.isOpenEnded(log) || log.laterRuns().stream().anyMatch(Verdicts::isOpenEnded);
    } catch (CryioException e) {
      // It may be, so nothing is pinned on another log.
      return true;
    }
  }

  private void add(Item log, Claim claim) {
    claims.computeIfAbsent(log, key -> new ArrayList<>()).add(claim);
  }

  private List<Finding> findings(Item file) {
    Lazy<List<Finding>> found = findings.get(file);
    return found == null ? List.of() : found.get();
  }

  /** Returns a log's files. Once one has its job's number, those of other jobs are not its own. */
  List<Claim> claims(Item log) {
    List<Claim> all = claims.getOrDefault(log, List.of());
    return all.stream().anyMatch(Claim::byJobId)
        ? all.stream()
            .filter(claim -> claim.byJobId() || Names.jobId(claim.file().name()) == null)
            .toList()
        : all;
  }

  /**
   * Returns the findings on one of the runs in a log. Each job added a run to the log or replaced
   * it, so the last job wrote the last run, and so on backwards.
   *
   * @param runsAfter how many runs of crystal follow it in the log
   */
  List<Finding> findings(Item log, int runsAfter) {
    TreeMap<BigInteger, List<Finding>> jobs = new TreeMap<>();
    List<Finding> found = new ArrayList<>();
    for (Claim claim : claims(log)) {
      BigInteger job = jobNumber(claim.file());
      if (job != null) {
        jobs.computeIfAbsent(job, key -> new ArrayList<>()).addAll(findings(claim.file()));
      } else if (runsAfter == 0) {
        found.addAll(findings(claim.file()));
      }
    }
    jobs.descendingMap().values().stream().skip(runsAfter).limit(1).forEach(found::addAll);
    return found;
  }

  private static @Nullable BigInteger jobNumber(Item file) {
    String id = Names.jobId(file.name());
    return id == null ? null : new BigInteger(id.split("_", 2)[0]);
  }

  /** Returns a few failures that no one log can be blamed for. */
  List<Finding> unattributed() {
    return unattributed.get();
  }

  private List<Finding> firstDoubts() {
    return doubtful.stream()
        .flatMap(file -> findings(file).stream().limit(1))
        .limit(MOST_DOUBTS)
        .toList();
  }
}
