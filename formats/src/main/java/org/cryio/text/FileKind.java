package org.cryio.text;

import org.cryio.text.internal.Letters;

/** What a file holds, as found from its content. Later releases may add kinds. */
public enum FileKind {
  /** A log of the {@code crystal} program. */
  STDOUT("CRYSTAL log"),
  /** A folder that a job left behind. */
  RUN("run folder"),
  /** An input deck of the {@code crystal} program, or its JSON or YAML form. */
  D12("CRYSTAL deck"),
  /** An input deck of the {@code properties} program, or its JSON or YAML form. */
  D3("properties deck"),
  /** One basis set or many. */
  BASIS("basis file"),
  /** fort.34, .gui, optaNNN or optcNNN. */
  GUI("fort.34 geometry"),
  /** A Crystallographic Information File. */
  CIF("CIF"),
  /** A VASP structure. */
  POSCAR("POSCAR"),
  /** Plain or extended XYZ. */
  XYZ("XYZ file"),
  /** A structure as JSON or YAML. */
  STRUCTURE("structure"),
  /** Symmetry operations as JSON or YAML. */
  SYMMETRY("symmetry file"),
  /** Kind data as JSON or YAML. */
  KINDS("kinds file"),
  /** Geometry-independent settings as JSON or YAML. */
  PARAMETERS("parameters file"),
  /** BAND.DAT. */
  BAND("band structure"),
  /** DOSS.DAT. */
  DOSS("density of states"),
  /** PPAN.DAT. */
  PPAN("population analysis"),
  /** fort.25. */
  FORT25("fort.25 file"),
  /** A log of the {@code properties} program. */
  PROPERTIES("properties log");

  private final String description;

  FileKind(String description) {
    this.description = description;
  }

  /** Returns the name in JSON's {@code kind} field, such as {@code d12}. */
  public String id() {
    return Letters.lower(name());
  }

  /** Returns a noun for people, such as "CRYSTAL deck". */
  public String description() {
    return description;
  }
}
