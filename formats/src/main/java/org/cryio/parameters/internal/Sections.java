package org.cryio.parameters.internal;

import java.util.List;
import org.cryio.deck.internal.Definitions;
import org.cryio.parameters.internal.Slots.Alias;
import org.cryio.parameters.internal.Slots.Entries;
import org.cryio.parameters.internal.Slots.Group;
import org.cryio.parameters.internal.Slots.One;
import org.jspecify.annotations.Nullable;

/** The layout of the parameters, which is that of aiida-crystal17, in the order of writing. */
final class Sections {
  static final Section GEOMETRY =
      new Section(
          "geometry",
          "geometry",
          List.of(
              new GeometrySlots.OrderedEdits(),
              new Entries(
                  "geometry",
                  "info_print",
                  "Keywords that print more to the log.",
                  GeometrySlots.PRINTED,
                  true),
              new Entries(
                  "geometry",
                  "info_external",
                  "Keywords that write the structure to a file.",
                  GeometrySlots.WRITTEN,
                  true),
              new GeometrySlots.Rotation(),
              new GeometrySlots.Optimise()));

  static final Section OPTGEOM =
      new Section(
          "optgeom",
          "geometry.optimise",
          List.of(
              new Entries(
                  "optgeom",
                  "type",
                  "What is optimised.",
                  words("FULLOPTG ATOMONLY CELLONLY INTREDUN INTLMIXED ITATOCEL CVOLOPT"),
                  false),
              new One("optgeom", "FRAGMENT"),
              new One("optgeom", "restart", "RESTART"),
              new Entries(
                  "optgeom",
                  "hessian",
                  "The starting Hessian.",
                  words("HESSIDEN HESSMOD1 HESSMOD2 HESSNUM HESSOPT HESSFREQ"),
                  false),
              new Entries(
                  "optgeom",
                  "gradient",
                  "Numerical gradients.",
                  words("NUMGRATO NUMGRCEL NUMGRALL"),
                  false),
              new Entries(
                  "optgeom",
                  "info_print",
                  "Keywords that print more to the log.",
                  words("PRINTFORCES PRINTHESS PRINTOPT PRINT"),
                  true),
              new Group(
                  "optgeom",
                  "convergence",
                  "When the optimisation ends.",
                  words("TOLDEG TOLDEX TOLDEE MAXCYCLE FINALRUN"))));

  static final Section BASIS =
      new Section(
          "basis",
          "basis_set",
          List.of(
              new One("basis", "GHOSTS"), new One("basis", "CHEMOD"), new One("basis", "CHARGED")));

  static final Section SCF =
      new Section(
          "scf",
          "scf",
          List.of(
              new One("scf", "GHOSTS"),
              new One("scf", "CHEMOD"),
              new ScfSlots.Single(),
              new ScfSlots.Dft(),
              new ScfSlots.KPoints(),
              new One("scf", "GUESSP"),
              new One("scf", "ATOMSPIN"),
              new Group(
                  "scf",
                  "numerical",
                  "Thresholds, limits and buffer sizes.",
                  words(
                      "BIPOLAR BIPOSIZE EXCHPERM EXCHSIZE FMIXING ILASIZE INTGPACK LEVSHIFT MADELIND"
                          + " MAXCYCLE NOBIPCOU NOBIPEXCH NOBIPOLA POLEORDR SMEAR TOLDEE TOLINTEG TOLPSEUD")),
              new Entries(
                  "scf",
                  "fock_mixing",
                  "How convergence is accelerated.",
                  words("DIIS DIISALLK SLOSHING NODIIS ANDERSON BROYDEN"),
                  false),
              new Group(
                  "scf",
                  "spinlock",
                  "Hold the spin for the first cycles.",
                  words("SPINLOCK SPINLOC2 BETALOCK")),
              new Entries(
                  "scf",
                  "post_scf",
                  "What follows the SCF.",
                  words("EXCHGENE FULLTIME GRADCAL POSTSCF PPAN"),
                  true)));

  static final Section DFT =
      new Section(
          "dft",
          "scf.dft",
          List.of(
              new ScfSlots.Functional(),
              new Alias("dft", "exact_exchange", "HYBRID"),
              new Alias("dft", "non_local", "NONLOCAL"),
              new One("dft", "SPIN"),
              new Entries(
                  "dft",
                  "grid",
                  "The integration grid.",
                  words("OLDGRID LGRID XLGRID XXLGRID XXXLGRID HUGEGRID"),
                  false),
              new Entries(
                  "dft",
                  "grid_weights",
                  "The weights of the grid's points.",
                  words("BECKE SAVIN"),
                  false),
              new Group(
                  "dft",
                  "numerical",
                  "Cut-offs and sizes of the integration.",
                  words("TOLLDENS TOLLGRID LIMBEK"))));

  static final Section DFTD3 =
      new Section(
          "dftd3",
          "scf.dft.d3",
          words("VERSION FUNC ABC S6 S8 A1 A2 RS6 RS8 RADIUS CNRADIUS").stream()
              .<Slot>map(name -> new One("dftd3", name))
              .toList());

  private static final List<Section> ALL = List.of(SCF, DFT, GEOMETRY, OPTGEOM, BASIS, DFTD3);

  private Sections() {}

  private static List<String> words(String names) {
    return List.of(names.split(" ", -1));
  }

  /** Returns the section that lays out a block, or null. */
  static @Nullable Section of(String block) {
    return ALL.stream().filter(section -> section.block.equals(block)).findFirst().orElse(null);
  }

  /** Returns the misfit of a key that is not allowed; for a keyword, it names the right key. */
  static Misfit unknownKey(String block, Node value, List<String> allowed) {
    String name = value.key();
    Section own = of(block);
    Section home =
        own != null && Definitions.has(block, name)
            ? own
            : ALL.stream()
                .filter(section -> Definitions.has(section.block, name))
                .findFirst()
                .orElse(null);
    return home == null
        ? value.unknown("key", name, allowed)
        : new Misfit(value, name + " is given under '" + home.keyOf(name) + "', not here", true);
  }
}
