package org.cryio.properties.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.cryio.properties.BandStructure;
import org.cryio.properties.CurveFile;
import org.cryio.properties.DensityOfStates;
import org.cryio.text.Document;
import org.cryio.text.FileKind;
import org.cryio.text.internal.Input;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Recognises and reads this package's files. */
public final class PropertiesFormat {
  private static final int SAMPLE_LINES = 20;

  private PropertiesFormat() {}

  /** Returns BAND, DOSS, PPAN, FORT25 or null. */
  public static @Nullable FileKind recognise(Input input) {
    for (String line : input.head().lines(SAMPLE_LINES)) {
      String text = Letters.upper(line.replace('\u00c2', ' ').replace('\u00a0', ' ').strip());
      if (text.startsWith(Fort25Block.MARK)) {
        return FileKind.FORT25;
      } else if (text.startsWith("#")) {
        Matcher header = GraceTable.HEADER.matcher(text);
        if (header.lookingAt()) {
          return header.group(1).equals("NKPT") ? FileKind.BAND : FileKind.DOSS;
        } else if (text.matches("#\\s*NSPIN\\s*,\\s*NATOM.*")) {
          return FileKind.PPAN;
        }
      } else if (!text.isEmpty()) {
        return null;
      }
    }
    return null;
  }

  /** Reads the file: a {@link org.cryio.properties.Populations} or a {@link CurveFile}. */
  public static Document read(Input input, FileKind kind) {
    return switch (kind) {
      case PPAN -> PpanDat.read(new NumberLines(input, 10));
      case FORT25 -> Fort25.read(new NumberLines(input, 12));
      default -> tables(new NumberLines(input, 12), kind);
    };
  }

  private static CurveFile tables(NumberLines lines, FileKind kind) {
    List<BandStructure> bands = new ArrayList<>();
    List<DensityOfStates> densities = new ArrayList<>();
    do {
      GraceTable table = GraceTable.read(lines);
      if (!table.complete() && bands.size() + densities.size() > 0) {
        lines.warn(PropertiesCodes.INCOMPLETE, lines.number(), table.shortfall());
      } else if (kind == FileKind.BAND) {
        bands.add(BandDat.read(table, lines));
      } else {
        densities.add(Densities.read(table, lines));
      }
    } while (!lines.ended());
    return new CurveFile(kind, bands, densities, List.of(), lines.warnings());
  }
}
