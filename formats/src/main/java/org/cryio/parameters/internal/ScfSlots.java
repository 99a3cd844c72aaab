package org.cryio.parameters.internal;

import static java.util.Objects.requireNonNull;
import static org.cryio.parameters.internal.KeywordSchemas.described;
import static org.cryio.parameters.internal.KeywordSchemas.pairs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.deck.Value;
import org.cryio.deck.internal.Definition;
import org.cryio.deck.internal.Definitions;
import org.jspecify.annotations.Nullable;

/** The keys of {@code scf} whose values have a shape of their own. */
final class ScfSlots {
  private ScfSlots() {}

  /** {@code single}: the Hamiltonian of a deck without DFT. */
  static final class Single implements Slot {
    @Override
    public String key() {
      return "single";
    }

    @Override
    public List<String> keywords() {
      return List.of("RHF", "UHF", "MP2");
    }

    @Override
    public boolean isOnlyPlace() {
      return false;
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      Keyword last = pool.last(keywords());
      Block settings = last == null ? null : last.block();
      if (last != null
          && pool.last(List.of("DFT")) == null
          && (settings == null || settings.keywords().isEmpty())) {
        pool.holdBack(keywords(), keywords());
        pool.takeLast(keywords());
        section.put(key(), last.canonical());
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      if (!value.isNull()) {
        Blocks.addEntry(keywords, "scf", value.standIn("", value.line()), keywords(), misfits);
      }
    }

    @Override
    public Map<String, Object> schema() {
      return described("The Hamiltonian where there is no DFT.", pairs("enum", keywords()));
    }
  }

  /** {@code k_points}: SHRINK. */
  static final class KPoints implements Slot {
    @Override
    public String key() {
      return "k_points";
    }

    @Override
    public List<String> keywords() {
      return List.of("SHRINK");
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      Keyword shrink = pool.takeLast(keywords());
      if (shrink != null) {
        List<Integer> numbers = shrink.values().stream().map(Value::integer).toList();
        section.put(
            key(),
            List.of(
                numbers.size() > 2 ? numbers.subList(2, numbers.size()) : numbers.get(0),
                numbers.get(1)));
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      if (value.isNull()) {
        return;
      }
      Node mesh = value.list(2).get(0);
      Value gilat = factor("ISP", value.list().get(1), 0, misfits);
      List<Part> rows = new ArrayList<>();
      if (mesh.isList()) {
        List<Value> factors = new ArrayList<>();
        mesh.list(3)
            .forEach(
                factor -> factors.add(factor("IS" + (factors.size() + 1), factor, 0, misfits)));
        rows.add(new Part.Row(List.of(new Value("IS", "0", 0, mesh.span()), gilat)));
        rows.add(new Part.Row(factors));
      } else {
        rows.add(new Part.Row(List.of(factor("IS", mesh, 1, misfits), gilat)));
      }
      keywords.add(new Keyword("SHRINK", "SHRINK", true, value.span(), rows));
    }

    private static Value factor(String name, Node node, int least, Misfits misfits) {
      if (node.integer() < least) {
        misfits.add(node.misfit(name + " must be at least " + least + ", found " + node.integer()));
      }
      return new Value(name, Integer.toString(node.integer()), node.integer(), node.span());
    }

    @Override
    public Map<String, Object> schema() {
      Map<String, Object> factor = pairs("type", "integer", "minimum", 0);
      Map<String, Object> mesh =
          pairs(
              "anyOf",
              List.of(
                  pairs("type", "integer", "minimum", 1),
                  KeywordSchemas.row(List.of(factor, factor, factor))));
      return described(
          "SHRINK: [IS, ISP] or [[IS1, IS2, IS3], ISP], the k-point and Gilat meshes.",
          KeywordSchemas.row(List.of(mesh, factor)));
    }
  }

  /** {@code dft}: the DFT block, and under {@code d3} the DFTD3 block. */
  static final class Dft implements Slot {
    private static final String D3 = "d3";

    @Override
    public String key() {
      return "dft";
    }

    @Override
    public List<String> keywords() {
      return List.of("DFT");
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      Keyword dft = pool.takeLast(keywords());
      if (dft != null) {
        Map<String, @Nullable Object> fields = Sections.DFT.toJson(Section.within(dft));
        Keyword dispersion = pool.takeLast(List.of("DFTD3"));
        if (dispersion != null) {
          fields.put(D3, Sections.DFTD3.toJson(Section.within(dispersion)));
        }
        section.put(key(), fields);
      }
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      if (!value.isNull()) {
        keywords.add(Sections.DFT.opener("DFT", value, List.of(D3), misfits));
        Node dispersion = value.find(D3);
        if (dispersion != null) {
          keywords.add(Sections.DFTD3.opener("DFTD3", dispersion, List.of(), misfits));
        }
      }
    }

    @Override
    public Map<String, Object> schema() {
      Map<String, Object> properties = new LinkedHashMap<>(Sections.DFT.properties());
      properties.put(
          D3,
          described(
              "The DFTD3 block: Grimme's D3 dispersion correction.",
              KeywordSchemas.object(Sections.DFTD3.properties())));
      return described(
          "The DFT block: a Kohn-Sham Hamiltonian.", KeywordSchemas.object(properties));
    }
  }

  /** {@code xc}: a functional's name, or an exchange and a correlation functional. */
  static final class Functional implements Slot {
    /** A functional's name sets these too, so one that comes before it must stay there. */
    private static final List<String> INGREDIENTS =
        List.of("EXCHANGE", "CORRELAT", "HYBRID", "NONLOCAL", "SR-OMEGA", "MR-OMEGA", "LR-OMEGA");

    private final List<String> names =
        Definitions.of("dft").stream()
            .filter(Definition::isFunctional)
            .flatMap(row -> row.names().stream())
            .toList();

    @Override
    public String key() {
      return "xc";
    }

    @Override
    public List<String> keywords() {
      return names;
    }

    @Override
    public void toJson(Pool pool, Map<String, @Nullable Object> section) {
      pool.holdBack(INGREDIENTS, names);
      Keyword named = pool.takeLast(names);
      if (named != null) {
        section.put(key(), Blocks.entry("dft", named));
      } else if (pool.last(List.of("EXCHANGE")) != null && pool.last(List.of("CORRELAT")) != null) {
        section.put(key(), List.of(chosen(pool, "EXCHANGE"), chosen(pool, "CORRELAT")));
      }
    }

    private static Object chosen(Pool pool, String keyword) {
      return RecordsToJson.value("dft", requireNonNull(pool.takeLast(List.of(keyword))));
    }

    @Override
    public void fromJson(Node value, List<Keyword> keywords, Misfits misfits) {
      if (value.isList()) {
        keywords.add(RecordsFromJson.keyword("dft", "EXCHANGE", value.list(2).get(0), misfits));
        keywords.add(RecordsFromJson.keyword("dft", "CORRELAT", value.list(2).get(1), misfits));
      } else if (!value.isNull()) {
        Blocks.addEntry(keywords, "dft", value, names, misfits);
      }
    }

    @Override
    public Map<String, Object> schema() {
      Map<String, Object> pair =
          KeywordSchemas.row(
              List.of(KeywordSchemas.choice("exchange"), KeywordSchemas.choice("correlat")));
      return described(
          "The functional: a name, [exchange, correlation], or {\"LSRSH-PBE\": three numbers}.",
          pairs("anyOf", List.of(KeywordSchemas.entry("dft", names), pair)));
    }
  }
}
