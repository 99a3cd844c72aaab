package org.cryio.prepare.internal;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.cryio.text.CryioException;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.Input;
import org.jspecify.annotations.Nullable;

/**
 * What {@code cryio-inputs.json} adds to the files of a prepared folder.
 *
 * @param kindNames the kind of each atom of fort.34
 * @param structureRun the uuid of the archived run that the structure was taken from
 * @param sha256 of the files as they were written, by name
 */
public record PrepareNote(
    List<String> kindNames, @Nullable String structureRun, Map<String, String> sha256) {
  public static final String FILE = "cryio-inputs.json";

  /** Comes before the uuid where the source of an input is an archived run. */
  public static final String RUN = "run ";

  /** Reads a folder's note. A missing or damaged one describes nothing. */
  public static PrepareNote in(Path folder) {
    try (Input input = Input.open(folder.resolve(FILE))) {
      DataNode note = input.data();
      Map<String, String> sums = new HashMap<>();
      note.get("sha256").fields().forEach((name, sum) -> sums.put(name, sum.text()));
      DataNode source = note.find("structure_from");
      return new PrepareNote(
          note.get("structure").get("kinds").list().stream().map(DataNode::text).toList(),
          source != null && source.text().startsWith(RUN)
              ? source.text().substring(RUN.length())
              : null,
          Map.copyOf(sums));
    } catch (CryioException noNote) {
      return new PrepareNote(List.of(), null, Map.of());
    }
  }

  /** Returns whether these are the bytes that were written under this name. */
  public boolean describes(String name, byte[] content) {
    return sum(content).equals(sha256.get(name));
  }

  public static String sum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
