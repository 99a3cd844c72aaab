package org.cryio.basis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.basis.internal.BasisSetJson;
import org.cryio.basis.internal.BasisSetWriter;
import org.cryio.structure.Elements;
import org.cryio.text.JsonForm;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The basis set of one kind of atom.
 *
 * @param conventionalNumber NAT: the atomic number, plus 200 with an ECP or 100 for a second set
 * @param ecp null for an all-electron set
 * @param shells in the file's order
 * @param content the set's lines, each stripped, without blank or comment lines, joined by LF
 * @param filename the name of the basis file that it came from; null for a deck's
 * @param header the keys of that file's YAML header
 * @param span NAT's place in the file
 */
public record BasisSet(
    int conventionalNumber,
    @Nullable Ecp ecp,
    List<Shell> shells,
    String content,
    @Nullable String filename,
    Map<String, @Nullable Object> header,
    Span span)
    implements JsonForm {

  /** Copies the collections. */
  public BasisSet {
    shells = List.copyOf(shells);
    header = Collections.unmodifiableMap(new LinkedHashMap<>(header));
  }

  /** Returns a set that stands in no file, with its content written in CRYSTAL's form. */
  public static BasisSet of(int conventionalNumber, @Nullable Ecp ecp, List<Shell> shells) {
    String content = BasisSetWriter.content(conventionalNumber, ecp, shells);
    return new BasisSet(conventionalNumber, ecp, shells, content, null, Map.of(), Span.NONE);
  }

  /** Returns whether CRYSTAL reads an ECP for this conventional atomic number. */
  public static boolean needsEcp(int conventionalNumber) {
    return conventionalNumber > 200 && conventionalNumber < 1000;
  }

  /** Returns this set as one of a basis file. */
  public BasisSet from(@Nullable String file, Map<String, @Nullable Object> keys) {
    return new BasisSet(conventionalNumber, ecp, shells, content, file, keys, span);
  }

  /** Returns the true atomic number: 28 for NAT 228, and 0 for a ghost. */
  public int atomicNumber() {
    return Math.floorMod(conventionalNumber, 100);
  }

  /** Returns the element's symbol. */
  public String element() {
    return Elements.symbol(atomicNumber());
  }

  /** Returns {@code all-electron} or {@code valence-electron}. */
  public String basisType() {
    return ecp == null ? "all-electron" : "valence-electron";
  }

  /** Returns the number of atomic orbitals. */
  public int orbitals() {
    int orbitals = 0;
    for (Shell shell : shells) {
      orbitals += shell.kind().orbitals();
    }
    return orbitals;
  }

  /** Returns the sum of the shell charges. */
  public double electrons() {
    double electrons = 0;
    for (Shell shell : shells) {
      electrons += shell.charge();
    }
    return electrons;
  }

  /** Returns the hash of {@link #content()} in UTF-8, as 32 hexadecimal digits. */
  public String md5() {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("MD5").digest(content.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("this Java runtime lacks MD5", e);
    }
  }

  @Override
  public Object jsonForm() {
    return BasisSetJson.write(this);
  }
}
