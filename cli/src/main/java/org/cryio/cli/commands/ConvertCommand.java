package org.cryio.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cryio.cli.Batch;
import org.cryio.cli.Batch.Answer;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.ManyPaths;
import org.cryio.convert.Conversion;
import org.cryio.convert.Converted;
import org.cryio.convert.Format;
import org.cryio.convert.internal.Sources;
import org.cryio.geometry.CellChoice;
import org.cryio.geometry.GeometryFile;
import org.cryio.run.internal.Recogniser;
import org.cryio.structure.Elements;
import org.cryio.structure.Kinds;
import org.cryio.text.CryioException;
import org.cryio.text.Diagnostic;
import org.cryio.text.FileKind;
import org.cryio.text.ReadOptions;
import org.cryio.text.Severity;
import org.cryio.text.internal.AtomicFiles;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    header = "Convert decks, geometries, logs and basis sets to another format.",
    description = {
      "  gui, cif, poscar, xyz   from a geometry file, a deck, or the last geometry of a log or run",
      "  d12, d3                 from such a deck, byte for byte, or its JSON or YAML; d12 from a log's echo",
      "  basis                   from a deck or its echo, or from CRYSTAL, Gaussian-94 or NWChem sets",
      "  json, yaml              from anything"
    },
    footer = {
      "  cryio convert pyrite.cif -o fort.34",
      "  cryio convert --to cif --out-dir cifs runs/*.out",
      "  cryio convert --to xyz --trajectory opt.out > path.xyz",
      "  cryio convert --to yaml job.d12",
      "  cryio convert --to basis --element Mg,O def2-svp.gbs"
    })
final class ConvertCommand extends CryioCommand {
  private record Result(String text, Supplier<byte[]> content, List<Diagnostic> warnings) {
    static Result of(Converted converted) {
      return new Result(converted.text(), converted::bytes, converted.warnings());
    }

    byte[] bytes() {
      return content.get();
    }
  }

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      parameterConsumer = ManyPaths.class,
      description = "Files, run folders or -.")
  List<String> paths;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "d12, d3, json, yaml, gui, cif, poscar, xyz or basis; by default what the name after -o shows.")
  @Nullable Format to;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this file instead of standard output.")
  @Nullable Path output;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write STEM.FORMAT there for each input.")
  @Nullable Path folder;

  @Option(
      names = "--structure",
      paramLabel = "FILE",
      description =
          "The structure that --kinds describe, or whose elements' basis sets are wanted.")
  @Nullable String structure;

  @Option(
      names = "--kinds",
      paramLabel = "FILE",
      description = "Replace the atom properties: spins, fixed atoms, ghosts and shell charges.")
  @Nullable String kinds;

  @Option(
      names = "--trajectory",
      description = "Write every optimisation step or frame (xyz, json, yaml).")
  boolean trajectory;

  @Mixin CellOptions cell;

  @Option(
      names = "--vacuum",
      paramLabel = "ANGSTROM",
      description = "The space between the copies of a molecule, polymer or slab.")
  @Nullable Double vacuum;

  @Option(
      names = {"-e", "--element", "--elements"},
      paramLabel = "SYMBOL",
      split = ",",
      description = "Write only these elements' basis sets.")
  List<String> elements = new ArrayList<>();

  @Option(
      names = "--jsonl",
      description = "Print one JSON object per input: its output or text, and warnings.")
  boolean jsonl;

  @Override
  protected int run(Console console) {
    Format format = format();
    checkOptions(format);
    Conversion conversion = conversion(format, console);
    Destinations destinations = destinations(format);
    ReadOptions options = ReadOptions.DEFAULTS.withTrajectory(trajectory);
    return Batch.run(
        console,
        paths,
        jsonl,
        path -> {
          Path file = destinations == null ? null : destinations.of(path);
          Result result = convert(console, path, conversion, format, options);
          if (file != null) {
            AtomicFiles.write(file, result.bytes());
          }
          return answer(path, file, result, format);
        });
  }

  private Result convert(
      Console console, String path, Conversion conversion, Format format, ReadOptions options) {
    boolean toDeck =
        (format == Format.D12 || format == Format.D3) && kinds == null && cell.block == null;
    if (!toDeck || Files.isDirectory(Path.of(path))) {
      return Result.of(conversion.apply(Companions.document(console, path, cell.block, options)));
    }
    try (Input input = console.open(path)) {
      FileKind kind = Recogniser.require(input);
      try {
        return Result.of(conversion.apply(Recogniser.read(input, kind, options)));
      } catch (CryioException mistakes) {
        if (input.isData() || kind != (format == Format.D12 ? FileKind.D12 : FileKind.D3)) {
          throw mistakes;
        }
        // A deck's bytes can be given back even where its meaning is in doubt.
        return new Result(
            input.text().text(),
            input.text()::bytes,
            mistakes.diagnostics().stream()
                .map(mistake -> mistake.withSeverity(Severity.WARNING))
                .toList());
      }
    }
  }

  private Answer answer(String path, @Nullable Path file, Result result, Format format) {
    List<Diagnostic> warnings = result.warnings().stream().map(note -> note.inFile(path)).toList();
    if (jsonl) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put(file == null ? "text" : "output", file == null ? result.text() : file);
      row.put("warnings", warnings);
      return Answer.json(path, row);
    } else if (file != null) {
      return Answer.text("").withMessages(warnings);
    }
    boolean stream = format == Format.YAML && paths.size() > 1;
    return (stream ? Answer.text("---\n" + result.text()) : Answer.bytes(result.bytes()))
        .withMessages(warnings);
  }

  private Format format() {
    if (to != null) {
      return to;
    }
    String name = output == null ? "" : Letters.lower(String.valueOf(output.getFileName()));
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "d12", "input" -> Format.D12;
      case "d3" -> Format.D3;
      case "json" -> Format.JSON;
      case "yaml", "yml" -> Format.YAML;
      case "gui", "34", "f34" -> Format.GUI;
      case "cif" -> Format.CIF;
      case "poscar", "contcar", "vasp" -> Format.POSCAR;
      case "xyz", "extxyz" -> Format.XYZ;
      case "basis" -> Format.BASIS;
      default -> throw usage("give --to d12, d3, json, yaml, gui, cif, poscar, xyz or basis");
    };
  }

  private void checkOptions(Format format) {
    boolean geometryOptions = cell.changesGeometry() || vacuum != null;
    boolean data = format == Format.JSON || format == Format.YAML;
    require(output == null || folder == null, "give -o or --out-dir, not both");
    require(output == null || paths.size() == 1, "-o takes one input; use --out-dir for several");
    require(output == null || !Files.isDirectory(output), output + " is a folder; use --out-dir");
    cell.check(this::usage);
    require(
        vacuum == null || (vacuum > 0 && vacuum < 1e4), "--vacuum must be above 0 and below 10000");
    require(
        vacuum == null || format != Format.GUI, "--vacuum does not apply to gui, which has no box");
    require(
        !trajectory || data || format == Format.XYZ, "--trajectory needs --to xyz, json or yaml");
    require(
        !trajectory || !geometryOptions,
        "--trajectory writes each step as it is, without the cell and symmetry options");
    require(
        !geometryOptions || !List.of(Format.D12, Format.D3, Format.BASIS).contains(format),
        "the cell and symmetry options do not apply to " + format.id());
    require(
        elements.isEmpty() || data || format == Format.BASIS,
        "--element needs --to basis, json or yaml");
    require(
        structure == null || kinds != null || format == Format.BASIS,
        "--structure needs --kinds, or --to basis");
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw usage(otherwise);
    }
  }

  private Conversion conversion(Format format, Console console) {
    Conversion conversion =
        Conversion.to(format).withElements(elements.stream().map(this::element).toList());
    conversion = trajectory ? conversion.withTrajectory() : conversion;
    CellChoice choice = cell.choice();
    conversion = choice == null ? conversion : conversion.withCell(choice);
    conversion = cell.noSymmetry ? conversion.withoutSymmetry() : conversion;
    conversion = cell.symprec == null ? conversion : conversion.withSymprec(cell.symprec);
    conversion = vacuum == null ? conversion : conversion.withVacuum(vacuum);
    conversion =
        cell.symmetry == null
            ? conversion
            : conversion.withSymmetry(Companions.symmetry(console, cell.symmetry));
    GeometryFile given = structure == null ? null : Companions.geometry(console, structure, null);
    Kinds data = kinds == null ? null : Companions.kinds(console, kinds, given);
    if (given != null) {
      conversion =
          conversion.withStructure(
              data == null ? given.structure() : Sources.withLabelsAsKinds(given, data));
    }
    return data == null ? conversion : conversion.withKinds(data);
  }

  private int element(String symbol) {
    return Elements.number(symbol.strip())
        .orElseThrow(() -> usage("'" + symbol + "' is no element's symbol"));
  }

  private @Nullable Destinations destinations(Format format) {
    List<String> others =
        Stream.of(structure, kinds, cell.symmetry).filter(Objects::nonNull).toList();
    Path file = Output.file(output);
    Path directory = folder;
    if (directory != null) {
      return new Destinations(
          paths, others, path -> directory.resolve(Destinations.stem(path) + "." + format.id()));
    }
    return file == null ? null : new Destinations(paths, others, path -> file);
  }
}
