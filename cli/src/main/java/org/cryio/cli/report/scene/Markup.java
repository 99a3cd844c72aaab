package org.cryio.cli.report.scene;

/** Keeps text text in SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** Returns the text for use between tags or in a quoted attribute. Line ends and tabs stay. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                case '\r' -> {}
                default ->
                    escaped.appendCodePoint(
                        c == '\n' || c == '\t' || RichText.isPrintable(c) ? c : ' ');
              }
            });
    return escaped.toString();
  }
}
