package org.cryio.text;

/** The sizes past which input is refused. They lie well above what real calculations bring. */
public final class Limits {
  /** Bytes, after decompression, of a file that is read whole: decks, geometries, JSON, YAML. */
  public static final int TEXT_BYTES = 32 << 20;

  /** Bytes that a compressed file may expand to, where it is read as a stream. */
  public static final long DECOMPRESSED_BYTES = 8L << 30;

  /** Bytes in a line. A log's longer lines are cut to this length; other files are refused. */
  public static final int LINE_BYTES = 1 << 20;

  /** Atoms in a structure. */
  public static final int ATOMS = 200_000;

  /** Symmetry operators listed in a file. */
  public static final int OPERATORS = 100_000;

  /** Depth of JSON and YAML values, and of a deck's sub-blocks. */
  public static final int NESTING = 64;

  /** Values in a JSON or YAML file. */
  public static final int DATA_VALUES = 1_500_000;

  private Limits() {}
}
