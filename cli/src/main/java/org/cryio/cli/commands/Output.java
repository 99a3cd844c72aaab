package org.cryio.cli.commands;

import java.nio.file.Path;
import org.cryio.cli.Console;
import org.cryio.text.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** Where an option such as {@code -o} sends a result: a file, or standard output for {@code -}. */
final class Output {
  private Output() {}

  /** Returns the file that the option names; null if it is absent or {@code -}. */
  static @Nullable Path file(@Nullable Path option) {
    return option == null || option.toString().equals("-") ? null : option;
  }

  static void write(Console console, @Nullable Path option, String text) {
    Path file = file(option);
    if (file == null) {
      console.out().print(text);
    } else {
      AtomicFiles.write(file, text);
    }
  }
}
