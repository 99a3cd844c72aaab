package org.cryio.cli.commands;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.ManyPaths;
import org.cryio.parameters.Edits;
import org.cryio.parameters.internal.DeckFormat;
import org.cryio.parameters.internal.SpliceableFile;
import org.cryio.run.internal.Recogniser;
import org.cryio.text.CryioException;
import org.cryio.text.FileKind;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.DataReader;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.TextCodes;
import org.cryio.text.internal.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "edit",
    header = "Change keywords in .d12 and .d3 decks, and leave every other byte as it is.",
    description = {
      "A KEY is a dotted parameter key, as `cryio parse` and `cryio schema parameters` show them. A missing keyword or sub-block is added in its place. Keys are unset first, and then set in the order given. With no other option, one deck is printed."
    },
    footer = {
      "  cryio edit *.d12 --set scf.numerical.FMIXING=70 --diff",
      "  cryio edit *.d12 --set 'scf.k_points=[8,8]' --unset scf.GUESSP --in-place",
      "  cryio edit job.d12 --set scf.dft.xc=PBE0 --out-dir pbe0",
      "  cryio edit dos.d3 --set properties.DOSS.NPT=2000 --in-place"
    })
final class EditCommand extends CryioCommand {
  private static final int CONTEXT_LINES = 3;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      parameterConsumer = ManyPaths.class,
      description = "Decks, or -.")
  List<String> files;

  @Option(
      names = "--set",
      paramLabel = "KEY=JSON",
      description = "Set a key. Plain text needs no JSON quotes.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--unset", paramLabel = "KEY", description = "Remove a key, if it is there.")
  List<String> removals = new ArrayList<>();

  @Option(
      names = {"-i", "--in-place"},
      description = "Replace each deck that changes.")
  boolean inPlace;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this file instead of standard output.")
  @Nullable Path output;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write each deck there, under its own name.")
  @Nullable Path outDir;

  @Option(names = "--diff", description = "Show the changes as a unified diff, and write nothing.")
  boolean diff;

  @Option(names = "--jsonl", description = "Print one JSON object per deck.")
  boolean jsonl;

  private final AtomicInteger changedDecks = new AtomicInteger();

  @Override
  protected int run(Console console) {
    Edits edits = edits();
    checkDestination();
    int status = Batch.run(console, files, jsonl, file -> edit(console, file, edits));
    if (writes() && !jsonl) {
      console
          .err()
          .println(
              "Changed "
                  + changedDecks.get()
                  + " of "
                  + files.size()
                  + (files.size() == 1 ? " deck." : " decks."));
    }
    return status;
  }

  private boolean writes() {
    return !diff && (inPlace || outDir != null || Output.file(output) != null);
  }

  private Edits edits() {
    Edits edits = Edits.NONE;
    for (String key : removals) {
      edits = edits.unset(key.strip());
    }
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw usage(
            "--set takes KEY=JSON, such as scf.numerical.FMIXING=70, not '" + setting + "'");
      }
      String key = setting.substring(0, equals).strip();
      edits = edits.set(key, value(key, setting.substring(equals + 1).strip()));
    }
    if (edits.changes().isEmpty()) {
      throw usage("give at least one --set or --unset");
    }
    return edits;
  }

  /** Shells take quotes away, so text and lists of words may come without them. */
  private @Nullable Object value(String key, String text) {
    if (key.equals("title") && !text.startsWith("\"")) {
      return text;
    }
    try {
      return DataReader.json("", text).plain();
    } catch (CryioException notJson) {
      if (!text.matches("(?s)[\\[{\"].*")) {
        return Double.isNaN(Fortran.real(text)) ? text : (Object) Fortran.real(text);
      }
      try {
        return DataReader.yaml("", text).plain();
      } catch (CryioException notYaml) {
        throw usage("the value of " + key + " is " + notJson.diagnostic().message());
      }
    }
  }

  private void checkDestination() {
    if (inPlace && outDir != null) {
      throw usage("--in-place and --out-dir exclude each other");
    } else if (output != null && (inPlace || outDir != null || files.size() > 1)) {
      throw usage("-o takes one deck, and neither --in-place nor --out-dir");
    } else if (writes() && output == null && files.contains(Console.STDIN)) {
      throw usage(
          "standard input has no file to write; leave out --in-place and --out-dir to print the deck");
    } else if (!writes() && !diff && !jsonl && files.size() > 1) {
      throw usage("several decks need --in-place, --out-dir or --diff");
    }
    Map<Path, String> sources = new HashMap<>();
    for (String file : writes() && outDir != null ? files : List.<String>of()) {
      String other = sources.put(target(file), file);
      if (other != null && !other.equals(file)) {
        throw usage(other + " and " + file + " would both be written to " + target(file));
      }
    }
  }

  private Path target(String file) {
    Path path = output != null ? output : Path.of(file);
    return outDir == null || path.getFileName() == null ? path : outDir.resolve(path.getFileName());
  }

  private Answer edit(Console console, String file, Edits edits) {
    SpliceableFile deck = read(console, file);
    return edit(console, file, deck, edits).withMessages(DeckFormat.doubts(deck));
  }

  private Answer edit(Console console, String file, SpliceableFile deck, Edits edits) {
    TextFile result = ((SpliceableFile) deck.edit(edits)).file();
    boolean changed = !result.text().equals(deck.text());
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("changed", changed);
    if (diff) {
      String lines = unifiedDiff(file, deck.text(), result.text());
      row.put("diff", lines);
      return jsonl ? Answer.json(file, row) : Answer.text(coloured(console, lines));
    } else if (!writes()) {
      row.put("text", result.text());
      return jsonl ? Answer.json(file, row) : Answer.bytes(result.bytes());
    }
    if (changed || !inPlace) {
      AtomicFiles.write(target(file), output == null ? result.savedBytes() : result.bytes());
      row.put("output", target(file));
    }
    changedDecks.addAndGet(changed ? 1 : 0);
    return jsonl ? Answer.json(file, row) : Answer.text("");
  }

  private static SpliceableFile read(Console console, String file) {
    try (Input input = console.open(file)) {
      FileKind kind = Recogniser.require(input);
      if (input.isData() || (kind != FileKind.D12 && kind != FileKind.D3)) {
        String found = input.isData() ? "JSON or YAML" : "a " + kind.description();
        throw TextCodes.WRONG_KIND.refuse(
            file, 0, "edit changes .d12 and .d3 decks, and this is " + found);
      }
      return (SpliceableFile) DeckFormat.read(input, kind);
    }
  }

  /** Lines keep a CR, and a last one its lack of an end, so that `patch` takes the diff. */
  private static String unifiedDiff(String file, String before, String after) {
    List<String> old = diffLines(before);
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            file, file, old, DiffUtils.diff(old, diffLines(after)), CONTEXT_LINES);
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }

  private static List<String> diffLines(String text) {
    List<String> lines =
        new ArrayList<>(List.of(text.split(text.contains("\n") ? "\n" : "\r", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }

  private static String coloured(Console console, String diff) {
    if (!console.colour()) {
      return diff;
    }
    StringBuilder out = new StringBuilder();
    diff.lines()
        .forEach(
            line -> {
              Console.Style style =
                  line.startsWith("+")
                      ? Console.Style.GREEN
                      : line.startsWith("-")
                          ? Console.Style.RED
                          : line.startsWith("@") ? Console.Style.CYAN : null;
              out.append(style == null ? line : console.paint(style, line)).append('\n');
            });
    return out.toString();
  }
}
