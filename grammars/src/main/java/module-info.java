/** The parsers that ANTLR generates, for the module {@code org.cryio} alone. */
@SuppressWarnings("module") // org.cryio is compiled after this one.
module org.cryio.grammars {
  requires org.antlr.antlr4.runtime;
  requires org.jspecify;

  exports org.cryio.grammars to
      org.cryio;
}
