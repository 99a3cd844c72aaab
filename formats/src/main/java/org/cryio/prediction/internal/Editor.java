package org.cryio.prediction.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cryio.deck.Block;
import org.cryio.deck.Deck;
import org.cryio.deck.Keyword;
import org.cryio.deck.Value;

/** Takes a cell through a deck's keywords, and knows what each of them does to a prediction. */
final class Editor {
  /** These print, set limits, or start a calculation from the cell as it is. */
  private static final Set<String> HARMLESS =
      words(
          "ANGLES ATOMSYMM BASISSET CIFPRT CIFPRTSYM CLUSTSIZE CONFCNT CONFNEIG CONFRAND COORPRT"
              + " CPHF ELAPIEZO ELASTCON EOS EXTPRT FINDSYM FULLEJMOL LATVEC MAKESAED MAXNEIGHB"
              + " MOLDRAW NANOJMOL NEIGHBOR OLDREF14 OPTBASIS PHOTOELA PIEZOCON PIEZOCP PLANES"
              + " PRINTCHG PRINTOUT PRSYMDIR PURIFY QHA RADFULLE RADNANO RAYCOV SCHYBRID SETPRINT"
              + " SMALLDIST STOP STRUCPRT SYMMDIR SYMMOPS TENSOR TESTGEOM WULFF");

  private static final Set<String> DROPPING =
      words(
          "ATOMBSSE ATOMREMO ATOMSUBS CLUSTER GHOSTS HYDROSUB MOLEBSSE MOLECULE NANOCRYSTAL NANOROD"
              + " RUNCONFS SLABCUT");

  private static final Set<String> MIXING = words("ATOMINSE FULLE POINTCHG");
  private static final Set<String> OF_CRYSTALS = words("SLABCUT NANOCRYSTAL NANOROD");
  private static final Set<String> OF_SLABS = words("NANOTUBE SWCNT NANOMULTI FULLE");
  private static final Set<String> OF_LATTICES =
      words("SUPERCEL SUPERCON SCELPHONO SCELCONF ELASTIC");

  /** The entries of INF that hold the counts of operators and atoms, and the dimension. */
  private static final Set<Integer> GEOMETRIC_INF = Set.of(1, 2, 10, 24);

  private final Build build;
  private final boolean recent;
  private boolean shiftOrigin = true;

  /**
   * Starts from the first record's cell.
   *
   * @param recent whether the release is known to be CRYSTAL14 or later
   */
  Editor(Build build, boolean recent) {
    this.build = build;
    this.recent = recent;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  void run(Deck deck) {
    List<Keyword> keywords = new ArrayList<>(deck.geometry().keywords());
    for (Block block : List.of(deck.basis(), deck.scf())) {
      for (Keyword keyword : block.keywords()) {
        if (keyword.canonical().equals("GHOSTS") || keyword.canonical().equals("TWOCOMPON")) {
          keywords.add(keyword);
        }
      }
    }
    for (Keyword keyword : keywords) {
      apply(keyword);
    }
    Keyword second = deck.afterScf();
    if (second != null && !second.canonical().equals("BASE")) {
      build.giveUp(Step.of(second).doubt("the deck holds two geometries"));
    }
  }

  private void apply(Keyword keyword) {
    String name = keyword.canonical();
    if (HARMLESS.contains(name)) {
      return;
    }
    Step step = Step.of(keyword);
    build.spend(step);
    List<Cell> before = build.readings();
    if (!keyword.listed() || !(fitsDimension(step) && perform(keyword, step))) {
      build.giveUp(step.doubt("cryio does not know what it does"));
      build.mayHaveDropped = true;
      build.changedUnseen = true;
      build.dimension = Build.UNKNOWN;
    }
    build.requirePossible(step, before);
    if (!build.known(Fact.CONTENT)) {
      build.mayHaveDropped |= DROPPING.contains(name);
      build.mayHaveMixed |= MIXING.contains(name);
    }
  }

  private boolean fitsDimension(Step step) {
    String name = step.name();
    int dimension = build.dimension;
    String needed =
        OF_CRYSTALS.contains(name) && dimension != 3
            ? "a crystal"
            : OF_SLABS.contains(name) && dimension != 2
                ? "a slab"
                : OF_LATTICES.contains(name) && dimension == 0 ? "a periodic system" : null;
    if (needed == null || dimension == Build.UNKNOWN) {
      return true;
    }
    String message = name + " needs " + needed + ", and this is " + Matrices.system(dimension);
    build.fail(step, PredictionCodes.WRONG_DIMENSION, step.span(), message);
    return false;
  }

  /** Returns false for a keyword that is not known here. */
  private boolean perform(Keyword keyword, Step step) {
    switch (step.name()) {
      case "KEEPSYMM", "BREAKSYM" -> build.keepSymmetry = step.name().equals("KEEPSYMM");
      case "FRACTION" -> build.fractional = true;
      case "ANGSTROM", "BOHR" -> {
        build.fractional = false;
        build.unit = step.name().equals("BOHR") ? build.bohr : 1;
      }
      case "BOHRCR98" -> redefineBohr(step, 0.529177);
      case "BOHRANGS" -> redefineBohr(step, step.real(0));
      case "NOSHIFT" -> shiftOrigin = false;
      case "PRIMITIV" -> build.change(Editor::primitive);
      case "ORIGIN" -> Supercells.shiftOrigin(build, step);
      case "TRASREMO" -> removeTranslations(step);
      case "SYMMREMO" -> build.removeSymmetry();
      case "MODISYMM" -> Subgroups.flag(build, step);
      case "SUPERCEL", "SUPERCON", "SCELPHONO", "SCELCONF" ->
          Supercells.expand(build, step, shiftOrigin);
      case "ELASTIC" -> Strains.elastic(build, step);
      case "BREAKELAS" -> Strains.breakSymmetry(build, step);
      case "ATOMREMO" -> new AtomEdits(build, step).remove();
      case "ATOMSUBS" -> new AtomEdits(build, step).substitute();
      case "ATOMINSE" -> new AtomEdits(build, step).insert();
      case "ATOMDISP" -> new AtomEdits(build, step).displace();
      case "HYDROSUB" -> new AtomEdits(build, step).hydrogenate();
      case "GHOSTS" -> new AtomEdits(build, step).makeGhosts();
      case "FIELD" -> Fields.periodic(build, step);
      case "FIELDCON" -> Fields.constant(build, step);
      case "ATOMROT" -> RigidMoves.apply(build, keyword, step);
      case "SLABCUT" -> {
        Slabs.cut(build, step);
        build.dimension = 2;
      }
      case "NANOTUBE", "SWCNT" -> {
        Tubes.roll(build, step, recent);
        build.dimension = 1;
      }
      case "OPTGEOM", "OPTCOORD", "FREQCALC" -> driver(keyword);
      default -> {
        return putInDoubt(keyword, step);
      }
    }
    return true;
  }

  /** The edits whose result cannot be had offline, with what each of them leaves standing. */
  private boolean putInDoubt(Keyword keyword, Step step) {
    switch (step.name()) {
      case "ATOMBSSE", "CLUSTER", "MOLEBSSE", "MOLECULE" -> {
        Labels.inRange(build, step, labelIndexes(keyword));
        replaceSystem(step, 0, "its result depends on a search for neighbours");
      }
      case "NANOCRYSTAL", "FULLE" -> replaceSystem(step, 0, "its cut is not documented in full");
      case "NANOROD" -> replaceSystem(step, 1, "its cut is not documented in full");
      case "NANOMULTI" -> replaceSystem(step, 1, "it builds several systems in turn");
      case "NANORE", "SWCNTRE" -> replaceSystem(step, 1, "it rebuilds the tube in fort.35");
      case "PBAND" -> build.giveUp(step.doubt("it builds a supercell of its own choice"));
      case "POINTCHG" -> build.giveUp(step.doubt("point charges may or may not count as atoms"));
      case "RUNCONFS" -> build.giveUp(step.doubt("it runs many configurations"));
      case "ANHARM", "TWOCOMPON" -> {
        Labels.inRange(build, step, labelIndexes(keyword));
        build.doubtSymmetry(step.doubt("it may lower the symmetry"));
      }
      case "MOLEXP", "MOLSPLIT", "USESAED", "FULLESPHE" -> {
        build.doubt(step.doubt("its new geometry is not modelled"), Fact.LATTICE, Fact.POSITIONS);
        build.doubt(step.doubt("it may renumber the atoms"), Fact.LABELS);
        build.changedUnseen = true;
      }
      case "ATOMORDE" -> build.doubt(step.doubt("it renumbers the atoms by bonds"), Fact.LABELS);
      case "ROTCRY" -> build.doubt(step.doubt("it turns the axes"), Fact.FRAME);
      case "ROTATE", "SLABINFO" ->
          build.doubt(step.doubt("it chooses new axes and labels"), Fact.FRAME, Fact.LABELS);
      case "SETINF" -> {
        if (step.entries(2).stream().anyMatch(i -> GEOMETRIC_INF.contains(step.integer(i)))) {
          build.giveUp(step.doubt("it overwrites CRYSTAL's own counts"));
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void replaceSystem(Step step, int dimension, String reason) {
    build.giveUp(step.doubt(reason));
    build.dimension = dimension;
  }

  private static List<Integer> labelIndexes(Keyword keyword) {
    List<Integer> indexes = new ArrayList<>();
    List<Value> values = keyword.values();
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).name().equals("LABEL") || values.get(i).name().equals("IAT")) {
        indexes.add(i);
      }
    }
    return indexes;
  }

  private void redefineBohr(Step step, double angstroms) {
    if (Math.abs(angstroms / build.bohr - 1) > 1e-6) {
      build.doubt(step.doubt("it rescales lengths"), Fact.LATTICE, Fact.POSITIONS);
    }
    build.bohr = angstroms;
  }

  private void removeTranslations(Step step) {
    if (build.known(Fact.FRAME)) {
      build.change(Origins::withoutTranslations);
    } else {
      build.doubtSymmetry(step.doubt("the origin is not known at that point"));
    }
  }

  static Cell primitive(Cell cell) {
    Lattice lattice = new Lattice(cell.lattice().dimension(), cell.lattice().vectors());
    return new Cell(lattice, cell.sites(), cell.operators(), cell.slips());
  }

  /** The options of an optimisation or a frequency run that act before the first SCF. */
  private void driver(Keyword driver) {
    Block block = driver.block();
    boolean frequencies = driver.canonical().equals("FREQCALC");
    for (Keyword option : block == null ? List.<Keyword>of() : block.keywords()) {
      Step step = Step.of(option);
      switch (option.listed() ? option.canonical() : "") {
        case "PREOPTGEOM" -> driver(option);
        case "ISOTOPES" -> Subgroups.singleOut(build, step, 2);
        case "FRAGMENT" -> {
          if (frequencies) {
            build.doubtSymmetry(step.doubt("it removes the symmetry at a point that is not known"));
          } else {
            Subgroups.singleOut(build, step, 1);
          }
        }
        case "NOUSESYMM", "SCANMODE", "SCANATOM", "SCANREDU" ->
            build.doubtSymmetry(step.doubt("it may lower the symmetry before the first SCF"));
        default -> {}
      }
    }
  }
}
