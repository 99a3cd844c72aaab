package org.cryio.basis.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.basis.BasisSet;
import org.cryio.basis.Ecp;
import org.cryio.basis.Shell;
import org.cryio.text.Diagnostic;
import org.cryio.text.internal.DataNode;
import org.jspecify.annotations.Nullable;

/** The JSON form of a basis set. */
public final class BasisSetJson {
  private static final Set<String> ATTRIBUTES =
      Set.of(
          "element",
          "atomic_number",
          "conventional_number",
          "basis_type",
          "num_shells",
          "md5",
          "filename",
          "content");

  private BasisSetJson() {}

  /** Returns the set's attributes, the keys of its header, and its ECP and shells as numbers. */
  public static Map<String, @Nullable Object> write(BasisSet set) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("element", set.element());
    fields.put("atomic_number", set.atomicNumber());
    fields.put("conventional_number", set.conventionalNumber());
    fields.put("basis_type", set.basisType());
    fields.put("num_shells", set.shells().size());
    fields.put("md5", set.md5());
    fields.put("filename", set.filename());
    fields.put("content", set.content());
    fields.putAll(typed(set));
    set.header().forEach(fields::putIfAbsent);
    return fields;
  }

  /** Reads a set given as a string of content, or as an object with {@code content}. */
  public static BasisSet read(DataNode node) {
    DataNode content = node.isObject() ? node.get("content") : node;
    BasisText.Result result = BasisText.examine("", content.text());
    for (Diagnostic mistake : result.diagnostics()) {
      if (mistake.isError()) {
        throw content.refuse(
            "line " + mistake.span().line() + " of the basis set: " + mistake.message());
      }
    }
    if (result.sets().size() != 1) {
      throw content.refuse("expected one basis set, found " + result.sets().size());
    }
    BasisSet set = result.sets().get(0);
    return node.isObject() ? withAttributes(set, node) : set;
  }

  /**
   * The typed values only mirror the content, so a change made to them alone must not pass unseen.
   */
  private static BasisSet withAttributes(BasisSet set, DataNode node) {
    Map<String, @Nullable Object> header = new LinkedHashMap<>();
    Map<String, Object> typed = typed(set);
    for (Map.Entry<String, DataNode> field : node.fields().entrySet()) {
      String key = field.getKey();
      if (typed.containsKey(key) && !PlainValues.same(typed.get(key), field.getValue().plain())) {
        throw field
            .getValue()
            .refuse(
                "'"
                    + key
                    + "' differs from 'content', which is what CRYSTAL is given; change 'content' and remove '"
                    + key
                    + "'");
      } else if (!typed.containsKey(key) && !ATTRIBUTES.contains(key)) {
        header.put(key, field.getValue().plain());
      }
    }
    DataNode filename = node.find("filename");
    return set.from(filename == null ? null : filename.text(), header);
  }

  private static Map<String, Object> typed(BasisSet set) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Ecp ecp = set.ecp();
    if (ecp != null) {
      fields.put("ecp", ecp(ecp));
    }
    List<Object> shells = new ArrayList<>();
    for (Shell shell : set.shells()) {
      shells.add(shell(shell));
    }
    fields.put("shells", shells);
    return fields;
  }

  private static Map<String, Object> shell(Shell shell) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("type", shell.type());
    fields.put("kind", shell.kind().label());
    fields.put("contraction", shell.contraction());
    fields.put("charge", shell.charge());
    fields.put("scale", shell.scale());
    List<Object> primitives = new ArrayList<>();
    for (Shell.Primitive one : shell.primitives()) {
      primitives.add(
          shell.kind() == Shell.Kind.SP
              ? List.of(one.exponent(), one.coefficient(), one.pCoefficient())
              : List.of(one.exponent(), one.coefficient()));
    }
    fields.put("primitives", primitives);
    return fields;
  }

  private static Map<String, Object> ecp(Ecp ecp) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("keyword", ecp.keyword());
    Ecp.SpinOrbit spinOrbit = ecp.spinOrbit();
    if (spinOrbit != null) {
      fields.put("convention", spinOrbit.convention());
      fields.put("scale", spinOrbit.scale());
    }
    Double charge = ecp.nuclearCharge();
    if (charge != null) {
      fields.put("nuclear_charge", charge);
      List<Object> channels = new ArrayList<>();
      for (List<Ecp.Term> channel : ecp.channels()) {
        List<Object> terms = new ArrayList<>();
        for (Ecp.Term term : channel) {
          terms.add(
              spinOrbit == null
                  ? List.of(term.exponent(), term.coefficient(), term.power())
                  : List.of(
                      term.exponent(),
                      term.coefficient(),
                      term.spinOrbitCoefficient(),
                      term.power()));
        }
        channels.add(terms);
      }
      fields.put("channels", channels);
    }
    return fields;
  }
}
