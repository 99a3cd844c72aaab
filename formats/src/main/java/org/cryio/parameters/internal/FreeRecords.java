package org.cryio.parameters.internal;

import static org.cryio.basis.internal.Findings.quoted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cryio.basis.BasisSet;
import org.cryio.basis.internal.BasisSetWriter;
import org.cryio.basis.internal.BasisText;
import org.cryio.deck.Block;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.deck.Value;
import org.cryio.text.Span;
import org.cryio.text.internal.Fortran;
import org.cryio.text.internal.Head;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** The JSON of what has no layout in the catalogue: rows of numbers and words, as they come. */
final class FreeRecords {
  private static final String RECORDS = "records";
  private static final String KEYWORDS = "keywords";

  private FreeRecords() {}

  /** Returns "NAME", or an object from the name to a number, a row, rows, or rows and a block. */
  static Object entry(Keyword keyword) {
    List<List<Object>> rows = new ArrayList<>();
    addRows(keyword, rows);
    Block block = keyword.block();
    if (block != null) {
      Map<String, Object> both = new LinkedHashMap<>();
      if (!rows.isEmpty()) {
        both.put(RECORDS, rows);
      }
      both.put(KEYWORDS, block.keywords().stream().map(FreeRecords::entry).toList());
      return Map.of(keyword.name(), both);
    } else if (rows.size() != 1) {
      return rows.isEmpty() ? keyword.name() : Map.of(keyword.name(), rows);
    }
    return Map.of(keyword.name(), rows.get(0).size() == 1 ? rows.get(0).get(0) : rows.get(0));
  }

  private static void addRows(Keyword keyword, List<List<Object>> rows) {
    for (Part part : keyword.parts()) {
      if (part instanceof Part.Row row) {
        rows.add(row.values().stream().map(value -> scalar(value.text())).toList());
      } else if (part instanceof Keyword chosen) {
        rows.add(List.of(chosen.name()));
        addRows(chosen, rows);
      } else if (part instanceof Part.Basis basis) {
        basis.sets().forEach(set -> rows.addAll(rows(set)));
        rows.add(List.of(99, 0));
      }
    }
  }

  /** Nothing says whether CRYSTAL wants an integer here, so a number keeps its type. */
  private static Object scalar(String text) {
    int whole = Fortran.integer(text);
    double real = Fortran.real(text);
    return whole != Fortran.NO_INTEGER ? (Object) whole : Double.isNaN(real) ? text : (Object) real;
  }

  /** Returns the records of a basis set. */
  static List<List<Object>> rows(BasisSet set) {
    String records = BasisSetWriter.content(set.conventionalNumber(), set.ecp(), set.shells());
    return records
        .lines()
        .map(line -> Head.words(line).stream().map(FreeRecords::scalar).toList())
        .toList();
  }

  static Part.Basis basis(Node node) {
    List<BasisSet> sets = new ArrayList<>();
    for (Node set : node.list()) {
      String text =
          set.list().stream()
              .map(
                  line ->
                      row(line).values().stream().map(Value::text).collect(Collectors.joining(" ")))
              .collect(Collectors.joining("\n"));
      BasisText.Result result = BasisText.examine("", text);
      result.diagnostics().stream()
          .filter(mistake -> mistake.isError())
          .findFirst()
          .ifPresent(
              mistake -> {
                throw set.misfit("record " + mistake.span().line() + ": " + mistake.message());
              });
      sets.addAll(result.sets());
    }
    return new Part.Basis(sets, Span.NONE);
  }

  static Keyword keyword(Node entry) {
    if (entry.isText()) {
      return keyword(entry.line(), entry, null);
    } else if (!entry.isObject() || entry.fields().size() != 1) {
      throw entry.notA("a keyword, or an object with one keyword");
    }
    Node value = entry.fields().values().iterator().next();
    return keyword(value.key(), value, value.is(true) ? null : value);
  }

  private static Keyword keyword(String name, Node place, @Nullable Node value) {
    List<String> words = Head.words(Letters.upper(name));
    if (words.isEmpty()
        || words.get(0).startsWith("END")
        || name.lines().count() > 1
        || !Double.isNaN(Fortran.real(words.get(0)))) {
      throw place.misfit(quoted(name) + " cannot be a keyword");
    }
    List<Part> parts = new ArrayList<>();
    if (value != null && value.isObject()) {
      value
          .fields()
          .forEach(
              (key, member) -> {
                if (!key.equals(RECORDS) && !key.equals(KEYWORDS)) {
                  throw member.unknown("key", key, List.of(RECORDS, KEYWORDS));
                }
              });
      members(value, RECORDS).forEach(line -> parts.add(row(line)));
      parts.add(
          new Block(
              Blocks.UNLISTED,
              members(value, KEYWORDS).stream().map(FreeRecords::keyword).toList(),
              Span.NONE));
    } else if (value != null) {
      boolean several = value.isList() && value.list().stream().allMatch(Node::isList);
      (several ? value.list() : List.of(value)).forEach(line -> parts.add(row(line)));
    }
    return new Keyword(name.strip(), words.get(0), false, place.span(), parts);
  }

  private static List<Node> members(Node object, String key) {
    Node list = object.find(key);
    return list == null ? List.of() : list.list();
  }

  private static Part.Row row(Node line) {
    List<Value> values = new ArrayList<>();
    for (Node value : line.isList() ? line.list() : List.of(line)) {
      if (value.isText()) {
        values.add(new Value("", value.line(), Double.NaN, value.span()));
      } else {
        String text =
            value.isWhole()
                ? Long.toString((long) value.real())
                : BasisSetWriter.real(value.real());
        values.add(new Value("", text, value.real(), value.span()));
      }
    }
    if (values.isEmpty()) {
      throw line.misfit("expected at least one value");
    }
    return new Part.Row(values);
  }
}
