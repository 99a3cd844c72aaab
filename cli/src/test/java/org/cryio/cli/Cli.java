package org.cryio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs command lines in-process, with an empty environment unless told otherwise. */
public final class Cli {
  /** What a command printed, and its process status. */
  public record Result(int status, String out, String err) {
    /** Returns each line of the output as JSON. */
    public List<JsonNode> rows() {
      return out.lines().map(JsonMapper.shared()::readTree).toList();
    }

    /** Returns the whole output as one JSON value. */
    public JsonNode json() {
      return JsonMapper.shared().readTree(out);
    }
  }

  private final Map<String, String> environment = new HashMap<>();
  private byte[] input = new byte[0];

  public Cli env(String name, Object value) {
    environment.put(name, value.toString());
    return this;
  }

  public Cli stdin(String text) {
    input = text.getBytes(UTF_8);
    return this;
  }

  /** Runs {@code cryio} with these arguments; paths must be absolute. */
  public Result run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input), out, err, environment);
    int status = Main.run(Arrays.stream(arguments).map(String::valueOf).toList(), console);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
