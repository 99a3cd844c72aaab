package org.cryio;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cryio.basis.BasisFile;
import org.cryio.convert.Conversion;
import org.cryio.convert.Converted;
import org.cryio.convert.Format;
import org.cryio.geometry.HasGeometry;
import org.cryio.parameters.DeckDocument;
import org.cryio.prediction.Release;
import org.cryio.run.Run;
import org.cryio.run.internal.Recogniser;
import org.cryio.run.internal.RunFormat;
import org.cryio.run.internal.StatusReader;
import org.cryio.structure.Structure;
import org.cryio.symmetry.SymmetrySearch;
import org.cryio.text.CryioException;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.cryio.validation.Report;
import org.cryio.validation.internal.Validator;
import org.jspecify.annotations.Nullable;

/**
 * The front door: each common task in one call.
 *
 * <p>A file's kind is found from its content, in any common encoding, plain or compressed. Values
 * are immutable, and in eV, Å, degrees, GPa and cm⁻¹. Every method may be called from many threads,
 * and throws {@link CryioException} for a file that cannot be used. A failed calculation is no such
 * file: it is a {@link Run} with its outcome.
 */
public final class Cryio {
  private Cryio() {}

  /** Reads a file of any kind, or a run folder. */
  public static Document read(Path path) {
    return read(path, ReadOptions.DEFAULTS);
  }

  /** Reads a file of any kind, or a run folder, with the bulky parts that the options ask for. */
  public static Document read(Path path, ReadOptions options) {
    if (Files.isDirectory(path)) {
      return RunFormat.readFolder(path, options);
    }
    try (Input input = Input.open(path)) {
      return Recogniser.read(input, options);
    }
  }

  /** Reads a stream of any kind, and leaves it open. Messages call it by the name given. */
  public static Document read(InputStream stream, String name, ReadOptions options) {
    return Recogniser.read(Input.of(name, stream), options);
  }

  /** Reads a file that must give a document of this type, and refuses any other. */
  public static <T extends Document> T read(Path path, Class<T> type) {
    return as(type, "a " + type.getSimpleName(), path, read(path));
  }

  /**
   * Reads a log or a run folder; a log is judged with the scheduler's files and fort.87 beside it.
   */
  public static Run readRun(Path path) {
    return readRun(path, ReadOptions.DEFAULTS);
  }

  /** As {@link #readRun(Path)}, with the bulky parts that the options ask for. */
  public static Run readRun(Path path, ReadOptions options) {
    return new StatusReader().read(path, options);
  }

  /** Reads a log from a stream, and leaves it open. Messages call it by the name given. */
  public static Run readRun(InputStream stream, String name, ReadOptions options) {
    return new StatusReader().read(Input.of(name, stream), options);
  }

  /** Reads a .d12 deck, or its JSON or YAML form. */
  public static DeckDocument readDeck(Path path) {
    return as(DeckDocument.class, "a CRYSTAL deck", path, read(path));
  }

  /** Reads basis sets in CRYSTAL's, Gaussian's or NWChem's form. */
  public static BasisFile readBasis(Path path) {
    return as(BasisFile.class, "a basis file", path, read(path));
  }

  /** Reads the structure of a geometry file or a deck, or the last one of a log or a run folder. */
  public static Structure readStructure(Path path) {
    Document document = read(path);
    Structure structure = document instanceof HasGeometry geometry ? geometry.structure() : null;
    if (structure == null) {
      throw TextCodes.WRONG_KIND.refuse(
          path.toString(), 0, "this " + document.kind().description() + " settles no structure");
    }
    return structure;
  }

  /** Checks a deck, basis, geometry or parameter file. Its mistakes are reported, not thrown. */
  public static Report validate(Path path) {
    return validate(path, null);
  }

  /** As {@link #validate(Path)}, and flags what a release of CRYSTAL lacks; null means any. */
  public static Report validate(Path path, @Nullable Release release) {
    try (Input input = Input.open(path)) {
      return Validator.validate(input, Recogniser.require(input), release);
    }
  }

  /** Checks what a stream holds, and leaves it open. No file beside it is looked for. */
  public static Report validate(InputStream stream, String name, @Nullable Release release) {
    Input input = Input.of(name, stream);
    return Validator.validate(input, Recogniser.require(input), release);
  }

  /** Converts a file with the defaults; {@link Conversion} has the options. */
  public static Converted convert(Path path, Format format) {
    return Conversion.to(format).apply(read(path));
  }

  /** Finds a crystal's symmetry within {@link SymmetrySearch#DEFAULT_SYMPREC}. */
  public static SymmetrySearch findSymmetry(Structure structure) {
    return SymmetrySearch.of(structure);
  }

  private static <T> T as(Class<T> type, String wanted, Path path, Document document) {
    if (!type.isInstance(document)) {
      throw TextCodes.WRONG_KIND.refuse(
          path.toString(), 0, "expected " + wanted + ", found a " + document.kind().description());
    }
    return type.cast(document);
  }
}
