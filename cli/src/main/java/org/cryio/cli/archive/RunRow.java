package org.cryio.cli.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.cryio.text.JsonForm;
import org.jspecify.annotations.Nullable;

/**
 * A run as {@code list} shows it.
 *
 * @param id its number in this archive
 * @param uuid its name in every archive
 * @param ctime when it entered an archive, in UTC
 * @param mtime when its record last changed, in UTC
 * @param source the absolute path of its log
 * @param restartOf the uuid of the run that it continues
 * @param job null unless cryio started it
 */
public record RunRow(
    long id,
    String uuid,
    String label,
    String description,
    String ctime,
    String mtime,
    RunState state,
    @Nullable String source,
    @Nullable String restartOf,
    Facts facts,
    @Nullable Job job)
    implements JsonForm {

  /** Returns the row of an ended run that is yet to be stored. Equal seeds give equal uuids. */
  static RunRow ended(String seed, String label, String description, RunContent content) {
    String now = Times.text(Instant.now());
    String uuid = uuidOf(seed);
    return new RunRow(
        0,
        uuid,
        label,
        description,
        now,
        now,
        RunState.FINISHED,
        content.source(),
        null,
        content.facts(),
        null);
  }

  /** Returns this row under another uuid, for when its own is taken. */
  RunRow withNextUuid() {
    return new RunRow(
        id, uuidOf(uuid), label, description, ctime, mtime, state, source, restartOf, facts, job);
  }

  private static String uuidOf(String seed) {
    return UUID.nameUUIDFromBytes(seed.getBytes(UTF_8)).toString();
  }

  /** Returns how the run stands, in a few words. */
  public String outcome() {
    Integer code = facts.exitCode();
    if (code == null) {
      return state.id();
    }
    return (state == RunState.KILLED ? "killed, " : "") + code + " " + facts.exitMessage();
  }

  /** Returns the fields by their JSON keys, the unknown ones as null. */
  @Override
  public Map<String, @Nullable Object> jsonForm() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("id", id);
    fields.put("uuid", uuid);
    fields.put("label", label);
    fields.put("description", description);
    fields.put("ctime", ctime);
    fields.put("mtime", mtime);
    fields.put("source", source);
    fields.put("state", state.id());
    fields.put("exit_code", facts.exitCode());
    fields.put("exit_message", facts.exitMessage());
    fields.put("cause", facts.cause());
    fields.put("energy", facts.energy());
    fields.put("formula", facts.formula());
    fields.put("title", facts.title());
    fields.put("functional", facts.functional());
    fields.put("run_type", facts.runType());
    fields.put("date", facts.date());
    fields.put("synthetic", facts.synthetic());
    fields.put("restart_of", restartOf);
    fields.put("job", job);
    return fields;
  }
}
