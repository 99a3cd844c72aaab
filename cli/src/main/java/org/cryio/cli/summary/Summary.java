package org.cryio.cli.summary;

import static org.cryio.cli.summary.Sheet.count;
import static org.cryio.cli.summary.Sheet.number;

import java.util.List;
import java.util.Map;
import org.cryio.geometry.GeometryFile;
import org.cryio.geometry.HasGeometry;
import org.cryio.properties.BandStructure;
import org.cryio.properties.CurveFile;
import org.cryio.properties.DensityOfStates;
import org.cryio.properties.FieldMap;
import org.cryio.properties.Populations;
import org.cryio.run.Run;
import org.cryio.structure.Elements;
import org.cryio.text.Diagnostic;
import org.cryio.text.Document;
import org.cryio.text.Json;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** A few lines for people on what a document holds. */
public final class Summary {
  private static final int LONGEST_VALUE = 70;

  private Summary() {}

  /** Returns the indented lines. */
  public static String of(Document document) {
    Sheet sheet = new Sheet();
    if (document instanceof Run run) {
      RunSummary.describe(run, sheet);
    } else if (document instanceof GeometryFile file) {
      sheet.add("title", file.title());
      sheet.addGeometry(file.structure(), file.symmetry());
      sheet.add("energy", number("", file.energy(), 6, " eV"));
      sheet.add("frames", file.frames() == null ? null : Integer.toString(file.frames().size()));
      warnings(file.warnings(), sheet);
    } else if (document instanceof CurveFile file) {
      sheet.addEach("bands", file.bands().stream().map(Summary::bands).toList());
      sheet.addEach("densities", file.densities().stream().map(Summary::densities).toList());
      sheet.addEach("maps", file.maps().stream().map(Summary::map).toList());
      warnings(file.warnings(), sheet);
    } else if (document instanceof Populations file) {
      sheet.addEach("electrons", file.atoms().stream().map(Summary::population).toList());
      warnings(file.warnings(), sheet);
    } else {
      settings(document, sheet);
    }
    return sheet.render();
  }

  /**
   * Decks, basis files and data files: the structure, the sets, then each setting by its dotted
   * key.
   */
  private static void settings(Document document, Sheet sheet) {
    Map<String, @Nullable Object> fields = Json.fields(document);
    fields.keySet().removeAll(List.of("kind", "structure"));
    if (document instanceof HasGeometry geometry) {
      fields.remove("symmetry");
      sheet.addGeometry(geometry.structure(), geometry.symmetry());
    }
    if (Json.tree(fields.remove("basis_sets")) instanceof List<?> sets) {
      for (Object set : sets) {
        sheet.add(
            "basis " + Fields.at(set, "element"),
            Fields.at(set, "num_shells") + " shells",
            String.valueOf(Fields.at(set, "basis_type")),
            "md5 " + Fields.at(set, "md5"));
      }
    }
    fields.forEach(
        (key, value) -> flatten(key.equals("parameters") ? "" : key, Json.tree(value), sheet));
  }

  private static void flatten(String path, @Nullable Object value, Sheet sheet) {
    if (value instanceof Map<?, ?> map && !map.isEmpty()) {
      map.forEach((key, inner) -> flatten((path.isEmpty() ? "" : path + ".") + key, inner, sheet));
    } else if (!(value instanceof List<?> list && list.isEmpty())) {
      String text = value instanceof String plain ? plain : Json.compact(value);
      sheet.add(
          path, text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text);
    }
  }

  private static void warnings(List<Diagnostic> warnings, Sheet sheet) {
    sheet.addEach("warnings", warnings.stream().map(Diagnostic::toString).toList());
  }

  private static String bands(BandStructure bands) {
    return count(bands.bandCount(), "band")
        + " at "
        + count(bands.distances().size(), "k point")
        + ", "
        + count(bands.spins().size(), "spin")
        + fermi(bands.fermiEnergy())
        + bands
            .gap()
            .map(gap -> ", gap on this path " + Decimals.fixed(gap.width(), 3) + " eV")
            .orElse("");
  }

  private static String densities(DensityOfStates states) {
    return count(states.curveCount(), "curve")
        + " of "
        + count(states.energies().size(), "point")
        + ", "
        + count(states.spins().size(), "spin")
        + fermi(states.fermiEnergy());
  }

  private static String fermi(@Nullable Double energy) {
    return energy == null ? "" : ", Fermi level " + Decimals.fixed(energy, 4) + " eV";
  }

  private static String map(FieldMap map) {
    return map.values().size()
        + " rows of "
        + (map.values().isEmpty() ? 0 : map.values().get(0).size())
        + " values";
  }

  private static String population(Populations.Site site) {
    return Elements.symbol(site.atomicNumber())
        + " "
        + Decimals.fixed(site.electrons().total(), 3)
        + (site.spin() == null ? "" : ", spin " + Decimals.fixed(site.spin().total(), 3));
  }
}
