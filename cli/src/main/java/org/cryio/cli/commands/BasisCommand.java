package org.cryio.cli.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cryio.basis.BasisFile;
import org.cryio.basis.BasisSet;
import org.cryio.cli.Console;
import org.cryio.cli.CryioCommand;
import org.cryio.cli.TextTable;
import org.cryio.cli.archive.Archive;
import org.cryio.cli.archive.ArchiveOption;
import org.cryio.cli.archive.Families.Family;
import org.cryio.geometry.HasGeometry;
import org.cryio.structure.Atom;
import org.cryio.text.Document;
import org.cryio.text.ReadOptions;
import org.cryio.text.internal.TextCodes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "basis",
    header = "Keep families of basis sets, one set per element, in the archive.",
    footer = {
      "  cryio basis upload --path sets/pob --name pob-tzvp",
      "  cryio basis list --element Ni --element O",
      "  cryio basis show pob-tzvp --structure nio.cif"
    },
    subcommands = {
      BasisUpload.class,
      BasisCommand.ListFamilies.class,
      BasisCommand.Show.class,
      BasisCommand.Remove.class
    })
final class BasisCommand extends CryioCommand {
  @Command(
      name = "list",
      header = "List the families.",
      footer = "  cryio basis list --element Ni --element O")
  static final class ListFamilies extends CryioCommand {
    @Option(
        names = {"-e", "--element", "--elements"},
        paramLabel = "SYMBOL",
        split = ",",
        description = "Keep the families that hold this element; repeat it to ask for several.")
    List<String> elements = new ArrayList<>();

    @Option(names = "--jsonl", description = "Print one JSON object per family.")
    boolean jsonl;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      List<String> wanted = elements.stream().map(e -> RunFilters.symbol(e, this::usage)).toList();
      List<Family> families;
      try (Archive archive = where.open(console)) {
        families =
            archive.families().all().stream()
                .filter(f -> f.elements().containsAll(wanted))
                .toList();
      }
      if (jsonl) {
        families.forEach(console::printJson);
      } else if (families.isEmpty()) {
        console.err().println("No families found; `cryio basis upload` adds one.");
      } else {
        TextTable table = new TextTable().add("NAME", "SETS", "DESCRIPTION", "ELEMENTS");
        for (Family family : families) {
          table.add(
              family.name(),
              Integer.toString(family.count()),
              family.description(),
              String.join(" ", family.elements()));
        }
        console.out().print(table.render(""));
      }
      return OK;
    }
  }

  @Command(
      name = "show",
      header = "Show a family's sets.",
      footer = {
        "  cryio basis show pob-tzvp",
        "  cryio basis show pob-tzvp --structure nio.cif --content > nio.basis"
      })
  static final class Show extends CryioCommand {
    @Parameters(paramLabel = "NAME", description = "The family.")
    String name;

    @Option(
        names = "--structure",
        paramLabel = "FILE",
        description = "Keep the sets for this structure's elements.")
    @Nullable String structure;

    @Option(names = "--content", description = "Print the sets as a basis file.")
    boolean content;

    @Option(names = "--jsonl", description = "Print one JSON object, with basis_sets.")
    boolean jsonl;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      if (content && jsonl) {
        throw usage("choose one of --content and --jsonl");
      }
      Family family;
      List<BasisSet> sets;
      try (Archive archive = where.open(console)) {
        family = archive.families().get(name);
        sets =
            archive
                .families()
                .sets(name, structure == null ? family.elements() : elements(console, structure));
      }
      if (jsonl) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", family.name());
        fields.put("description", family.description());
        fields.put("basis_sets", sets);
        console.printJson(fields);
      } else {
        console.out().print(content ? new BasisFile(sets, List.of()).text() : text(family, sets));
      }
      return OK;
    }

    private static List<String> elements(Console console, String file) {
      Document document = console.read(file, ReadOptions.DEFAULTS);
      if (document instanceof HasGeometry geometry && geometry.structure() != null) {
        return geometry.structure().atoms().stream().map(Atom::symbol).distinct().toList();
      }
      throw TextCodes.WRONG_KIND.refuse(
          file, 0, "this " + document.kind().description() + " gives no structure");
    }

    private static String text(Family family, List<BasisSet> sets) {
      TextTable table = new TextTable().add("ELEMENT", "TYPE", "SHELLS", "ORBITALS", "MD5", "FILE");
      for (BasisSet set : sets) {
        table.add(
            set.element(),
            set.basisType(),
            Integer.toString(set.shells().size()),
            Integer.toString(set.orbitals()),
            set.md5(),
            Objects.toString(set.filename(), "-"));
      }
      String about = family.description().isEmpty() ? "" : ": " + family.description();
      return TextTable.printable(family.name() + about) + "\n" + table.render("  ");
    }
  }

  @Command(
      name = "remove",
      header = "Remove a family. Runs keep the sets that they used.",
      footer = "  cryio basis remove pob-tzvp")
  static final class Remove extends CryioCommand {
    @Parameters(paramLabel = "NAME", description = "The family.")
    String name;

    @Mixin ArchiveOption where;

    @Override
    protected int run(Console console) {
      try (Archive archive = where.open(console)) {
        archive.families().remove(name);
      }
      console.out().println(TextTable.printable("Removed the family '" + name + "'."));
      return OK;
    }
  }
}
