package org.cryio.geometry.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cryio.geometry.internal.CifBlock.Loop;
import org.cryio.geometry.internal.CifBlock.Value;
import org.cryio.symmetry.SymmetryOperation;
import org.cryio.symmetry.internal.Cells;
import org.cryio.symmetry.internal.Triplets;
import org.cryio.text.Limits;
import org.cryio.text.internal.TextCodes;

/** Reads the operators that a CIF lists. */
final class CifOperators {
  private CifOperators() {}

  /** Returns the operators as written; none if the block lists none. */
  static List<Value> triplets(CifBlock block) {
    for (String tag : List.of("_space_group_symop_operation_xyz", "_symmetry_equiv_pos_as_xyz")) {
      Loop loop = block.loop(tag);
      if (loop != null && loop.values().stream().anyMatch(Value::isGiven)) {
        boolean last = loop.tags().indexOf(tag) == loop.tags().size() - 1;
        return last && loop.values().stream().anyMatch(value -> value.text().matches("[^,]*,"))
            ? byLine(loop)
            : block.column(tag);
      }
    }
    return List.of();
  }

  /** Unquoted {@code x, y, z} is three values to CIF, but one to whoever wrote it. */
  private static List<Value> byLine(Loop loop) {
    Map<Integer, List<String>> lines = new LinkedHashMap<>();
    for (Value value : loop.values()) {
      lines.computeIfAbsent(value.line(), line -> new ArrayList<>()).add(value.text());
    }
    List<Value> triplets = new ArrayList<>();
    lines.forEach(
        (line, words) ->
            triplets.add(
                new Value(
                    words.stream().skip(loop.tags().size() - 1).collect(Collectors.joining()),
                    line)));
    return triplets;
  }

  /** Returns the distinct fractional operations, the identity first. */
  static List<SymmetryOperation> operations(CifBlock block, List<Value> triplets) {
    if (triplets.size() > Limits.OPERATORS) {
      throw TextCodes.TOO_LARGE.refuse(
          block.file(), triplets.get(0).line(), "more than " + Limits.OPERATORS + " operators");
    }
    // Some programs leave the identity out.
    Set<SymmetryOperation> operations = new LinkedHashSet<>(List.of(SymmetryOperation.IDENTITY));
    for (Value triplet : triplets) {
      SymmetryOperation operation =
          Triplets.parse(triplet.text())
              .orElseThrow(
                  () ->
                      GeometryCodes.CIF_SYMMETRY.refuse(
                          block.file(),
                          triplet.line(),
                          "expected an operator such as -x,y+1/2,z, found "
                              + Records.quoted(triplet.text())));
      operations.add(
          new SymmetryOperation(operation.rotation(), Cells.wrapped(operation.translation())));
    }
    return List.copyOf(operations);
  }
}
