package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cryio.properties.BandStructure;
import org.cryio.properties.CurveFile;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.FieldMap;
import org.cryio.text.CryioException;
import org.cryio.text.FileKind;

/**
 * Reads fort.25. Each task appends its blocks, and nothing marks where one task or one spin ends,
 * so the sets are told apart by their headers.
 */
final class Fort25 {
  private static final Set<String> CURVES = Set.of("BAND", "DOSS", "PDOS", "COOP", "COHP");

  /** Bounds the search for a repeated path, which is quadratic. */
  private static final int MOST_SEGMENTS = 500;

  private Fort25() {}

  static CurveFile read(NumberLines lines) {
    List<Fort25Block> blocks = new ArrayList<>();
    List<FieldMap> maps = new ArrayList<>();
    String type = "";
    try {
      while (!lines.ended()) {
        Fort25Block block = new Fort25Block(lines);
        type = block.type;
        if (type.equals("MAPN")) {
          maps.add(Fort25Maps.read(block, lines));
        } else if (CURVES.contains(type)) {
          block.readBody(lines);
          blocks.add(block);
        } else {
          skip(type, lines);
        }
      }
    } catch (CryioException damage) {
      if (!lines.ended() || !damage.diagnostic().code().startsWith("properties-")) {
        throw damage;
      }
      // The last task may lack a spin, a segment or its total, so none of it is kept.
      while (!blocks.isEmpty() && blocks.get(blocks.size() - 1).type.equals(type)) {
        blocks.remove(blocks.size() - 1);
      }
      if (blocks.isEmpty() && maps.isEmpty()) {
        throw damage;
      }
      lines.warn(damage.diagnostic());
    }
    return assemble(sets(blocks), maps, lines);
  }

  private static void skip(String type, NumberLines lines) {
    lines.warn(
        PropertiesCodes.SKIPPED_BLOCK, lines.number(), "a block of type " + type + " was skipped");
    do {
      lines.advance();
    } while (!lines.ended() && !lines.startsWith(Fort25Block.MARK));
  }

  private static CurveFile assemble(
      List<List<Fort25Block>> sets, List<FieldMap> maps, NumberLines lines) {
    List<BandStructure> bands = new ArrayList<>();
    List<DensityOfStates> densities = new ArrayList<>();
    for (int i = 0; i < sets.size(); ) {
      int spins = i + 1 < sets.size() && areSpins(sets.get(i), sets.get(i + 1)) ? 2 : 1;
      if (sets.get(i).get(0).type.equals("BAND")) {
        bands.add(Fort25Curves.bands(sets.subList(i, i + spins)));
      } else {
        densities.add(Fort25Curves.densities(sets.subList(i, i + spins)));
      }
      i += spins;
    }
    return new CurveFile(FileKind.FORT25, bands, densities, maps, lines.warnings());
  }

  /** A two-component run counts as an open shell, but writes one set. */
  private static boolean areSpins(List<Fort25Block> first, List<Fort25Block> second) {
    return first.get(0).openShell && sameGrids(first, second);
  }

  /** Splits the blocks into sets that each hold one spin of one task. */
  private static List<List<Fort25Block>> sets(List<Fort25Block> blocks) {
    List<List<Fort25Block>> sets = new ArrayList<>();
    for (int start = 0, end; start < blocks.size(); start = end) {
      Fort25Block first = blocks.get(start);
      end = start + 1;
      while (end < blocks.size() && continues(first, blocks.get(end - 1), blocks.get(end))) {
        end++;
      }
      if (first.type.equals("BAND")) {
        splitRepeats(blocks.subList(start, end), sets);
      } else {
        sets.add(blocks.subList(start, end));
      }
    }
    return sets;
  }

  private static boolean continues(Fort25Block first, Fort25Block previous, Fort25Block next) {
    if (first.type.equals("BAND") || !first.sameSetAs(next)) {
      return first.sameSetAs(next);
    }
    return first.columns == next.columns
        && first.step == next.step
        && projection(next) > projection(previous);
  }

  private static int projection(Fort25Block block) {
    return block.integers().stream().findFirst().orElse(0);
  }

  /** A path that comes again is the other spin, or the same task run twice. */
  private static void splitRepeats(List<Fort25Block> blocks, List<List<Fort25Block>> sets) {
    for (int start = 0; start < blocks.size(); ) {
      List<Fort25Block> rest = blocks.subList(start, blocks.size());
      List<Fort25Block> path = rest.subList(0, period(rest));
      int length = path.size();
      while (start + length <= blocks.size()
          && sameGrids(path, blocks.subList(start, start + length))) {
        sets.add(blocks.subList(start, start + length));
        start += length;
      }
    }
  }

  private static int period(List<Fort25Block> blocks) {
    for (int length = 1; length <= Math.min(MOST_SEGMENTS, blocks.size() / 2); length++) {
      if (sameGrids(blocks.subList(0, length), blocks.subList(length, 2 * length))) {
        return length;
      }
    }
    return blocks.size();
  }

  private static boolean sameGrids(List<Fort25Block> some, List<Fort25Block> others) {
    boolean same = some.size() == others.size();
    for (int i = 0; same && i < some.size(); i++) {
      same = some.get(i).sameGridAs(others.get(i));
    }
    return same;
  }
}
