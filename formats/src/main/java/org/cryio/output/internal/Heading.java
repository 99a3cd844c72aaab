package org.cryio.output.internal;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The words with which a line of interest begins. A blank stands for one or more. */
enum Heading {
  BANNER(Topic.RUN, "* CRYSTAL"),
  STARTING(Topic.RUN, "EEEEEEEEEE STARTING"),
  TERMINATION(Topic.RUN, "EEEEEEEEEE TERMINATION"),
  TIMING(Topic.RUN, "TTTT"),
  TOTAL_CPU_TIME(Topic.RUN, "TOTAL CPU TIME ="),
  PROPERTIES_PROGRAM(Topic.RUN, "CRYSTAL - PROPERTIES"),
  SYNTHETIC(Topic.RUN, "CRYIO MOCK: SYNTHETIC LOG"),
  ERROR(Topic.RUN, "ERROR ****"),
  WARNING(
      Topic.RUN,
      "WARNING ",
      "WARNING!",
      "FLAT SURFACE",
      "CONVERGENCE ON GRADIENT - NO CHANGE",
      "CONVERGENCE TESTS NOT SATISFIED",
      "CONVERGENCE TESTS UNSATISFIED",
      "ESTIMATED NUMBER OF IMAGINARY"),
  EXTERNAL_STRESS(Topic.RUN, "TOTAL ENERGY CORRECTED: EXTERNAL STRESS"),
  SIZE_TEST(Topic.RUN, "TESTPDIM TEST -"),
  /** CRYSTAL's own lines that start in the first column, and the runtime's endless notes. */
  NOISE(
      Topic.RUN,
      "NODE ",
      "ORDER:",
      "STRESS TENSOR DOES",
      "HYDROSTATIC PRESSURE",
      "PRESSURE FROM",
      "PRESSURE IN",
      "IN HARTREE/",
      "CONVERSION FACTOR:",
      "WHEN USING VALUES",
      "FROM IUPAC",
      "ENTHALPY:",
      "IEEE_",
      "Note: The following floating"),

  COUNT_OF_ATOMS(Topic.METHOD, "N. OF ATOMS PER CELL"),
  COUNT_OF_SHELLS(Topic.METHOD, "NUMBER OF SHELLS"),
  COUNT_OF_ORBITALS(Topic.METHOD, "NUMBER OF AO"),
  COUNT_OF_ELECTRONS(Topic.METHOD, "N. OF ELECTRONS PER CELL"),
  COUNT_OF_CORE_ELECTRONS(Topic.METHOD, "CORE ELECTRONS PER CELL"),
  COUNT_OF_OPERATORS(Topic.METHOD, "N. OF SYMMETRY OPERATORS"),
  TYPE_OF_CALCULATION(Topic.METHOD, "TYPE OF CALCULATION :"),
  HARTREE_FOCK(Topic.METHOD, "HARTREE-FOCK HAMILTONIAN"),
  FUNCTIONAL(Topic.METHOD, "(EXCHANGE)[CORRELATION] FUNCTIONAL:"),
  EXACT_EXCHANGE(Topic.METHOD, "HYBRID EXCHANGE - PERCENTAGE OF FOCK EXCHANGE"),
  NON_LOCAL_WEIGHT(Topic.METHOD, "NON-LOCAL WEIGHTING FACTOR"),
  BUILT_IN_BASIS(Topic.METHOD, "Loading internal basis set:"),
  CYCLE_LIMIT(Topic.METHOD, "MAX NUMBER OF SCF CYCLES"),
  MIXING(Topic.METHOD, "WEIGHT OF F(I) IN F(I+1)"),
  NO_MIXING(Topic.METHOD, "NO MIXING OF F MATRICES"),
  MONKHORST_NET(Topic.METHOD, "SHRINK. FACT.(MONKH.)"),
  GILAT_NET(Topic.METHOD, "SHRINKING FACTOR(GILAT NET)"),
  SMEARING(Topic.METHOD, "FERMI SMEARING - TEMPERATURE SMEARING OF FERMI SURFACE"),

  K_POINTS(Topic.K_POINTS, "*** K POINTS COORDINATES"),

  INFORMATION(Topic.SETUP, "INFORMATION ****"),
  EXTERNAL_GEOMETRY(Topic.SETUP, "GEOMETRY INPUT FROM EXTERNAL"),
  SPACE_GROUP(Topic.SETUP, "SPACE GROUP "),
  RESTARTED_SCF(Topic.SETUP, "RESTART FROM A PREVIOUS"),
  ATOMIC_SPINS(Topic.SETUP, "ATOMIC SPINS SET TO"),
  GHOSTS(Topic.SETUP, "* ATOMS TRANSFORMED INTO GHOSTS"),
  FRAGMENT(Topic.SETUP, "* PARTIAL OPTIMIZATION - FRAGMENT OF"),
  OPTIMISATION_RUN(
      Topic.SETUP,
      "COMBINED CELL/ATOM OPTIMIZATION CONTROL",
      "ATOMIC POSITIONS OPTIMIZATION CONTROL",
      "CELL OPTIMIZATION CONTROL"),
  RESPONSE_RUN(Topic.SETUP, "* * COUPLED-PERTURBED"),
  FREQUENCY_RUN(Topic.SETUP, "FRQFRQFRQ"),
  ELASTIC_RUN(Topic.SETUP, "ELAELAELA"),
  EOS_RUN(Topic.SETUP, "EOSEOSEOS"),

  INITIAL_GEOMETRY(Topic.GEOMETRY, "GEOMETRY FOR WAVE FUNCTION"),
  FINAL_GEOMETRY(Topic.GEOMETRY, "FINAL OPTIMIZED GEOMETRY"),
  CELL_PARAMETERS(Topic.GEOMETRY, "LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR"),
  BRIEF_CELL_PARAMETERS(Topic.GEOMETRY, "LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - PRIMITIVE"),
  ATOM_TABLE(Topic.GEOMETRY, "ATOMS IN THE ASYMMETRIC UNIT"),
  LATTICE_VECTORS(Topic.GEOMETRY, "DIRECT LATTICE VECTORS CARTESIAN COMPONENTS (ANGSTROM)"),
  CARTESIAN_TABLE(Topic.GEOMETRY, "CARTESIAN COORDINATES - PRIMITIVE CELL"),
  SYMMETRY_OPERATORS(Topic.GEOMETRY, "**** "),
  DEFORMATION(Topic.GEOMETRY, "* CELL DEFORMATION"),
  STRAIN(Topic.GEOMETRY, "STRAIN MATRIX "),
  EOS_REFERENCE(Topic.GEOMETRY, "ENERGY OF CENTRAL POINT (a.u.)"),
  DISPLACEMENTS(Topic.GEOMETRY, "FORCE CONSTANT MATRIX"),

  SCF_CYCLE(Topic.SCF, "CYC"),
  SCF_END(Topic.SCF, "== SCF ENDED"),
  TOTAL_ENERGY(Topic.SCF, "TOTAL ENERGY("),
  CORRECTED_ENERGY(Topic.SCF, "TOTAL ENERGY +"),
  DISPERSION_ENERGY(Topic.SCF, "D3 DISPERSION ENERGY", "GRIMME DISPERSION ENERGY"),
  GCP_ENERGY(Topic.SCF, "GCP ENERGY (AU)"),
  CENTRAL_POINT(Topic.SCF, "CENTRAL POINT "),

  ALPHA_BANDS(Topic.BANDS, "ALPHA ELECTRONS"),
  BETA_BANDS(Topic.BANDS, "BETA ELECTRONS"),
  INSULATING_STATE(Topic.BANDS, "INSULATING STATE"),
  CONDUCTING_STATE(Topic.BANDS, "POSSIBLY CONDUCTING STATE"),
  LOCKED_SHIFTER(Topic.BANDS, "LOCKING - FERMI ENERGY ALTERED"),
  VALENCE_TOP(Topic.BANDS, "TOP OF VALENCE BANDS"),
  CONDUCTION_BOTTOM(Topic.BANDS, "BOTTOM OF VIRTUAL BANDS"),
  DIRECT_GAP(Topic.BANDS, "DIRECT ENERGY BAND GAP:"),
  INDIRECT_GAP(Topic.BANDS, "INDIRECT ENERGY BAND GAP:"),
  FINAL_GAP(Topic.BANDS, "BAND GAP:"),
  FINAL_ALPHA_GAP(Topic.BANDS, "ALPHA BAND GAP:"),
  FINAL_BETA_GAP(Topic.BANDS, "BETA BAND GAP:"),
  FINAL_FERMI_ENERGY(Topic.BANDS, "FERMI ENERGY:"),

  PSEUDOPOTENTIAL(Topic.POPULATIONS, "ATOMIC NUMBER "),
  ATOMIC_CHARGES(Topic.POPULATIONS, "TOTAL ATOMIC CHARGES", "ATOMIC PARTICLE-No DENSITY"),
  ATOMIC_SPIN_POPULATIONS(Topic.POPULATIONS, "TOTAL ATOMIC SPINS"),
  SPIN_DENSITY(Topic.POPULATIONS, "ALPHA-BETA ELECTRONS"),
  MULLIKEN_TABLE(Topic.POPULATIONS, "MULLIKEN POPULATION ANALYSIS - NO. OF ELECTRONS"),

  FORCES(Topic.FORCES, "CARTESIAN FORCES"),
  STRESS_TENSOR(Topic.FORCES, "STRESS TENSOR, IN HARTREE/BOHR^3"),

  OPTIMISATION_START(Topic.OPTIMISATION, "* OPTIMIZATION STARTS"),
  OPTIMISATION_POINT(
      Topic.OPTIMISATION,
      "COORDINATE OPTIMIZATION - POINT",
      "CELL OPTIMIZATION - POINT",
      "COORDINATE AND CELL OPTIMIZATION - POINT"),
  MAX_GRADIENT(Topic.OPTIMISATION, "MAX GRADIENT"),
  RMS_GRADIENT(Topic.OPTIMISATION, "RMS GRADIENT"),
  MAX_DISPLACEMENT(Topic.OPTIMISATION, "MAX DISPLAC."),
  RMS_DISPLACEMENT(Topic.OPTIMISATION, "RMS DISPLAC."),
  REJECTED_STEP(Topic.OPTIMISATION, "ENERGY CHANGE > 0: STEP REJECTED"),
  FAILED_STEP(Topic.OPTIMISATION, "SCF DID NOT CONVERGE"),
  OPTIMISATION_END(Topic.OPTIMISATION, "* OPT END -"),

  MODE_TABLE(Topic.MODES, "MODES EIGV", "MODES EV"),
  RAMAN_TABLE(Topic.MODES, "MODES FREQUENCIES"),
  IR_INTENSITIES(Topic.MODES, "INTEGRATED IR INTENSITIES, IN UNITS"),
  EIGENVECTORS(Topic.MODES, "NORMAL MODES NORMALIZED"),
  EXPANSION_MATRIX(Topic.MODES, "EXPANSION MATRIX OF PRIMITIVE CELL"),
  PHONON_NET(Topic.MODES, "* WITH SHRINKING FACTORS:"),
  PHONON_PATH(Topic.MODES, "PHONONS ALONG PATH:"),
  PATH_DENOMINATOR(Topic.MODES, "THE POSITION OF THE POINTS IS EXPRESSED"),
  PHONON_K_POINT(Topic.MODES, "DISPERSION K POINT NUMBER"),
  PHONON_DENSITY(Topic.MODES, "FREQUENCY (CM**-1) TOTAL PDOS"),

  ZERO_POINT_ENERGY(Topic.THERMODYNAMICS, "E0 :"),
  THERMODYNAMIC_FUNCTIONS(Topic.THERMODYNAMICS, "AT (T ="),

  ELASTIC_PRESSURE(Topic.ELASTIC, "ELASTIC PROPERTIES AT PRESSURE"),
  ELASTIC_CONSTANTS(Topic.ELASTIC, "SYMMETRIZED ELASTIC CONSTANTS"),
  COMPLIANCE_TENSOR(Topic.ELASTIC, "ELASTIC MODULI (COMPLIANCE TENSOR)"),
  DIRECT_PIEZOELECTRIC(Topic.ELASTIC, "PIEZOELECTRIC CONSTANTS FOR"),
  CONVERSE_PIEZOELECTRIC(Topic.ELASTIC, "PIEZOELECTRIC STRAIN (CONVERSE) CONSTANTS"),
  ELASTIC_MODULI(Topic.ELASTIC, "K_V G_V"),

  POLARISABILITY(Topic.DIELECTRIC, "FR.(eV) COMP. ALPHA", "COMPONENT ALPHA"),
  PRINCIPAL_VALUES(Topic.DIELECTRIC, "TENSOR IN PRINCIPAL AXES SYSTEM"),
  VIBRATIONAL_TENSOR(
      Topic.DIELECTRIC, "SUM TENSOR OF THE VIBRATIONAL CONTRIBUTIONS TO THE STATIC DIELECTRIC"),
  BORN_CHARGES(Topic.DIELECTRIC, "ATOMIC BORN CHARGE TENSOR"),

  EOS_POINTS(Topic.EOS, "SORTING VOLUMES/ENERGIES"),
  EOS_FITS(Topic.EOS, "EQUATION OF STATE VOL", "POLYNOMIAL FITTING VOL"),
  THERMAL_PROPERTIES(Topic.EOS, "T (K) V (Ang^3) Bt (GPa) ALPHA");

  /** The section reader that a heading is for. */
  enum Topic {
    RUN,
    METHOD,
    K_POINTS,
    SETUP,
    GEOMETRY,
    SCF,
    BANDS,
    POPULATIONS,
    FORCES,
    OPTIMISATION,
    MODES,
    THERMODYNAMICS,
    ELASTIC,
    DIELECTRIC,
    EOS
  }

  private static final class Entry {
    final byte[] words;
    final Heading heading;
    final @Nullable Entry next;

    Entry(String words, Heading heading, @Nullable Entry next) {
      this.words = words.getBytes(StandardCharsets.US_ASCII);
      this.heading = heading;
      this.next = next;
    }

    /** Returns where these words end in a line whose first two bytes fit them, or -1. */
    int match(byte[] bytes, int first, int end) {
      byte[] wanted = words;
      int i = first + 1;
      for (int k = 1; k < wanted.length; k++) {
        if (i == end || bytes[i++] != wanted[k]) {
          return -1;
        }
        while (wanted[k] == ' ' && i < end && bytes[i] == ' ') {
          i++;
        }
      }
      return bytes[first] == wanted[0] ? i : -1;
    }
  }

  /** By a line's first two bytes, so that most lines are dismissed with one look-up. */
  private static final @Nullable Entry[] TABLE = table();

  final Topic topic;

  @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
  private final String[] beginnings;

  Heading(Topic topic, String... beginnings) {
    this.topic = topic;
    this.beginnings = beginnings;
  }

  private static @Nullable Entry[] table() {
    @Nullable Entry[] table = new Entry[1 << 14];
    for (Heading heading : values()) {
      for (String words : heading.beginnings) {
        int slot = slot(words.charAt(0), words.charAt(1));
        table[slot] = new Entry(words, heading, table[slot]);
      }
    }
    return table;
  }

  private static int slot(int first, int second) {
    return (first & 0x7f) << 7 | (second & 0x7f);
  }

  private static @Nullable Entry candidates(byte[] bytes, int first, int end) {
    return end - first < 2 ? null : TABLE[slot(bytes[first], bytes[first + 1])];
  }

  /** Returns whether a line, from its first byte that is not blank, begins with any heading. */
  static boolean begins(byte[] bytes, int first, int end) {
    for (Entry entry = candidates(bytes, first, end); entry != null; entry = entry.next) {
      if (entry.match(bytes, first, end) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the heading that an unread line begins with, and moves past it. */
  static @Nullable Heading of(Line line) {
    for (Entry entry = candidates(line.bytes, line.first, line.end);
        entry != null;
        entry = entry.next) {
      int after = entry.match(line.bytes, line.first, line.end);
      if (after >= 0) {
        line.at = after;
        return entry.heading;
      }
    }
    return null;
  }
}
