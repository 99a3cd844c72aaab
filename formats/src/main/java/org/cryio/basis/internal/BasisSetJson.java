package org.cryio.basis.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.basis.BasisSet;
import org.cryio.basis.Ecp;
import org.cryio.basis.Shell;
import org.jspecify.annotations.Nullable;

/** The JSON form of a basis set. */
public final class BasisSetJson {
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
