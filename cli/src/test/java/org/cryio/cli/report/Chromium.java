package org.cryio.cli.report;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cryio.text.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A headless Chromium of its own, driven over the DevTools protocol with nothing but the JDK. */
final class Chromium implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  private final BlockingQueue<JsonNode> inbox = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private final Process process;
  private WebSocket socket;
  private String session;
  private int lastId;

  /** Starts the browser that {@code CHROMIUM} names, else {@code chromium} on the PATH. */
  Chromium(Path scratch) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(System.getenv().getOrDefault("CHROMIUM", "chromium")));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--window-size=1280,1000",
            "--remote-debugging-port=0",
            "--user-data-dir=" + scratch.resolve("profile")));
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium's sandbox does not start for root.
      command.add("--no-sandbox");
    }
    Path output = scratch.resolve("chromium.log");
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("TMPDIR", scratch.toString());
    process = builder.redirectOutput(output.toFile()).start();
    boolean connected = false;
    try {
      socket =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .buildAsync(address(output), new Receiver())
              .join();
      String target =
          call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asString();
      session =
          call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
              .get("sessionId")
              .asString();
      for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
        call(domain + ".enable", Map.of());
      }
      connected = true;
    } finally {
      if (!connected) {
        close();
      }
    }
  }

  private URI address(Path output) throws IOException, InterruptedException {
    for (int tenths = 0; tenths < 10 * PATIENCE_SECONDS; tenths++) {
      Matcher address = Pattern.compile("(ws://127\\S+)\\R").matcher(Files.readString(output));
      if (address.find()) {
        return URI.create(address.group(1));
      } else if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
        break;
      }
    }
    throw new IOException("Chromium did not start: " + Files.readString(output));
  }

  void open(Path page) throws InterruptedException {
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    Predicate<JsonNode> loaded =
        event -> event.path("method").asString("").equals("Page.loadEventFired");
    if (events.stream().noneMatch(loaded)) {
      await(loaded);
    }
  }

  /** Returns the value of a JavaScript expression, once the page has drawn what is pending. */
  JsonNode value(String expression) throws InterruptedException {
    String later = "new Promise(requestAnimationFrame).then(() => " + expression + ")";
    JsonNode answer =
        call(
            "Runtime.evaluate",
            Map.of("expression", later, "awaitPromise", true, "returnByValue", true));
    if (answer.has("exceptionDetails")) {
      throw new AssertionError(expression + ": " + answer);
    }
    return answer.path("result").path("value");
  }

  /** Presses the mouse on the middle of an element, moves it by so many pixels and lets go. */
  void drag(String selector, int right, int down) throws InterruptedException {
    String element = "document.querySelector(" + Json.compact(selector) + ")";
    value(element + ".scrollIntoView({block: 'center'})");
    JsonNode box = value(element + ".getBoundingClientRect().toJSON()");
    double x = box.get("x").asDouble() + box.get("width").asDouble() / 2;
    double y = box.get("y").asDouble() + box.get("height").asDouble() / 2;
    mouse("mousePressed", x, y);
    mouse("mouseMoved", x + right, y + down);
    mouse("mouseReleased", x + right, y + down);
  }

  void click(String selector) throws InterruptedException {
    drag(selector, 0, 0);
  }

  void type(String selector, String text) throws InterruptedException {
    click(selector);
    value("document.activeElement.select()");
    call("Input.insertText", Map.of("text", text));
  }

  private void mouse(String type, double x, double y) throws InterruptedException {
    call(
        "Input.dispatchMouseEvent",
        Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
  }

  /**
   * Returns the script errors, console messages, dialogs and requests since the page was opened.
   */
  List<String> trouble() {
    List<String> trouble = new ArrayList<>();
    for (JsonNode event : events) {
      String method = event.path("method").asString("");
      JsonNode details = event.path("params");
      boolean fetched =
          method.equals("Network.requestWillBeSent")
              && !details.path("type").asString("").equals("Document")
              && !details.path("request").path("url").asString("").startsWith("data:");
      if (fetched
          || List.of(
                  "Runtime.exceptionThrown",
                  "Runtime.consoleAPICalled",
                  "Log.entryAdded",
                  "Page.javascriptDialogOpening")
              .contains(method)) {
        trouble.add(event.toString());
      }
    }
    return trouble;
  }

  JsonNode call(String method, Map<String, ?> parameters) throws InterruptedException {
    int id = ++lastId;
    Map<String, Object> message =
        new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
    if (session != null) {
      message.put("sessionId", session);
    }
    socket.sendText(Json.compact(message), true).join();
    JsonNode answer = await(reply -> reply.path("id").asInt(0) == id);
    if (answer.has("error")) {
      throw new AssertionError(method + ": " + answer);
    }
    return answer.get("result");
  }

  private JsonNode await(Predicate<JsonNode> wanted) throws InterruptedException {
    while (true) {
      JsonNode message = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (message == null) {
        throw new AssertionError("Chromium does not answer; " + trouble());
      } else if (wanted.test(message)) {
        return message;
      }
      events.add(message);
    }
  }

  /** Waits for the children too, which would otherwise write to a profile that is being deleted. */
  @Override
  public void close() {
    List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
    family.add(process.toHandle());
    family.forEach(ProcessHandle::destroyForcibly);
    family.forEach(member -> member.onExit().completeOnTimeout(member, 2, TimeUnit.SECONDS).join());
  }

  private final class Receiver implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      message.append(part);
      if (last) {
        inbox.add(JsonMapper.shared().readTree(message.toString()));
        message.setLength(0);
      }
      from.request(1);
      return null;
    }
  }
}
