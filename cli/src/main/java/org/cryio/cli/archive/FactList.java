package org.cryio.cli.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cryio.text.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** Names and values for people; what is not known is left out. */
final class FactList {
  private final List<Map.Entry<String, String>> entries = new ArrayList<>();

  void add(String name, @Nullable Object value) {
    if (value != null && !value.toString().isEmpty()) {
      entries.add(Map.entry(name, value.toString()));
    }
  }

  /** Adds all but the outcome. */
  void add(Facts facts) {
    Double energy = facts.energy();
    add("warning", facts.synthetic() ? "SYNTHETIC: the numbers were made up, not computed" : null);
    add("title", facts.title());
    add("formula", facts.formula());
    add("type", facts.runTypeInWords());
    add("functional", facts.functional());
    add("energy", energy == null ? null : Decimals.fixed(energy, 6) + " eV");
    add("date", facts.date() == null ? null : facts.date().replace('T', ' '));
  }

  List<Map.Entry<String, String>> entries() {
    return List.copyOf(entries);
  }
}
