package org.cryio.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cryio.cli.report.scene.Markup.escape;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import org.cryio.cli.Commands;
import org.cryio.text.Json;
import org.cryio.text.internal.Resources;

/** Builds a self-contained page. Every method escapes its text, except {@link #markup}. */
final class Html {
  private final StringBuilder body = new StringBuilder();

  /** Adds markup that cryio wrote. */
  Html markup(String markup) {
    body.append(markup).append('\n');
    return this;
  }

  /** Adds an element; {@code tag} may carry attributes after a blank. */
  Html element(String tag, String text) {
    return markup("<" + tag + ">" + escape(text) + "</" + tag.split(" ", 2)[0] + ">");
  }

  /** Adds labelled values. */
  Html facts(String style, Map<String, String> facts) {
    markup("<dl class=\"" + style + "\">");
    facts.forEach(
        (label, value) ->
            markup("<div>").element("dt", label).element("dd", value).markup("</div>"));
    return markup("</dl>");
  }

  /** Adds a value for the page's script. Without a less-than sign, no text can end the element. */
  Html data(String id, Object value) {
    String json = Json.compact(value).replace("<", "\\u003c");
    return markup("<script type=\"application/json\" id=\"" + id + "\">" + json + "</script>");
  }

  /** Returns the page. Its policy lets the browser run this one script, and fetch nothing. */
  String page(String title, String scriptName) {
    // A browser hashes the script after it has turned CRLF into LF.
    String script = Resources.text(Html.class, scriptName).replace("\r", "");
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
        style-src 'unsafe-inline'; img-src data:; script-src 'sha256-%s'">
        <title>%s</title>
        <link rel="icon" href="data:,">
        <style>
        %s</style>
        </head>
        <body>
        %s<footer>Written by cryio %s.</footer>
        <script>%s</script>
        </body>
        </html>
        """
        .formatted(
            sha256(script),
            escape(title),
            Resources.text(Html.class, "page.css"),
            body,
            escape(Commands.version()),
            script);
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
