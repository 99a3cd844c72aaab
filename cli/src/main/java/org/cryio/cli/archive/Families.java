package org.cryio.cli.archive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cryio.basis.BasisSet;
import org.cryio.basis.internal.BasisText;
import org.cryio.structure.Elements;
import org.cryio.text.Json;
import org.cryio.text.internal.DataNode;
import org.cryio.text.internal.DataReader;
import org.cryio.text.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Named families of basis sets, each with one set per element. */
public final class Families {
  /** A family, with its elements in the order of the periodic table. */
  public record Family(String name, String description, int count, List<String> elements) {}

  /** What an upload may do with sets and elements that are there already. */
  public record Rules(boolean stopIfExisting, boolean replace, boolean dryRun) {}

  /** How many distinct sets an upload found, and how many of them the archive lacked. */
  public record Upload(int found, int added, int replaced) {}

  /** One element's place in a family; the attributes are JSON. */
  record Member(String element, Node node, String attributes) {}

  private record Content(String element, String md5, String content) {}

  private record Attributes(@Nullable String filename, Map<String, @Nullable Object> header) {}

  private final Archive archive;
  private final Database database;

  Families(Archive archive) {
    this.archive = archive;
    database = archive.database;
  }

  /** Returns a set's node, which depends on its content alone. */
  static Node node(BasisSet set) {
    String summary = set.element() + ", " + Words.count(set.shells().size(), "shell");
    Content content = new Content(set.element(), set.md5(), set.content());
    return Node.of("basis_set", summary + (set.ecp() == null ? "" : ", ECP"), content);
  }

  /** Returns every family, in the order of the names. */
  public List<Family> all() {
    return database.query(
        "SELECT name, description, group_concat(element) FROM families"
            + " JOIN family_sets ON family = name GROUP BY name ORDER BY name",
        row -> {
          List<String> elements = new ArrayList<>(List.of(row.getString(3).split(",", -1)));
          elements.sort(Comparator.comparingInt(Families::number));
          return new Family(row.getString(1), row.getString(2), elements.size(), elements);
        });
  }

  /** Returns the family with this name, or refuses the name. */
  public Family get(String name) {
    List<Family> all = all();
    for (Family family : all) {
      if (family.name().equals(name)) {
        return family;
      }
    }
    String meant = Spelling.closest(name, all.stream().map(Family::name).toList());
    throw ArchiveCodes.NO_SUCH_FAMILY.refuse(
        "there is no basis family '"
            + name
            + "'"
            + (meant == null ? "" : "; did you mean '" + meant + "'?"));
  }

  /** Returns whether there is a family with this name. */
  public boolean has(String name) {
    return !database.numbers("SELECT 1 FROM families WHERE name = ?", name).isEmpty();
  }

  /** Returns a family's sets in the order of the periodic table, or refuses the name. */
  public List<BasisSet> sets(String name) {
    return members(get(name).name()).stream().map(member -> set(name, member)).toList();
  }

  /** Returns a family's sets for these elements, or refuses it, naming those that it lacks. */
  public List<BasisSet> sets(String name, Collection<String> elements) {
    List<String> held = get(name).elements();
    List<String> missing = elements.stream().distinct().filter(one -> !held.contains(one)).toList();
    if (!missing.isEmpty()) {
      throw ArchiveCodes.NO_SUCH_FAMILY.refuse(
          "the family '" + name + "' has no basis set for " + String.join(", ", missing));
    }
    return sets(name).stream().filter(set -> elements.contains(set.element())).toList();
  }

  /** Adds sets to a family, making it if need be. Stores all of them or none. */
  public Upload upload(
      String name, @Nullable String description, List<BasisSet> sets, Rules rules) {
    Collection<BasisSet> distinct = onePerElement(sets);
    return rules.dryRun()
        ? database.read(() -> judge(name, distinct, rules))
        : database.write(
            () -> {
              Upload upload = judge(name, distinct, rules);
              describe(name, description);
              for (BasisSet set : distinct) {
                String attributes = Json.compact(new Attributes(set.filename(), set.header()));
                put(name, new Member(set.element(), node(set), attributes));
              }
              return upload;
            });
  }

  private Upload judge(String name, Collection<BasisSet> sets, Rules rules) {
    Map<String, String> held = new LinkedHashMap<>();
    members(name).forEach(member -> held.put(member.element(), member.node().hash));
    List<String> known = new ArrayList<>();
    List<String> clashing = new ArrayList<>();
    for (BasisSet set : sets) {
      Node node = node(set);
      if (archive.nodes.has(node)) {
        known.add(set.element());
      }
      if (!held.getOrDefault(set.element(), node.hash).equals(node.hash)) {
        clashing.add(set.element());
      }
    }
    if (rules.stopIfExisting() && !known.isEmpty()) {
      throw ArchiveCodes.SET_EXISTS.refuse(
          "the archive already holds the same set for "
              + String.join(", ", known)
              + "; nothing was stored");
    } else if (!rules.replace() && !clashing.isEmpty()) {
      throw ArchiveCodes.FAMILY_CONFLICT.refuse(
          "the family '"
              + name
              + "' has another set for "
              + String.join(", ", clashing)
              + "; nothing was stored");
    }
    return new Upload(sets.size(), sets.size() - known.size(), clashing.size());
  }

  private static Collection<BasisSet> onePerElement(List<BasisSet> sets) {
    Map<String, BasisSet> byElement = new LinkedHashMap<>();
    for (BasisSet set : sets) {
      BasisSet earlier = byElement.putIfAbsent(set.element(), set);
      if (earlier != null && !earlier.content().equals(set.content())) {
        throw ArchiveCodes.FAMILY_CONFLICT.refuse(
            Objects.toString(set.filename(), ""),
            set.span().line(),
            "a second, different set for "
                + set.element()
                + "; the first is in "
                + Objects.toString(earlier.filename(), "the same input"));
      }
    }
    return byElement.values();
  }

  /** Removes a family. Sets that runs have used stay with those runs. */
  public void remove(String name) {
    database.change(
        () -> {
          List<Long> nodes =
              database.numbers("SELECT node FROM family_sets WHERE family = ?", get(name).name());
          database.update("DELETE FROM families WHERE name = ?", name);
          archive.nodes.dropUnused(nodes);
        });
  }

  /** Makes the family if it is new; a null description leaves the present one. */
  void describe(String name, @Nullable String description) {
    database.update(
        "INSERT INTO families VALUES (?1, coalesce(?2, ''))"
            + " ON CONFLICT DO UPDATE SET description = coalesce(?2, description)",
        name,
        description);
  }

  void put(String name, Member member) {
    List<Long> earlier =
        database.numbers(
            "SELECT node FROM family_sets WHERE family = ? AND element = ?",
            name,
            member.element());
    database.update(
        "INSERT OR REPLACE INTO family_sets VALUES (?,?,?,?)",
        name,
        member.element(),
        archive.nodes.put(member.node()),
        member.attributes());
    archive.nodes.dropUnused(earlier);
  }

  List<Member> members(String name) {
    return database
        .query(
            "SELECT "
                + Nodes.COLUMNS
                + ", element, attributes FROM family_sets"
                + " JOIN nodes n ON n.id = node WHERE family = ?",
            row -> new Member(row.getString(7), Nodes.read(row), row.getString(8)),
            name)
        .stream()
        .sorted(Comparator.comparingInt(member -> number(member.element())))
        .toList();
  }

  private static BasisSet set(String family, Member member) {
    DataNode attributes = DataReader.json(family, member.attributes());
    DataNode filename = attributes.find("filename");
    Map<String, @Nullable Object> header = new LinkedHashMap<>();
    attributes.get("header").fields().forEach((key, value) -> header.put(key, value.plain()));
    return BasisText.read(family, member.node().data().get("content").text())
        .get(0)
        .from(filename == null ? null : filename.text(), header);
  }

  private static int number(String element) {
    return Elements.number(element).orElse(0);
  }
}
