package org.cryio.convert;

import org.cryio.text.internal.Letters;

/** What a document can be converted to. Later releases may add formats. */
public enum Format {
  /** An input deck of the {@code crystal} program. */
  D12,
  /** An input deck of the {@code properties} program. */
  D3,
  /** The object that {@code parse} prints; for a log or run, its last geometry. */
  JSON,
  /** The same as YAML. */
  YAML,
  /** CRYSTAL's fort.34. */
  GUI,
  /** A Crystallographic Information File. */
  CIF,
  /** A VASP 5 structure. */
  POSCAR,
  /** Extended XYZ. */
  XYZ,
  /** Basis sets in CRYSTAL's form. */
  BASIS;

  /** Returns the name on the command line, which is also the extension of the files written. */
  public String id() {
    return Letters.lower(name());
  }
}
