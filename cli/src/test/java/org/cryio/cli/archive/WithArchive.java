package org.cryio.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cryio.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The base of tests that have a tree of runs and an archive, both empty at first. */
abstract class WithArchive {
  Path scratch;
  Path tree;
  Path archive;

  @BeforeEach
  void chooseFolders(@TempDir Path folder) throws IOException {
    scratch = folder.toRealPath();
    tree = Files.createDirectory(scratch.resolve("tree"));
    archive = scratch.resolve("my archive?#%20");
  }

  Cli.Result cryio(Object... arguments) {
    return new Cli().env("CRYIO_ARCHIVE", archive).run(arguments);
  }

  /** Runs a command that must succeed. */
  Cli.Result ok(Object... arguments) {
    Cli.Result result = cryio(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  /** Runs a command that must refuse its input, and returns the messages. */
  String refused(Object... arguments) {
    Cli.Result result = cryio(arguments);
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    return result.err();
  }

  JsonNode show(Object id) {
    return ok("show", id, "--jsonl").json();
  }

  /** Returns one field of each run that {@code list} gives with these options. */
  List<String> listed(String field, Object... options) {
    Object[] command = Stream.concat(Stream.of("list", "--jsonl"), Stream.of(options)).toArray();
    return ok(command).rows().stream().map(row -> row.get(field).asString()).toList();
  }

  List<Path> storedFiles() throws IOException {
    try (Stream<Path> all = Files.walk(archive.resolve(Archive.OBJECTS))) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
