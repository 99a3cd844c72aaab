/** Reads, checks, converts and writes the files of CRYSTAL. Start at {@link org.cryio.Cryio}. */
module org.cryio {
  requires transitive org.jspecify;
  requires org.antlr.antlr4.runtime;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.cryio.grammars;
  requires org.snakeyaml.engine;
  requires org.tukaani.xz;
  requires tools.jackson.core;
  requires tools.jackson.dataformat.yaml;

  exports org.cryio;
  exports org.cryio.basis;
  exports org.cryio.convert;
  exports org.cryio.deck;
  exports org.cryio.geometry;
  exports org.cryio.output;
  exports org.cryio.parameters;
  exports org.cryio.prediction;
  exports org.cryio.prepare;
  exports org.cryio.properties;
  exports org.cryio.run;
  exports org.cryio.structure;
  exports org.cryio.symmetry;
  exports org.cryio.text;
  exports org.cryio.validation;
}
