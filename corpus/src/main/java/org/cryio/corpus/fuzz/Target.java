package org.cryio.corpus.fuzz;

import java.util.Locale;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;

/** The parsers that are fuzzed one at a time, each from its own seeds. */
enum Target {
  LOG,
  D12,
  D3,
  BASIS,
  FORT34,
  CIF,
  POSCAR,
  XYZ,
  DATA,
  PROPERTIES,
  NOTATION;

  static Target named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Returns the target that a file is a seed of, or refuses a file of no known kind. */
  static Target of(Input input) {
    FileKind kind = Recogniser.require(input);
    if (input.isData()) {
      return DATA;
    }
    return switch (kind) {
      case STDOUT, RUN -> LOG;
      case D12 -> D12;
      case D3 -> D3;
      case BASIS -> BASIS;
      case GUI -> FORT34;
      case CIF -> CIF;
      case POSCAR -> POSCAR;
      case XYZ -> XYZ;
      case STRUCTURE, SYMMETRY, KINDS, PARAMETERS -> DATA;
      case BAND, DOSS, PPAN, FORT25, PROPERTIES -> PROPERTIES;
    };
  }

  void check(byte[] input) {
    if (this == NOTATION) {
      Laws.ofNotation(input);
    } else {
      Laws.ofFile(input);
    }
  }
}
