package org.cryio.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.report.Picture;
import org.cryio.cli.report.Plot;
import org.cryio.cli.report.PlotOptions;
import org.cryio.cli.report.ReportCodes;
import org.cryio.cli.report.Subject;
import org.cryio.cli.report.Subjects;
import org.cryio.cli.report.scene.Png;
import org.cryio.cli.report.scene.RichText;
import org.cryio.cli.report.scene.Scene;
import org.cryio.cli.report.scene.Svg;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    header = "Draw convergence, structures, bands, densities of states and spectra.",
    description = {
      "Draws the natural picture of a file, a run folder or an archived run, as SVG or PNG.",
      "Without -o it writes NAME.WHAT.svg in the current folder, and prints that name."
    },
    footer = {
      "  cryio plot job.out",
      "  cryio plot BAND.DAT --range=-6,10 --labels G,X,W,L,G -o bands.png --csv",
      "  cryio plot 17 --what structure --repeat 2,2,2 --rotate 10,30"
    })
final class PlotCommand extends CryioCommand {
  enum Format {
    SVG,
    PNG,
    CSV;

    String extension() {
      return "." + Letters.lower(name());
    }
  }

  private static final String STDOUT = "-";
  private static final long MOST_PIXELS = 30_000_000;

  @Parameters(
      paramLabel = "FILE|ID",
      description = "Files, run folders, ids of archived runs, or -.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--what",
      paramLabel = "KIND",
      description =
          "scf, optimisation, structure, bands, dos, bands-dos, ir, raman, phonons, phonon-dos, eos, map or populations.")
  @Nullable String what;

  @Option(names = "--list", description = "Name the pictures that each input can give.")
  boolean list;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write: .svg, .png or .csv; - for standard output.")
  @Nullable String output;

  @Option(names = "--out-dir", paramLabel = "DIR", description = "The folder for NAME.WHAT.svg.")
  @Nullable Path folder;

  @Option(
      names = "--format",
      paramLabel = "svg|png",
      description = "Where no file name says (default: svg).")
  @Nullable Format format;

  @Option(
      names = "--csv",
      arity = "0..1",
      fallbackValue = "",
      paramLabel = "FILE.csv",
      description = "Write the numbers too: beside the picture, or to this file, or to -.")
  @Nullable String csv;

  @Mixin PlotChoices choices;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The title; an empty one leaves the heading out.")
  @Nullable String title;

  @Option(
      names = "--size",
      paramLabel = "WIDTH[xHEIGHT]",
      description = "In pixels at 96 dpi (default: 600).")
  String size = Integer.toString(Picture.WIDTH);

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "The resolution of a PNG (default: 300).")
  int dpi = 300;

  @Option(
      names = "--jsonl",
      description = "Print one JSON object per input: its files, and warnings.")
  boolean jsonl;

  @Mixin ArchiveOption archive;

  @Override
  protected int run(Console console) {
    // In `--csv job.out` the word is the input, and must not be written over.
    if (csv != null && !csv.isEmpty() && !csv.equals(STDOUT) && formatOf(csv) != Format.CSV) {
      inputs.add(csv);
      csv = "";
    }
    checkUsage();
    PlotOptions options = choices.options();
    Plot wanted =
        what == null
            ? null
            : Plot.named(what)
                .orElseThrow(() -> usage("--what takes one of " + ids(List.of(Plot.values()))));
    Map<String, String> stems = stems();
    return Batch.run(
        console,
        inputs.stream().distinct().toList(),
        jsonl,
        input -> {
          Subject subject = read(input, console);
          if (list) {
            List<Plot> plots = Plot.available(subject);
            Map<String, Object> row = Map.of("available", plots.stream().map(Plot::id).toList());
            return answer(input, subject, row, Answer.text(input + ": " + ids(plots) + "\n"));
          }
          Plot plot = wanted == null ? natural(subject) : wanted;
          return draw(input, subject, plot, options, stems.getOrDefault(input, input));
        });
  }

  private Answer answer(String input, Subject subject, Map<String, Object> fields, Answer plain) {
    if (!jsonl) {
      return plain.withMessages(subject.warnings());
    }
    Map<String, Object> row = new LinkedHashMap<>(fields);
    row.put("warnings", subject.warnings());
    return Answer.json(input, row);
  }

  private void checkUsage() {
    if (inputs.isEmpty()) {
      throw usage("a file, a run folder or a run's id is needed");
    } else if (inputs.size() > 1 && (output != null || (csv != null && !csv.isEmpty()))) {
      throw usage("one named file cannot hold several inputs' plots; use --out-dir");
    } else if (output != null && folder != null) {
      throw usage("give either -o or --out-dir");
    } else if (jsonl && (STDOUT.equals(output) || STDOUT.equals(csv))) {
      throw usage("with --jsonl, the picture and the numbers need files");
    } else if (STDOUT.equals(output) && csv != null && (csv.isEmpty() || csv.equals(STDOUT))) {
      throw usage("with -o -, --csv needs a file");
    } else if (output != null
        && !output.equals(STDOUT)
        && format == null
        && formatOf(output) == null) {
      throw usage("-o takes a name that ends in .svg, .png or .csv");
    } else if (output != null
        && format != null
        && formatOf(output) != null
        && formatOf(output) != format) {
      throw usage("--format and the name after -o disagree");
    } else if (!size.matches("([3-9]\\d\\d|[1-3]\\d{3})(x([2-9]\\d\\d|[1-3]\\d{3}))?")) {
      throw usage(
          "--size takes a width from 300 and a height from 200, below 4000, such as 600x400");
    } else if (dpi < 24 || dpi > 2400) {
      throw usage("--dpi takes 24 to 2400");
    }
  }

  private static @Nullable Format formatOf(String file) {
    String name = Letters.lower(file);
    return List.of(Format.values()).stream()
        .filter(one -> name.endsWith(one.extension()))
        .findFirst()
        .orElse(null);
  }

  private static String ids(List<Plot> plots) {
    return plots.isEmpty()
        ? "nothing"
        : plots.stream().map(Plot::id).collect(Collectors.joining(", "));
  }

  private static boolean isId(String input) {
    return input.matches("\\d{1,18}|[0-9a-fA-F-]{8,36}") && !Files.exists(Path.of(input));
  }

  /** Inputs of one name, such as each run's main.out, get numbers so that none is written over. */
  private Map<String, String> stems() {
    Map<String, String> stems = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (String input : inputs.stream().distinct().toList()) {
      String name =
          input.equals(Console.STDIN)
              ? "stdin"
              : isId(input) ? "run-" + input : Subjects.nameOf(Path.of(input));
      String stem =
          name.replaceFirst("\\.(gz|bz2|xz)$", "").replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", "");
      String unique = stem;
      for (int number = 2; !taken.add(Letters.lower(unique)); number++) {
        unique = stem + "-" + number;
      }
      stems.put(input, unique);
    }
    return stems;
  }

  private Subject read(String input, Console console) {
    if (!isId(input)) {
      return Subjects.read(input, console);
    }
    try (Archive opened = archive.open(console)) {
      return Subjects.of(opened, opened.runs().get(input));
    }
  }

  private static Plot natural(Subject subject) {
    return Plot.available(subject).stream()
        .findFirst()
        .orElseThrow(
            () ->
                ReportCodes.NOTHING_TO_PLOT.refuse(
                    "there is no structure, convergence, spectrum or curve here"));
  }

  private Answer draw(String input, Subject subject, Plot plot, PlotOptions options, String stem) {
    Picture picture = plot.of(subject, options);
    Format named = output == null ? null : formatOf(output);
    Format chosen = named != null ? named : format != null ? format : Format.SVG;
    String base =
        (folder == null ? Path.of("") : folder).resolve(stem + "." + plot.id()).toString();
    Map<String, byte[]> files = new LinkedHashMap<>();
    if (output != null || !STDOUT.equals(csv)) {
      files.put(
          output != null ? output : base + chosen.extension(),
          bytes(picture, plot, subject, chosen));
    }
    if (csv != null) {
      String beside =
          (output == null ? base : output.replaceFirst("(?i)\\.(svg|png|csv)$", "")) + ".csv";
      files.put(csv.isEmpty() ? beside : csv, bytes(picture, plot, subject, Format.CSV));
    }
    byte[] printed = files.remove(STDOUT);
    files.forEach((file, content) -> AtomicFiles.write(Path.of(file), content));
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("what", plot.id());
    row.put("outputs", List.copyOf(files.keySet()));
    String names = String.join("\n", files.keySet()) + "\n";
    return answer(
        input, subject, row, printed != null ? Answer.bytes(printed) : Answer.text(names));
  }

  private byte[] bytes(Picture picture, Plot plot, Subject subject, Format chosen) {
    if (chosen == Format.CSV) {
      return picture.csv(subject.synthetic()).getBytes(UTF_8);
    }
    String[] sides = (size + "x0").split("x", -1);
    Scene scene =
        picture.scene(
            title == null ? plot.title(subject) : RichText.literal(title).strip(),
            subject.synthetic(),
            Integer.parseInt(sides[0]),
            Integer.parseInt(sides[1]));
    if (chosen == Format.SVG) {
      return Svg.of(scene).getBytes(UTF_8);
    } else if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      throw ReportCodes.NO_FONTS.refuse(
          "cannot write PNG: this Java runtime lacks the module java.desktop");
    } else if (scene.width() * scene.height() * Math.pow(dpi / Png.PIXELS_PER_INCH, 2)
        > MOST_PIXELS) {
      throw ReportCodes.PLOT_OPTION.refuse(
          "the PNG would have more than 30 million pixels; lower --dpi or --size");
    }
    return Png.of(scene, dpi);
  }
}
