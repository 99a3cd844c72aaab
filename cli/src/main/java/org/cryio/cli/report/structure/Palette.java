package org.cryio.cli.report.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cryio.cli.report.scene.Colour;
import org.cryio.structure.Atom;

/** A colour for each kind: the customary hue where there is one, from a colour-blind-safe set. */
final class Palette {
  private static final Map<Integer, Colour> CUSTOMARY =
      Map.of(
          0, Colour.GRID,
          1, Colour.of(0xf2f2f2),
          6, Colour.of(0x5a5a5a),
          7, Colour.BLUE,
          8, Colour.VERMILION,
          16, Colour.YELLOW,
          17, Colour.GREEN);
  private static final List<Colour> OTHERS =
      List.of(
          Colour.BLUE,
          Colour.SKY,
          Colour.GREEN,
          Colour.PURPLE,
          Colour.YELLOW,
          Colour.ORANGE,
          Colour.VERMILION);

  private Palette() {}

  static Map<String, Colour> of(List<Atom> atoms) {
    Map<String, Colour> colours = new LinkedHashMap<>();
    for (Atom atom : atoms) {
      Colour customary = CUSTOMARY.get(atom.atomicNumber());
      if (customary != null && !colours.containsValue(customary)) {
        colours.putIfAbsent(atom.kind(), customary);
      }
    }
    List<Colour> free = new ArrayList<>(OTHERS);
    free.removeAll(colours.values());
    int taken = 0;
    for (Atom atom : atoms) {
      if (!colours.containsKey(atom.kind())) {
        // When the hues run out, they come again darker, and then lighter.
        int round = taken / free.size() % 3;
        Colour hue = free.get(taken++ % free.size());
        colours.put(
            atom.kind(),
            hue.towards(round == 1 ? Colour.INK : Colour.WHITE, round == 0 ? 0 : 0.55));
      }
    }
    return colours;
  }
}
