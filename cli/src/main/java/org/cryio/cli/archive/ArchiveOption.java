package org.cryio.cli.archive;

import java.nio.file.Path;
import java.util.List;
import org.cryio.cli.Console;
import org.cryio.cli.runner.Shell;
import org.cryio.cli.runner.Tracker;
import org.cryio.text.CryioException;
import org.cryio.text.Severity;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --archive} option, as a picocli mixin, and every command's way into the archive. */
public final class ArchiveOption {
  @Option(
      names = "--archive",
      paramLabel = "DIR",
      description = "The archive (default: CRYIO_ARCHIVE, else cryio in your data directory).")
  @Nullable Path chosen;

  /** Returns where the archive is, without opening it. */
  public Path folder(Console console) {
    if (chosen != null) {
      return chosen;
    }
    String named = console.variable("CRYIO_ARCHIVE");
    return named != null ? Path.of(named) : dataDirectory(console).resolve("cryio");
  }

  /** Opens the archive, or an empty stand-in if there is none. */
  public Archive open(Console console) {
    return upToDate(Archive.open(folder(console)), console);
  }

  /** Opens the archive, making it if there is none. */
  public Archive create(Console console) {
    return upToDate(Archive.create(folder(console)), console);
  }

  /** There is no daemon, so every command first catches up with the runs that have not ended. */
  private static Archive upToDate(Archive archive, Console console) {
    try {
      List<RunRow> active = archive.runs().active();
      if (!active.isEmpty()) {
        new Tracker(archive, new Shell(console.environment())).refresh(active);
      }
    } catch (CryioException e) {
      // An archive that cannot be written to, say, can still be read.
      console.report(e.diagnostic().withSeverity(Severity.WARNING));
    }
    return archive;
  }

  private static Path dataDirectory(Console console) {
    String system = Letters.lower(System.getProperty("os.name", ""));
    String named = console.variable(system.startsWith("win") ? "LOCALAPPDATA" : "XDG_DATA_HOME");
    if (named != null && Path.of(named).isAbsolute()) {
      return Path.of(named);
    }
    String variable = console.variable("HOME");
    Path home = Path.of(variable != null ? variable : System.getProperty("user.home", ""));
    return home.resolve(system.startsWith("mac") ? "Library/Application Support" : ".local/share");
  }
}
