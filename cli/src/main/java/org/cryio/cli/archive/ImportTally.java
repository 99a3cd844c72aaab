package org.cryio.cli.archive;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.Filing.Action;
import org.cryio.cli.archive.Filing.Filed;
import org.cryio.run.ExitCode;
import org.cryio.run.Skipped;
import org.cryio.run.Skipped.Reason;
import org.cryio.text.JsonForm;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Letters;

/** What an import did, and what it left out. */
public final class ImportTally implements JsonForm {
  private final List<Long> ids = new ArrayList<>();
  private final Map<Integer, Integer> exitCodes = new TreeMap<>();
  private final Map<Reason, Integer> skipped = new EnumMap<>(Reason.class);
  private final Map<Reason, Skipped> examples = new EnumMap<>(Reason.class);
  private int added;
  private int updated;
  private int unchanged;
  private int recorded;
  private long recordedBytes;

  void count(Filed filed, RunContent content) {
    if (filed.action() == Action.UNCHANGED) {
      unchanged++;
      return;
    }
    added += filed.action() == Action.ADDED ? 1 : 0;
    updated += filed.action() == Action.UPDATED ? 1 : 0;
    if (filed.id() > 0) {
      ids.add(filed.id());
    }
    Integer code = content.facts().exitCode();
    if (code != null) {
      exitCodes.merge(code, 1, Integer::sum);
    }
    for (ArchivedFile file : content.files()) {
      recorded += file.stored() ? 0 : 1;
      recordedBytes += file.stored() ? 0 : file.size();
    }
  }

  void count(Skipped file) {
    skipped.merge(file.reason(), 1, Integer::sum);
    examples.putIfAbsent(file.reason(), file);
  }

  void count(FolderStamps.Seen folder) {
    unchanged += folder.runs();
    folder.skipped().forEach((reason, count) -> skipped.merge(reason, count, Integer::sum));
  }

  /** Returns the sum of several tallies. */
  public static ImportTally sum(List<ImportTally> parts) {
    ImportTally sum = new ImportTally();
    for (ImportTally part : parts) {
      sum.ids.addAll(part.ids);
      part.exitCodes.forEach((code, count) -> sum.exitCodes.merge(code, count, Integer::sum));
      part.examples.forEach(sum.examples::putIfAbsent);
      sum.count(new FolderStamps.Seen(part.unchanged, part.skipped));
      sum.added += part.added;
      sum.updated += part.updated;
      sum.recorded += part.recorded;
      sum.recordedBytes += part.recordedBytes;
    }
    return sum;
  }

  /** Returns whether everything could be read. */
  public boolean allReadable() {
    return !skipped.containsKey(Reason.UNREADABLE);
  }

  /** Returns the closing summary. */
  public String text(boolean dryRun) {
    StringBuilder text =
        new StringBuilder("Found " + Words.count((long) added + updated + unchanged, "run"));
    text.append(": " + added + (dryRun ? " to add" : " added"))
        .append(added + updated == 1 && !dryRun && added == 1 ? " (id " + ids.get(0) + ")" : "")
        .append(
            ", "
                + updated
                + (dryRun ? " to update, " : " updated, ")
                + unchanged
                + " unchanged.\n");
    TextTable outcomes = new TextTable();
    exitCodes.forEach(
        (code, count) ->
            outcomes.add(
                number(count),
                ExitCode.of(code).map(ExitCode::message).orElse("") + " (" + code + ")"));
    text.append(outcomes.render(""));
    if (recorded > 0) {
      text.append(Words.count(recorded, "large binary file") + " (" + Words.bytes(recordedBytes))
          .append(") recorded by path, size and hash; --copy-large copies them.\n");
    }
    if (!skipped.isEmpty()) {
      int files = skipped.values().stream().mapToInt(Integer::intValue).sum();
      text.append("Skipped " + Words.count(files, "file"))
          .append(" (--rescan --verbose names each):\n");
      TextTable reasons = new TextTable();
      skipped.forEach(
          (reason, count) -> {
            Skipped example = examples.get(reason);
            String instance = example == null ? "" : (count > 1 ? "such as " : "") + example.path();
            reasons.add(number(count), reason.description(), instance);
          });
      text.append(reasons.render(""));
    }
    return text.append(dryRun ? "This was a dry run: nothing was stored.\n" : "").toString();
  }

  private static String number(int count) {
    return Decimals.padded(Integer.toString(count), 7);
  }

  @Override
  public Object jsonForm() {
    Map<String, Integer> reasons = new LinkedHashMap<>();
    skipped.forEach((reason, count) -> reasons.put(Letters.lower(reason.name()), count));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("added", added);
    fields.put("updated", updated);
    fields.put("unchanged", unchanged);
    fields.put("ids", ids);
    fields.put("exit_codes", exitCodes);
    fields.put("files_not_copied", recorded);
    fields.put("skipped", reasons);
    return fields;
  }
}
