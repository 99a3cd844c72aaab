package org.cryio.parameters.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cryio.structure.AtomProps;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Moves ATOMSPIN, FRAGMENT, GHOSTS and CHEMOD between a deck's parameters and its atom properties.
 */
final class AtomKeywords {
  private static final String SPINS = "scf.ATOMSPIN";
  private static final String FRAGMENT = "geometry.optimise.FRAGMENT";

  private AtomKeywords() {}

  /** With BASISSET the keywords of the basis block stand in the SCF block. */
  private static String basisKey(boolean namedBasis, String keyword) {
    return (namedBasis ? "scf." : "basis_set.") + keyword;
  }

  /**
   * Takes them out of a deck's parameters. What atom properties cannot say, such as spin 0, stays.
   */
  static AtomProps extract(KeyTree parameters) {
    boolean named = parameters.get("basis_set." + DeckJson.BASIS_NAME) != null;
    List<Integer> alpha = new ArrayList<>();
    List<Integer> beta = new ArrayList<>();
    extractSpins(parameters, alpha, beta);
    AtomProps props =
        new AtomProps(
            alpha,
            beta,
            labels(parameters, FRAGMENT),
            labels(parameters, basisKey(named, "GHOSTS")),
            charges(parameters, basisKey(named, "CHEMOD")));
    for (String section : List.of("basis_set", "scf")) {
      if (Map.of().equals(parameters.get(section))) {
        parameters.remove(section);
      }
    }
    return props;
  }

  private static void extractSpins(KeyTree parameters, List<Integer> alpha, List<Integer> beta) {
    if (!(parameters.get(SPINS) instanceof List<?> pairs) || pairs.isEmpty()) {
      return;
    }
    Map<Integer, Integer> spins = new LinkedHashMap<>();
    for (Object pair : pairs) {
      spins.put((Integer) ((List<?>) pair).get(0), (Integer) ((List<?>) pair).get(1));
    }
    List<Object> others = new ArrayList<>();
    spins.forEach(
        (label, spin) -> {
          if (label > 0 && Math.abs(spin) == 1) {
            (spin > 0 ? alpha : beta).add(label);
          } else {
            others.add(List.of(label, spin));
          }
        });
    if (others.isEmpty()) {
      parameters.remove(SPINS);
    } else {
      parameters.set(SPINS, others);
    }
  }

  private static List<Integer> labels(KeyTree parameters, String key) {
    if (!(parameters.get(key) instanceof List<?> list)
        || list.isEmpty()
        || list.stream().anyMatch(label -> (Integer) label < 1)) {
      return List.of();
    }
    parameters.remove(key);
    return list.stream().map(Integer.class::cast).toList();
  }

  private static Map<Integer, List<Double>> charges(KeyTree parameters, String key) {
    Map<Integer, List<Double>> charges = new LinkedHashMap<>();
    if (parameters.get(key) instanceof List<?> atoms) {
      for (Object atom : atoms) {
        if (atom instanceof Map<?, ?> fields
            && fields.get("LABEL") instanceof Integer label
            && fields.get("CHARGE") instanceof List<?> shells) {
          charges.put(
              label, shells.stream().map(charge -> ((Number) charge).doubleValue()).toList());
        }
      }
    }
    if (charges.isEmpty() || charges.keySet().stream().anyMatch(label -> label < 1)) {
      return Map.of();
    }
    parameters.remove(key);
    return charges;
  }

  /** Puts them into parameters. Atoms that may move mean nothing without an optimisation. */
  static void insert(AtomProps props, Node root, Span place) {
    if (props.isEmpty()
        || !root.isObject()
        || !root.section("scf").isObject()
        || !root.section("basis_set").isObject()) {
      return;
    }
    boolean named = root.section("basis_set").find(DeckJson.BASIS_NAME) != null;
    put(root, SPINS, spins(props, root.section("scf")), place);
    put(root, basisKey(named, "GHOSTS"), props.ghosts(), place);
    List<Object> charges = new ArrayList<>();
    props
        .chemod()
        .forEach((label, shells) -> charges.add(Map.of("LABEL", label, "CHARGE", shells)));
    put(root, basisKey(named, "CHEMOD"), charges, place);
    Node geometry = root.section("geometry");
    Node optimise = geometry.isObject() ? geometry.find("optimise") : null;
    if (optimise != null && (optimise.isObject() || optimise.is(true))) {
      put(root, FRAGMENT, props.unfixed(), place);
    }
  }

  private static List<@Nullable Object> spins(AtomProps props, Node scf) {
    List<@Nullable Object> pairs = new ArrayList<>();
    props.spinAlpha().forEach(label -> pairs.add(List.of(label, 1)));
    props.spinBeta().forEach(label -> pairs.add(List.of(label, -1)));
    Set<Object> labels = new HashSet<>(props.spinAlpha());
    labels.addAll(props.spinBeta());
    Node others = pairs.isEmpty() ? null : scf.find("ATOMSPIN");
    for (Node pair : others == null ? List.<Node>of() : others.list()) {
      if (!labels.contains(pair.list(2).get(0).integer())) {
        pairs.add(pair.plain());
      }
    }
    return pairs;
  }

  private static void put(Node root, String key, List<?> value, Span place) {
    if (!value.isEmpty()) {
      root.graft(key, value, place);
    }
  }
}
