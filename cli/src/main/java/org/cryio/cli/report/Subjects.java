package org.cryio.cli.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cryio.Cryio;
import org.cryio.cli.Console;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchivedFile;
import org.cryio.cli.archive.RunRow;
import org.cryio.cli.archive.Unpacked;
import org.cryio.properties.CurveFile;
import org.cryio.run.FoundRun;
import org.cryio.run.Immigration;
import org.cryio.run.Run;
import org.cryio.run.RunFile;
import org.cryio.run.RunFile.Role;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.CryioException;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/** Reads what there is to draw in a file, a folder or a run. */
public final class Subjects {
  private static final Set<FileKind> LOGS = Set.of(FileKind.STDOUT, FileKind.PROPERTIES);
  private static final Set<FileKind> DATA =
      Set.of(FileKind.BAND, FileKind.DOSS, FileKind.FORT25, FileKind.PPAN);

  private static final Set<Role> PARTS =
      Set.of(Role.PROPERTIES_DATA, Role.PROPERTIES_LOG, Role.SCF_LOG);

  /** How many files beside a file of curves are looked at, and how many logs among them read. */
  private static final int MOST_NEIGHBOURS = 300;

  private static final int MOST_LOGS = 12;

  private Subjects() {}

  /** Reads a path or {@code -}. */
  public static Subject read(String argument, Console console) {
    Path path = Path.of(argument);
    SubjectBuilder subject =
        new SubjectBuilder(argument.equals(Console.STDIN) ? "standard input" : nameOf(path));
    if (argument.equals(Console.STDIN) || !(Files.isRegularFile(path) || Files.isDirectory(path))) {
      return subject.add(console.read(argument, ReadOptions.DEFAULTS)).build();
    } else if (Files.isDirectory(path)) {
      return folder(path, subject);
    } else if (is(path, LOGS)) {
      return of(Immigration.readOne(path));
    }
    Document document = console.read(argument, ReadOptions.DEFAULTS);
    subject.add(document);
    if (document instanceof CurveFile curves
        && curves.bands().size() + curves.densities().size() > 0) {
      logsBeside(path).forEach(subject::addContext);
    }
    return subject.build();
  }

  /** Reads the files of a run, which must still be there. */
  public static Subject of(FoundRun found) {
    SubjectBuilder subject =
        new SubjectBuilder(nameOf(found.log())).add(found.run()).addInputs(found.inputs());
    for (RunFile file : found.files()) {
      if (PARTS.contains(file.role())) {
        subject.addPart(file.path(), file.role() == Role.SCF_LOG);
      }
    }
    return subject.build();
  }

  /** Reads an archived run. One that has no log yet still has its structure. */
  public static Subject of(Archive archive, RunRow run) {
    if (!hasLog(archive, run)) {
      return new SubjectBuilder("run " + run.id())
          .addStructure(archive.runs().structure(run))
          .build();
    }
    try (Unpacked files = Unpacked.of(archive, run)) {
      return of(Immigration.readOne(files.log()));
    }
  }

  static boolean hasLog(Archive archive, RunRow run) {
    return archive.files().of(run).stream()
        .anyMatch(file -> file.stored() && file.role().equals(ArchivedFile.LOG));
  }

  /** Without a log, a folder's curves are drawn, or else its one deck's structure. */
  private static Subject folder(Path folder, SubjectBuilder subject) {
    List<Path> files = files(folder, "");
    List<Path> data = files.stream().filter(file -> is(file, DATA)).toList();
    List<Path> decks = files.stream().filter(file -> is(file, Set.of(FileKind.D12))).toList();
    data = data.isEmpty() && decks.size() == 1 ? decks : data;
    if (data.isEmpty() || files.stream().anyMatch(file -> is(file, LOGS))) {
      return of(Immigration.readOne(folder));
    }
    data.forEach(file -> subject.addPart(file, false));
    return subject.build();
  }

  private static List<Run> logsBeside(Path file) {
    List<Run> runs = new ArrayList<>();
    Path folder = file.toAbsolutePath().getParent();
    try {
      for (Path other : folder == null ? List.<Path>of() : files(folder, nameOf(file))) {
        if (runs.size() < MOST_LOGS && is(other, LOGS) && Cryio.read(other) instanceof Run run) {
          runs.add(run);
        }
      }
    } catch (CryioException unreadable) {
      // The logs only lend labels; the picture is right without them.
      return runs;
    }
    return runs;
  }

  /** Returns a folder's files, first those whose names start most like this one. */
  private static List<Path> files(Path folder, String name) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(Files::isRegularFile)
          .sorted(
              Comparator.comparingInt((Path file) -> -sharedStart(nameOf(file), name))
                  .thenComparing(Path::toString))
          .limit(MOST_NEIGHBOURS)
          .toList();
    } catch (IOException e) {
      throw TextCodes.cannotRead(folder.toString(), e);
    } catch (UncheckedIOException e) {
      throw TextCodes.cannotRead(folder.toString(), new IOException(e.getMessage(), e));
    }
  }

  private static int sharedStart(String one, String other) {
    int length = 0;
    while (length < Math.min(one.length(), other.length())
        && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return length;
  }

  private static boolean is(Path file, Set<FileKind> kinds) {
    FileKind kind = kind(file);
    return kind != null && kinds.contains(kind);
  }

  private static @Nullable FileKind kind(Path file) {
    try (Input input = Input.open(file)) {
      return Recogniser.kind(input);
    } catch (CryioException unreadable) {
      return null;
    }
  }

  /** Returns the last part of a path, also where that is written as {@code .}. */
  public static String nameOf(Path path) {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return name == null ? path.toString() : name.toString();
  }
}
