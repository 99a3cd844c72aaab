package org.cryio.deck.internal;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.cryio.basis.internal.Findings;
import org.cryio.basis.internal.RecordReader;
import org.cryio.deck.Keyword;
import org.cryio.deck.Part;
import org.cryio.grammars.Count;
import org.cryio.grammars.Due;
import org.jspecify.annotations.Nullable;

/** A keyword whose records are being read. */
final class OpenKeyword implements RecordReader.Owner {
  final Token token;
  final String name;
  final String canonical;

  /** The row that its records are read by; null if they are taken as they come. */
  final @Nullable Definition definition;

  final List<Part> parts = new ArrayList<>();
  boolean listed;
  Scope scope = new Scope(null);
  @Nullable LayoutWalk walk;
  Due due = Due.NOTHING;
  String dueName = "";
  boolean chosen;
  boolean valuesShareLine;
  boolean opensUnlistedBlock;
  boolean warnedOfSurplus;

  /** For a structure, its NATR and the free cell parameters. */
  @Nullable Count atoms;

  List<String> cell = List.of();

  OpenKeyword(
      Token token, String name, String canonical, @Nullable Definition definition, boolean listed) {
    this.token = token;
    this.name = name;
    this.canonical = canonical;
    this.definition = definition;
    this.listed = listed;
  }

  Keyword finish() {
    return new Keyword(name, canonical, listed, Findings.span(token), parts);
  }

  @Override
  public String subject() {
    if (atoms != null) {
      return "atom " + (atoms.seen() + 1);
    }
    return isAtCell() ? "the cell" : canonical;
  }

  @Override
  public String usage() {
    if (atoms != null) {
      return "Each atom has one record: NAT x y z.";
    } else if (isAtCell()) {
      return "For this group the cell's record is: " + String.join(" ", cell) + ".";
    } else if (definition == null) {
      return "";
    }
    boolean periodic = definition.usesPeriodicity();
    return definition.usage()
        + (periodic ? " DIM, the periodicity, is " + (int) scope.number("DIM") + " here." : "");
  }

  @Override
  public String nameOf(String field, int index) {
    return field.equals("CELL") && index < cell.size() ? cell.get(index) : field;
  }

  /**
   * Returns what is wrong with a matrix that has more values than it reads; null if it reads none.
   */
  @Nullable String matrixTooLarge() {
    LayoutWalk.Run run = walk == null ? null : walk.lastRun();
    if (run == null || !run.repeat().count().isSquare()) {
      return null;
    }
    return canonical
        + switch ((int) scope.number("DIM")) {
          case 0 -> " needs a lattice, and a molecule has none";
          case 1 -> " of a polymer reads 1 value, but more follow";
          case 2 -> " of a slab reads 4 values (2 by 2), but more follow";
          default -> " reads 9 values (3 by 3), but more follow";
        };
  }

  private boolean isAtCell() {
    return !cell.isEmpty() && Double.isNaN(scope.number("CELL"));
  }
}
