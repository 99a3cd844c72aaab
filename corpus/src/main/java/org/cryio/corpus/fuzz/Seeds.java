package org.cryio.corpus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cryio.convert.Conversion;
import org.cryio.convert.Format;
import org.cryio.corpus.bench.GeneratedDecks;
import org.cryio.corpus.bench.Sample;
import org.cryio.run.internal.Recogniser;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.symmetry.internal.Triplets;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;

/**
 * Gathers the first inputs of every target: the examples, generated files, the text blocks of the
 * tests, and each of those converted to every format. Arguments: the checkout, and the folder that
 * gets a sub-folder for each target.
 */
public final class Seeds {
  private static final Pattern TEXT_BLOCK = Pattern.compile("\"\"\"\n(.*?)\"\"\"", Pattern.DOTALL);

  /** Makes a log of the sections that the log parser's tests hold. */
  private static final String BANNER =
      " *   CRYSTAL23   *\n EEEEEEEEEE STARTING  DATE 01 02 2024 TIME 10:00:00.0\n synthetic\n\n";

  private final Path folder;

  private Seeds(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    Seeds seeds = new Seeds(Path.of(arguments[1]));
    for (String text : texts(Path.of(arguments[0]))) {
      seeds.addWithConversions(text);
    }
    for (SpaceGroup group : SpaceGroup.settings()) {
      String triplet = Triplets.format(group.operations().get(group.operations().size() - 1));
      for (String text :
          List.of(group.hallSymbol(), group.fullSymbol(), group.toString(), triplet)) {
        seeds.write(Target.NOTATION, text);
      }
    }
  }

  private static List<String> texts(Path root) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path example : files(root.resolve("corpus/examples"))) {
      texts.add(new String(Files.readAllBytes(example), UTF_8));
    }
    for (Path test : files(root.resolve("formats/src/test/java"))) {
      String start = test.toString().contains("/cryio/output/") ? BANNER : "";
      TEXT_BLOCK
          .matcher(Files.readString(test))
          .results()
          .forEach(block -> texts.add(start + block.group(1).stripIndent()));
    }
    for (Sample sample : Sample.values()) {
      texts.add(sample.text(2));
    }
    for (int n = 0; n < 20; n++) {
      texts.add(GeneratedDecks.ordinary(n));
    }
    return texts;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private void addWithConversions(String text) throws IOException {
    add(text);
    Document document =
        Laws.unlessRefused(
            () -> Recogniser.read(Laws.open(text.getBytes(UTF_8)), ReadOptions.DEFAULTS));
    if (document == null) {
      return;
    }
    for (Format format : Format.values()) {
      String converted = Laws.unlessRefused(() -> Conversion.to(format).apply(document).text());
      if (converted != null) {
        add(converted);
      }
    }
  }

  private void add(String text) throws IOException {
    Target target = Laws.unlessRefused(() -> Target.of(Laws.open(text.getBytes(UTF_8))));
    if (target != null) {
      write(target, text);
    }
  }

  private void write(Target target, String text) throws IOException {
    Path seeds = Files.createDirectories(folder.resolve(target.name().toLowerCase(Locale.ROOT)));
    Files.writeString(seeds.resolve("seed-" + Integer.toHexString(text.hashCode())), text);
  }
}
