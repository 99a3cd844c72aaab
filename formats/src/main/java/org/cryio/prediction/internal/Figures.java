package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;
import org.cryio.prediction.Prediction;
import org.cryio.prediction.Prediction.Omission;
import org.cryio.prediction.Release;
import org.cryio.symmetry.SpaceGroup;
import org.cryio.text.Span;
import org.jspecify.annotations.Nullable;

/** Reads the figures off a finished build, and notes why each missing one is missing. */
final class Figures {
  private final Forecast forecast;
  private final Deck deck;
  private final Build build;
  private final @Nullable Release release;
  private final List<Omission> omitted = new ArrayList<>();

  Figures(Forecast forecast, Deck deck, @Nullable Release release) {
    this.forecast = forecast;
    this.deck = deck;
    this.release = release;
    build = forecast.build();
  }

  Prediction prediction() {
    List<Cell> cells = build.readings();
    int dimension = build.dimension();
    String formula = figure("formula", cells, Figures::formula, Fact.CONTENT);
    Integer atoms = figure("n_atoms", cells, Cell::size, Fact.CONTENT);
    Integer operators = figure("n_symops", cells, c -> c.operators().size(), Fact.OPERATORS);
    List<Counts> counts = cells.stream().map(cell -> Counts.of(deck, build, cell)).toList();
    Integer shells = count("n_shells", counts, Counts::shells);
    Integer orbitals = count("n_ao", counts, Counts::orbitals);
    Integer electrons = count("n_electrons", counts, Counts::electrons);
    Double size =
        dimension == 0 || dimension == 1
            ? null
            : figure(
                dimension == 2 ? "area" : "volume", cells, c -> c.lattice().size(), Fact.LATTICE);
    List<@Nullable Contact> contacts =
        build.known(Fact.POSITIONS) ? forecast.contacts() : List.of();
    Double distance =
        contacts.stream().anyMatch(contact -> contact == null)
            ? null
            : figure(
                "shortest_distance", contacts, Figures::distance, Fact.POSITIONS, Fact.LATTICE);
    SpaceGroup group = forecast.spaceGroup();
    return new Prediction(
        formula,
        dimension == Build.UNKNOWN ? null : dimension,
        group == null ? null : group.number(),
        group == null ? forecast.symbol() : group.symbol(),
        atoms,
        operators,
        shells,
        orbitals,
        electrons,
        dimension == 3 ? size : null,
        dimension == 2 ? size : null,
        distance,
        omitted);
  }

  private static @Nullable Double distance(@Nullable Contact contact) {
    return contact == null ? null : contact.distance();
  }

  private static String formula(Cell cell) {
    return cell.withSites(cell.sites().stream().filter(Site::hasNucleus).toList())
        .structure()
        .formula();
  }

  /** Returns what all readings agree on, if the facts that it rests on are known. */
  private <R extends @Nullable Object, T> @Nullable T figure(
      String name, List<R> readings, Function<R, @Nullable T> measure, Fact... facts) {
    for (Fact fact : facts) {
      Doubt doubt = build.doubt(fact);
      if (doubt != null) {
        omit(name, doubt);
        return null;
      }
    }
    T first = measure.apply(readings.get(0));
    for (R reading : readings.subList(1, readings.size())) {
      T other = measure.apply(reading);
      boolean same =
          (first instanceof Double a && other instanceof Double b)
              ? Math.abs(a - b) <= 1e-7 * Math.abs(a)
              : first == null ? other == null : first.equals(other);
      if (!same) {
        omit(name, build.fork());
        return null;
      }
    }
    return first;
  }

  private @Nullable Integer count(
      String name, List<Counts> counts, Function<Counts, @Nullable Double> measure) {
    if (!deck.hasBasis()) {
      return null;
    }
    Double value = figure(name, counts, measure, Fact.CONTENT);
    if (omitted.stream().anyMatch(omission -> omission.figures().contains(name))) {
      return null;
    }
    Doubt doubt = basisDoubt(name.equals("n_electrons"), value);
    if (doubt != null) {
      omit(name, doubt);
    }
    return doubt != null || value == null ? null : (int) Math.round(value);
  }

  private @Nullable Doubt basisDoubt(boolean electrons, @Nullable Double value) {
    Keyword second = deck.afterScf();
    Keyword ghosts = find("GHOSTS");
    Keyword modified = find("CHEMOD");
    Value library = deck.basisSets().isEmpty() ? deck.basisName() : null;
    if (second != null) {
      return Step.of(second).doubt("the deck holds two basis sets");
    } else if (value == null && electrons && modified != null) {
      return Step.of(modified).doubt("the electrons that it leaves are not known");
    } else if (value == null && library != null) {
      String reason = "the deck does not show what " + library.text().strip() + " holds";
      return new Doubt("BASISSET", library.span(), reason);
    } else if (value == null) {
      return new Doubt("", Span.NONE, "an atom has no basis set, or two");
    } else if (electrons && ghosts != null && release == null) {
      return Step.of(ghosts).doubt("releases differ in counting its electrons, so name yours");
    }
    return Math.abs(value - Math.rint(value)) > 1e-3 || Math.abs(value) > Integer.MAX_VALUE
        ? new Doubt("", Span.NONE, "the shell charges add up to no whole number")
        : null;
  }

  private @Nullable Keyword find(String name) {
    Keyword keyword = deck.basis().find(name);
    return keyword != null ? keyword : deck.scf().find(name);
  }

  private void omit(String figure, Doubt doubt) {
    List<String> figures = new ArrayList<>();
    for (int i = 0; i < omitted.size(); i++) {
      Omission earlier = omitted.get(i);
      if (earlier.keyword().equals(doubt.keyword()) && earlier.reason().equals(doubt.reason())) {
        figures.addAll(omitted.remove(i).figures());
        break;
      }
    }
    figures.add(figure);
    Integer line = doubt.span().line() > 0 ? doubt.span().line() : null;
    omitted.add(new Omission(figures, doubt.keyword(), line, doubt.reason()));
  }
}
