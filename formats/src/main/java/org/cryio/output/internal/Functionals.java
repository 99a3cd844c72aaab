package org.cryio.output.internal;

import java.util.List;
import org.cryio.text.internal.Decimals;
import org.cryio.text.internal.Letters;
import org.jspecify.annotations.Nullable;

/** Gives a functional its usual name: a log prints only the parts that it is made of. */
final class Functionals {
  private static final List<Double> BECKE_WEIGHTS = List.of(0.9, 0.81);

  private Functionals() {}

  static String name(
      String exchange, String correlation, @Nullable Double percent, List<Double> weights) {
    String share = percent == null ? "0" : Decimals.trimmed(percent, 4);
    String parts = abbreviate(exchange) + "/" + abbreviate(correlation);
    String weighting = weights.isEmpty() ? "" : weights.equals(BECKE_WEIGHTS) ? " B3" : " other";
    return switch (parts + " " + share + weighting) {
      case "PBE/PBE 0" -> "PBE";
      case "PBE/PBE 25" -> "PBE0";
      case "PBESOL/PBESOL 0" -> "PBESOL";
      case "PBESOL/PBESOL 25" -> "PBESOL0";
      case "PWGGA/PWGGA 0" -> "PW91";
      case "LDA/VWN 0" -> "SVWN";
      case "BECKE/LYP 0" -> "BLYP";
      case "BECKE/LYP 20 B3" -> "B3LYP";
      case "BECKE/PWGGA 20 B3" -> "B3PW";
      case "WCGGA/LYP 16" -> "WC1LYP";
      case "WCGGA/PWGGA 16" -> "B1WC";
      default -> {
        if (exchange.startsWith("HSE06") && abbreviate(correlation).equals("PBE")) {
          yield "HSE06";
        }
        // Functionals such as M06-2X and PBEh-3c are printed by name, and fix their own share.
        boolean named = exchange.equals(correlation) && abbreviate(exchange).equals(exchange);
        yield named ? exchange : parts + (share.equals("0") ? "" : " " + share + "% HF");
      }
    };
  }

  private static String abbreviate(String printed) {
    return switch (Letters.upper(printed)) {
      case "PERDEW-BURKE-ERNZERHOF" -> "PBE";
      case "PBESOL", "PBESOL GGA" -> "PBESOL";
      case "PERDEW-WANG GGA" -> "PWGGA";
      case "BECKE", "BECKE 88" -> "BECKE";
      case "LEE-YANG-PARR" -> "LYP";
      case "WU-COHEN GGA" -> "WCGGA";
      case "DIRAC-SLATER LDA" -> "LDA";
      case "VOSKO-WILK-NUSAIR" -> "VWN";
      case "PERDEW-ZUNGER" -> "PZ";
      default -> printed;
    };
  }
}
