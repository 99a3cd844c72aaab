package org.cryio.cli.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.cryio.structure.Structure;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.DataReader;
import org.cryio.text.internal.JsonWriter;
import org.jspecify.annotations.Nullable;

/** An immutable JSON value, named by the hash of its type and content. */
public final class Node {
  static final String STRUCTURE = "structure";

  /** How many digits of a hash people see and type. */
  static final int ID_DIGITS = 12;

  /** Shorter content gains too little from compression. */
  private static final int PACK_FROM_BYTES = 400;

  /** Setting one up costs more than packing a typical node. */
  private static final ThreadLocal<Deflater> DEFLATERS =
      ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED));

  final String hash;

  /** The hash of the first node with this geometry; the node's own for any other content. */
  final String identity;

  final int size;

  /** The JSON in zlib's format, or as it is where its length equals {@link #size}. */
  final byte[] packed;

  private final String type;
  private final String summary;
  private final @Nullable Structure structure;

  Node(
      String hash,
      String identity,
      String type,
      String summary,
      int size,
      byte[] packed,
      @Nullable Structure structure) {
    this.hash = hash;
    this.identity = identity;
    this.type = type;
    this.summary = summary;
    this.size = size;
    this.packed = packed;
    this.structure = structure;
  }

  /** Returns the node for a value that can be written as JSON; the summary is a few words. */
  public static Node of(String type, String summary, Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 11);
    JsonWriter.compact(value, out);
    byte[] json = out.toByteArray();
    String hash = hash(type, json);
    Structure structure = value instanceof Structure given ? given : null;
    return new Node(hash, hash, type, summary, json.length, pack(json), structure);
  }

  /** Returns the node for a structure. */
  public static Node of(Structure structure) {
    return of(STRUCTURE, structure.formula(), structure);
  }

  /** Returns whether the text has the form of an {@link #id()}, which no run's id or uuid has. */
  public static boolean isId(String text) {
    return text.matches("[0-9a-fA-F]{" + ID_DIGITS + ",64}");
  }

  /** Returns the name that people see: the same for equal content. */
  public String id() {
    return identity.substring(0, ID_DIGITS);
  }

  public String type() {
    return type;
  }

  public String summary() {
    return summary;
  }

  /** Returns the content. */
  public DataNode data() {
    return DataReader.json("node " + id(), new String(json(), UTF_8));
  }

  /** Returns the content of a structure's node. */
  public Structure structure() {
    return structure != null ? structure : StoredValues.structure(data());
  }

  /** Returns whether the content still has its hash. */
  boolean isSound() {
    try {
      return hash(type, unpack()).equals(hash);
    } catch (IOException e) {
      return false;
    }
  }

  private byte[] json() {
    try {
      return unpack();
    } catch (IOException e) {
      throw ArchiveCodes.DAMAGED.refuse("the " + type + " node " + id() + " cannot be unpacked");
    }
  }

  private byte[] unpack() throws IOException {
    if (packed.length == size) {
      return packed;
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return in.readNBytes(Math.max(0, size));
    }
  }

  private static String hash(String type, byte[] json) {
    MessageDigest digest = Hashes.digest();
    digest.update((type + "\n").getBytes(UTF_8));
    digest.update(json);
    return Hashes.hex(digest);
  }

  private static byte[] pack(byte[] json) {
    if (json.length < PACK_FROM_BYTES) {
      return json;
    }
    Deflater deflater = DEFLATERS.get();
    deflater.reset();
    deflater.setInput(json);
    deflater.finish();
    byte[] packed = new byte[json.length - 1];
    int length = deflater.deflate(packed);
    return deflater.finished() ? Arrays.copyOf(packed, length) : json;
  }
}
