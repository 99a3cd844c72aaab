package org.cryio.cli.archive;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cryio.basis.BasisSet;
import org.cryio.cli.archive.Link.Direction;
import org.cryio.cli.archive.RunFiles.Copy;
import org.cryio.output.Header;
import org.cryio.output.Log;
import org.cryio.output.Results;
import org.cryio.run.FoundRun;
import org.cryio.run.Outcome;
import org.cryio.run.Run;
import org.cryio.run.RunFile;
import org.cryio.run.RunInputs;
import org.cryio.run.Skipped;
import org.cryio.structure.Structure;
import org.cryio.text.CryioException;
import org.cryio.text.Json;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Letters;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;

/**
 * Turns a run that was read from disk into nodes, links and stored files. Safe from many threads.
 */
public final class Intake {
  /** The key, in a run's record, of the notes on how its inputs were rebuilt. */
  static final String INPUT_NOTES = "input_notes";

  private static final Pattern LOG_ENDING =
      Pattern.compile("(?i)(?<=.)(\\.(out|log|output|txt))?(\\.(gz|bz2|xz))?$");
  private static final Pattern GENERIC_STEM =
      Pattern.compile("(?i)main|out|output|crystal|stdout|log|job|run|input|slurm-\\d+");

  private record Program(String program, int version, @Nullable String subversion) {}

  private Intake() {}

  /** Stores a run's files as {@code copy} says, and returns all that is to be kept of it. */
  public static RunContent content(Archive archive, FoundRun found, Copy copy) {
    return content(archive, found, copy, unreadable -> {});
  }

  /** A file other than the log that cannot be read is reported and left out. */
  static RunContent content(Archive archive, FoundRun found, Copy copy, Consumer<Skipped> skipped) {
    List<ArchivedFile> files = files(archive, found, copy, skipped);
    LocalDateTime written =
        LocalDateTime.ofInstant(files.get(0).modified(), ZoneId.systemDefault());
    String source = found.log().toAbsolutePath().toString();
    return new RunContent(source, facts(found, written), links(found), files);
  }

  static List<Link> links(FoundRun found) {
    List<Link> links = new ArrayList<>(inputs(found.inputs()));
    Log log = found.run().log();
    Header header = log == null ? null : log.results().header();
    if (header != null && header.crystalVersion() != null) {
      links.add(Link.input(Link.CODE, code(header, header.crystalVersion())));
    }
    links.addAll(outputs(found.run(), found.inputs().notes()));
    return links;
  }

  /** Returns the links to a run's inputs, other than its code. */
  public static List<Link> inputs(RunInputs inputs) {
    List<Link> links = new ArrayList<>();
    if (inputs.parameters() != null) {
      Map<String, @Nullable Object> parameters = Json.fields(inputs.parameters());
      parameters.remove("kind");
      Object tree = parameters.getOrDefault("parameters", parameters);
      Object title = tree instanceof Map<?, ?> map ? map.get("title") : null;
      String summary = title instanceof String text && !text.isBlank() ? text.strip() : "untitled";
      links.add(
          Link.input(
              Link.PARAMETERS,
              Node.of(Link.PARAMETERS, summary, tree == null ? parameters : tree)));
    }
    if (inputs.structure() != null) {
      links.add(Link.input(Link.STRUCTURE, Node.of(inputs.structure())));
    }
    if (inputs.symmetry() != null) {
      links.add(Link.input(Link.SYMMETRY, SymmetrySteps.node(inputs.symmetry())));
    }
    if (inputs.kinds() != null) {
      String names = Words.clipped(String.join(" ", inputs.kinds().names()), 60);
      links.add(Link.input(Link.KINDS, Node.of(Link.KINDS, names, inputs.kinds())));
    }
    Set<String> names = new HashSet<>();
    for (BasisSet set : inputs.basisSets()) {
      String name =
          names.add(set.element()) ? set.element() : set.element() + set.conventionalNumber();
      links.add(new Link(Direction.INPUT, Link.BASIS_SETS, name, Families.node(set)));
    }
    return links;
  }

  /** Returns a short name for a run: its log's, or its folder's where the log's says nothing. */
  static String label(Path log) {
    String stem = LOG_ENDING.matcher(String.valueOf(log.getFileName())).replaceFirst("");
    Path folder = log.getParent();
    boolean generic = GENERIC_STEM.matcher(stem).matches();
    return generic && folder != null && folder.getFileName() != null
        ? folder.getFileName().toString()
        : stem;
  }

  /** Returns a name such as {@code CRYSTAL17 1.0.1}. */
  static String programName(Header header) {
    Integer version = header.crystalVersion();
    String name = "CRYSTAL" + (version == null ? "" : version < 10 ? "0" + version : version);
    name += header.crystalSubversion() == null ? "" : " " + header.crystalSubversion();
    return header.program() == Header.Program.CRYSTAL ? name : name + " " + word(header.program());
  }

  private static Node code(Header header, int version) {
    Program program = new Program(word(header.program()), version, header.crystalSubversion());
    return Node.of(Link.CODE, programName(header), program);
  }

  private static List<Link> outputs(Run run, List<String> inputNotes) {
    Map<String, @Nullable Object> fields = Json.fields(run);
    List<Link> links = new ArrayList<>();
    Object results = fields.remove(Link.RESULTS);
    if (results != null) {
      Double energy = run.energy();
      String summary = energy == null ? "no energy" : Decimals.fixed(energy, 6) + " eV";
      boolean synthetic = run.log() != null && run.log().results().synthetic();
      summary = synthetic ? "SYNTHETIC " + summary : summary;
      links.add(Link.output(Link.RESULTS, Node.of(Link.RESULTS, summary, results)));
    }
    if (fields.remove(Link.STRUCTURE) instanceof Structure last) {
      links.add(Link.output(Link.STRUCTURE, Node.of(last)));
    }
    if (fields.remove(Link.SYMMETRY) != null && run.symmetry() != null) {
      links.add(Link.output(Link.SYMMETRY, SymmetrySteps.node(run.symmetry())));
    }
    if (fields.get(Link.OPTIMISATION) instanceof Collection<?> steps && !steps.isEmpty()) {
      fields.remove(Link.OPTIMISATION);
      String summary = Words.count(steps.size(), "step");
      links.add(Link.output(Link.OPTIMISATION, Node.of(Link.OPTIMISATION, summary, steps)));
    }
    if (fields.remove("initial_structure") instanceof Structure first) {
      links.add(new Link(Direction.DETAIL, "initial_structure", "", Node.of(first)));
    }
    fields.put(INPUT_NOTES, inputNotes);
    links.add(new Link(Direction.DETAIL, Link.RECORD, "", Node.of(Link.RECORD, "", fields)));
    return links;
  }

  /** Where the log gives no date, the time at which it was written stands in. */
  static Facts facts(FoundRun found, @Nullable LocalDateTime written) {
    Run run = found.run();
    Outcome outcome = run.outcome();
    Structure structure = run.structure() != null ? run.structure() : found.inputs().structure();
    Results results = run.log() == null ? null : run.log().results();
    LocalDateTime started = results == null ? null : results.header().started();
    LocalDateTime date = started != null ? started : written;
    Double energy = run.energy();
    return new Facts(
        outcome.exitCode(),
        outcome.exitMessage(),
        String.valueOf(Json.tree(outcome.cause())),
        energy != null && Double.isFinite(energy) ? energy : null,
        structure == null ? null : structure.formula(),
        results == null ? null : results.header().title(),
        results == null ? null : results.method().functional(),
        results == null ? null : word(results.runType()),
        date == null ? null : Times.local(date),
        results != null && results.synthetic());
  }

  private static List<ArchivedFile> files(
      Archive archive, FoundRun found, Copy copy, Consumer<Skipped> skipped) {
    Path log = found.log().toAbsolutePath();
    List<ArchivedFile> files = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (RunFile file : found.files()) {
      Path path = file.path().toAbsolutePath();
      String name = name(log, path);
      while (!names.add(name)) {
        name = "parent/" + name;
      }
      String role = word(file.role());
      ArchivedFile known = archive.files().unchanged(log, path);
      try {
        files.add(
            known != null && (known.stored() || copy != Copy.ALL)
                ? known.as(name, role, file.evidence(), known.stored())
                : archive.files().take(path, name, role, file.evidence(), copy));
      } catch (CryioException e) {
        if (path.equals(log) || !e.diagnostic().code().equals(TextCodes.CANNOT_READ.id())) {
          throw e;
        }
        skipped.accept(new Skipped(path, Skipped.Reason.UNREADABLE, e.diagnostic().message()));
      }
    }
    return files;
  }

  /** A file from above the log's folder goes beside the log. */
  private static String name(Path log, Path file) {
    StringJoiner name = new StringJoiner("/");
    for (Path part : log.resolveSibling("").normalize().relativize(file.normalize())) {
      if (!part.toString().equals("..")) {
        name.add(part.toString());
      }
    }
    return name.toString();
  }

  private static String word(Enum<?> constant) {
    return Letters.lower(constant.name());
  }
}
