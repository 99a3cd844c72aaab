package org.cryio.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cryio.cli.Console;
import org.cryio.text.CryioException;
import org.cryio.text.Span;
import org.cryio.text.internal.TextCodes;

/** Gives each input its output file, so that no output replaces an input or another output. */
final class Destinations {
  private final Map<String, Path> targets = new HashMap<>();
  private final Map<Path, String> writers = new HashMap<>();
  private final Set<Path> read = new HashSet<>();

  /** The other inputs are those that options name. */
  Destinations(List<String> inputs, List<String> otherInputs, Function<String, Path> target) {
    for (String input : inputs) {
      Path file = target.apply(input);
      targets.put(input, file);
      writers.putIfAbsent(real(file), input);
    }
    Stream.concat(inputs.stream(), otherInputs.stream())
        .forEach(input -> read.add(real(Path.of(input))));
  }

  /** Returns a file's name without its compression suffix and extension, or a folder's name. */
  static String stem(String input) {
    Path path = Path.of(input).toAbsolutePath().normalize();
    if (input.equals(Console.STDIN) || path.getFileName() == null) {
      return "stdin";
    }
    String name = path.getFileName().toString();
    return Files.isDirectory(path)
        ? name
        : name.replaceFirst("(?i)(?<=.)\\.(gz|bz2|xz)$", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Returns where an input's result goes, or refuses the input. */
  Path of(String input) {
    Path file = Objects.requireNonNull(targets.get(input));
    String writer = Objects.requireNonNull(writers.get(real(file)));
    if (read.contains(real(file)) || !writer.equals(input)) {
      String owner = read.contains(real(file)) ? "an input" : "the output of " + writer;
      throw new CryioException(
          TextCodes.CANNOT_WRITE
              .at(input, Span.NONE, file + " is " + owner + ", and was not replaced")
              .withHint(
                  "Convert this file by itself, with -o and another name. Where runs share a log's name, give their folders."));
    }
    return file;
  }

  /** Resolves the links in as much of the path as exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
