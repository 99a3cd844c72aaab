package org.cryio.cli.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.cryio.cli.archive.Hashes.Sum;
import org.cryio.text.CryioException;
import org.cryio.text.Span;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/**
 * Gzip files named by the hash of what they hold. A file gets its name only once it is whole and on
 * the disk. A source that cannot be read throws IOException; the archive's own failures are {@link
 * ArchiveCodes#UNWRITABLE}.
 */
final class Blobs {
  static final String TEMPORARY = ".tmp";

  private static final String SUFFIX = ".gz";
  private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");
  private static final int IN_MEMORY_BYTES = 1 << 20;
  private static final int BUFFER_BYTES = 1 << 15;

  /** The strongest of zlib's quick levels. */
  private static final int LEVEL = 3;

  private final Path root;

  Blobs(Path root) {
    this.root = root;
  }

  Path root() {
    return root;
  }

  Path path(String sha256) {
    if (!HASH.matcher(sha256).matches()) {
      throw ArchiveCodes.DAMAGED.refuse(root.toString(), 0, "'" + sha256 + "' is not a hash");
    }
    return root.resolve(sha256.substring(0, 2)).resolve(sha256.substring(2) + SUFFIX);
  }

  /** Returns the hash that a file in the store is named by; null for any other file. */
  static @Nullable String hashOf(Path file) {
    String name = file.getName(file.getNameCount() - 2).toString() + file.getFileName();
    String hash = name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : "";
    return HASH.matcher(hash).matches() ? hash : null;
  }

  boolean has(String sha256) {
    return Files.exists(path(sha256));
  }

  InputStream open(String sha256) throws IOException {
    InputStream packed = Files.newInputStream(path(sha256));
    try {
      return new GZIPInputStream(packed, BUFFER_BYTES);
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  /** Returns whether the stored file is there and still has its hash. */
  boolean isSound(String sha256) {
    try (InputStream in = open(sha256)) {
      return Hashes.of(in).sha256().equals(sha256);
    } catch (IOException e) {
      return false;
    }
  }

  /** Stores a file of about this size, unless its content is there already. */
  Sum put(Path source, long size) throws IOException {
    if (size <= IN_MEMORY_BYTES) {
      byte[] bytes = Files.readAllBytes(source);
      Sum sum = Hashes.of(bytes);
      return has(sum.sha256()) ? sum : put(new ByteArrayInputStream(bytes), sum);
    }
    try (InputStream in = Files.newInputStream(source)) {
      return put(in, null);
    }
  }

  /** Stores a stream, whose sum is worked out on the way unless it is known. */
  Sum put(InputStream in, @Nullable Sum known) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = (known == null ? root.resolve(unique) : path(known.sha256()));
    temporary = temporary.resolveSibling(unique + TEMPORARY);
    Source source = new Source(in);
    try {
      Sum sum = pack(source, known, withFolder(temporary));
      Files.move(temporary, withFolder(path(sum.sha256())), StandardCopyOption.ATOMIC_MOVE);
      return sum;
    } catch (IOException e) {
      temporary.toFile().delete();
      if (source.failed) {
        throw e;
      }
      throw unwritable(e);
    }
  }

  private static Sum pack(InputStream in, @Nullable Sum known, Path target) throws IOException {
    try (FileChannel channel =
            FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        Packer out = new Packer(Channels.newOutputStream(channel))) {
      Sum sum = known;
      if (sum == null) {
        sum = Hashes.copy(in, out, Long.MAX_VALUE);
      } else {
        in.transferTo(out);
      }
      out.finish();
      channel.force(false);
      return sum;
    }
  }

  private static Path withFolder(Path file) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return file;
  }

  /** Stores a file again from its original; returns false if that has changed or gone. */
  boolean restore(ArchivedFile file) {
    if (!file.originalIsIntact()) {
      return false;
    }
    try (InputStream in = Files.newInputStream(Path.of(file.source()))) {
      return put(in, null).sha256().equals(file.sha256());
    } catch (IOException e) {
      return false;
    }
  }

  void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private CryioException unwritable(IOException cause) {
    return new CryioException(
        ArchiveCodes.UNWRITABLE.at(root.toString(), Span.NONE, TextCodes.reason(cause)), cause);
  }

  private static final class Packer extends GZIPOutputStream {
    Packer(OutputStream out) throws IOException {
      super(out, BUFFER_BYTES);
      def.setLevel(LEVEL);
    }
  }

  /** Remembers whether it was the reading that failed. */
  private static final class Source extends InputStream {
    private final InputStream in;
    boolean failed;

    Source(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      failed = true;
      int count = in.read(buffer, offset, length);
      failed = false;
      return count;
    }
  }
}
