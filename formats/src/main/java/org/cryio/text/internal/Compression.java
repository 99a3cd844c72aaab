package org.cryio.text.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The ways in which a file may be compressed. */
public enum Compression {
  NONE,
  GZIP,
  BZIP2,
  XZ;

  private static final int BUFFER_BYTES = 1 << 16;

  /** {@code xz -9} needs 65 MiB to read. */
  private static final int XZ_MEMORY_KIB = 96 << 10;

  private static final int MAGIC_BYTES = 16;
  private static final int XZ_PRESET = 3;

  static Compression detect(byte[] start, int length) {
    if (Encoding.startsWith(start, length, 0x1f, 0x8b)) {
      return GZIP;
    } else if (Encoding.startsWith(start, length, 0xfd, '7', 'z', 'X', 'Z', 0)) {
      return XZ;
    }
    // A title may start with BZh, so look for the digit and block mark that follow it.
    boolean bzip2 = Encoding.startsWith(start, length, 'B', 'Z', 'h') && length > 9;
    return bzip2 && start[4] == 0x31 && start[5] == 0x41 && start[6] == 0x59 ? BZIP2 : NONE;
  }

  InputStream expand(InputStream packed) throws IOException {
    return switch (this) {
      case NONE -> packed;
      case GZIP -> new GZIPInputStream(packed, BUFFER_BYTES);
      case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(packed), true);
      case XZ -> new XZInputStream(new BufferedInputStream(packed), XZ_MEMORY_KIB);
    };
  }

  /** Copies a file's bytes, without its compression if it has any. */
  public static void copyExpanded(Path file, OutputStream out) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(BUFFER_BYTES);
      byte[] start = in.readNBytes(MAGIC_BYTES);
      in.reset();
      detect(start, start.length).expand(in).transferTo(out);
    }
  }

  /** Returns a stream that compresses into another. */
  public OutputStream compress(OutputStream out) throws IOException {
    return switch (this) {
      case NONE -> out;
      case GZIP -> new GZIPOutputStream(out);
      case BZIP2 -> new BZip2CompressorOutputStream(out);
      case XZ -> new XZOutputStream(out, new LZMA2Options(XZ_PRESET));
    };
  }
}
