package org.cryio.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A keyword and all that it reads.
 *
 * @param name the catalogue's spelling, such as {@code SUPERCELL}; if unlisted, the line as typed
 * @param canonical the name that its synonyms share, such as {@code SUPERCEL}
 * @param listed whether the catalogue has it in this block, and its records fit the catalogue's
 * @param span the word's place in the deck
 * @param parts what follows it, in order
 */
public record Keyword(String name, String canonical, boolean listed, Span span, List<Part> parts)
    implements Part {
  /** Copies the list. */
  public Keyword {
    parts = List.copyOf(parts);
  }

  /** Returns the values of its own records, in order, counts included. */
  public List<Value> values() {
    List<Value> values = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Row row) {
        values.addAll(row.values());
      }
    }
    return values;
  }

  /** Returns the values that the catalogue calls by this name: every {@code LABEL}, say. */
  public List<Value> values(String field) {
    List<Value> values = values();
    values.removeIf(value -> !value.name().equals(field));
    return values;
  }

  /** Returns the first value of this name, or null. */
  public @Nullable Value find(String field) {
    for (Part part : parts) {
      if (part instanceof Part.Row row) {
        for (Value value : row.values()) {
          if (value.name().equals(field)) {
            return value;
          }
        }
      }
    }
    return null;
  }

  /**
   * Returns the first value of this name.
   *
   * @throws NoSuchElementException if there is none
   */
  public Value value(String field) {
    Value value = find(field);
    if (value == null) {
      throw new NoSuchElementException(name + " has no value " + field);
    }
    return value;
  }

  /** Returns the records whose first value has this name. */
  public List<List<Value>> rows(String firstField) {
    List<List<Value>> rows = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Row row && row.values().get(0).name().equals(firstField)) {
        rows.add(row.values());
      }
    }
    return rows;
  }

  /** Returns the block that it opens, or null. */
  public @Nullable Block block() {
    for (Part part : parts) {
      if (part instanceof Block block) {
        return block;
      }
    }
    return null;
  }

  /** Returns the one keyword that it takes, such as the functional after EXCHANGE, or null. */
  public @Nullable Keyword choice() {
    for (Part part : parts) {
      if (part instanceof Keyword chosen) {
        return chosen;
      }
    }
    return null;
  }
}
