package org.cryio.run;

import java.util.List;
import org.cryio.run.internal.Signs;
import org.cryio.text.internal.Letters;

/**
 * The table of outcomes: why a run ended, with its exit code, its evidence and its remedy. Each
 * constant is described by its {@link #meaning()}. Later releases may add causes.
 */
public enum Cause {
  FINISHED(
      ExitCode.FINISHED,
      "The log reached CRYSTAL's normal end, and its SCF and optimisation converged.",
      ""),
  UNKNOWN(
      ExitCode.FAILED,
      "The program stopped with an error, but left no message.",
      "Look for fort.87 and ERROR.peN in the scratch folder, or run the deck on one process."),
  LEGACY(
      ExitCode.LEGACY_FAILURE,
      "A record from another tool says only that the run failed.",
      "Import the run's own files to learn the cause."),
  INVALID_OUTPUT(
      ExitCode.INVALID_OUTPUT,
      "The program ended, but what it wrote is not a usable result.",
      "Check that the code starts CRYSTAL, and read its log."),
  MISSING_OUTPUT(
      ExitCode.MISSING_OUTPUT,
      "The program ended normally without a result that the deck asks for.",
      "Check the deck for an early STOP or END, and that every file was copied back."),
  FOLDER_UNREADABLE(
      ExitCode.FOLDER_UNREADABLE,
      "The folder is missing or may not be read.",
      "Check the path and its permissions."),
  NO_LOG(
      ExitCode.NO_LOG,
      "No file in the folder is a CRYSTAL log.",
      "See whether the job has started and where its output goes: Pcrystal writes the log to standard error."),
  WORKING_FOLDER_GONE(
      ExitCode.WORKING_FOLDER_GONE,
      "The run's working folder was removed before its files were retrieved.",
      "Submit the run again, with a working folder that outlasts the job."),
  TRUNCATED(
      ExitCode.LOG_INCOMPLETE,
      "The log just stops: the job is still running, was killed without a word, or the file was cut.",
      "If the job has ended, put its scheduler output beside the log and ask `cryio status`; else wait."),
  CANCELLED(
      ExitCode.LOG_INCOMPLETE,
      "The job was cancelled, and no reason was given.",
      "Submit it again if that was not meant. A crashed rank can also cancel its job step."),
  PREEMPTED(
      ExitCode.LOG_INCOMPLETE,
      "The scheduler took the nodes away, or put the job back in the queue.",
      "Submit it again from the last geometry, unless the scheduler has already done so."),
  NODE_FAILURE(
      ExitCode.LOG_INCOMPLETE,
      "A node failed under the job.",
      "Submit it again from the last geometry; nothing is wrong with the deck."),
  RESOURCE_LIMIT(
      ExitCode.LOG_INCOMPLETE,
      "The scheduler enforced a limit on time or memory, but does not say which.",
      "Compare the job's accounting record with its limits, and raise the one that it reached."),
  RESTART_FILE_SHORT(
      ExitCode.LOG_INCOMPLETE,
      "A restart file such as FREQINFO.DAT was empty or cut short.",
      "Supply the whole file, or drop RESTART."),
  WRITE_FAILED(
      ExitCode.LOG_INCOMPLETE,
      "A file could not be written: the disk or the quota is probably full.",
      "Free space in the scratch and output folders, and run it again."),
  RUNTIME_ERROR(
      ExitCode.LOG_INCOMPLETE,
      "The Fortran runtime stopped the program.",
      "If the message names a file or a unit, check that this input or restart file is there and whole."),
  CRASHED(
      ExitCode.LOG_INCOMPLETE,
      "The program crashed.",
      "Raise the stack limit (ulimit -s unlimited, OMP_STACKSIZE) and the memory per process, and run it again."),
  SIGNAL(
      ExitCode.LOG_INCOMPLETE,
      "The program was killed from outside, often for walltime (SIGTERM) or memory (SIGKILL).",
      "Put the job's scheduler output beside the log and ask `cryio status`, or look in the job's accounting."),
  STEP_FILE_DAMAGED(
      ExitCode.STEP_FILE_UNREADABLE,
      "A step file of the optimisation is damaged.",
      "Copy the file again or remove it; the log's own results are not affected."),
  TESTGEOM(
      ExitCode.TESTGEOM,
      "The deck asks for a test, so the run stopped before its SCF and has no energy.",
      "Remove TESTGEOM from the deck to run the calculation."),
  DECK_FORMAT(
      ExitCode.INPUT_UNREADABLE,
      "A record of the deck is missing, extra or of the wrong type.",
      "Check the records after the keyword that the error names; `cryio validate` gives the line."),
  DECK_ENDED(
      ExitCode.INPUT_UNREADABLE,
      "The deck ended too early, or the program got no deck.",
      "Close each block with END. A parallel run reads the deck from a file named INPUT."),
  KEYWORD_NOT_ALLOWED(
      ExitCode.INPUT_UNREADABLE,
      "A keyword is misspelt, in the wrong block, or unknown to this release.",
      "Correct or move it, and count the ENDs before it; `cryio validate` gives the line."),
  GEOMETRY_FILE_MISSING(
      ExitCode.INPUT_UNREADABLE,
      "The deck says EXTERNAL, but there was no fort.34.",
      "Copy the .gui file to fort.34 in the working folder."),
  WAVEFUNCTION_MISSING(
      ExitCode.WAVEFUNCTION_MISSING,
      "The run needs the wavefunction of an earlier one, and did not find it.",
      "Copy the .f9 file to fort.9 for properties, or to fort.20 for GUESSP."),
  CELL_NOT_NEUTRAL(
      ExitCode.CELL_NOT_NEUTRAL,
      "The shell charges do not add up to the nuclear charge, or the named basis lacks an element.",
      "Correct the occupations or the basis; add CHARGED only if a charged cell is meant."),
  OPEN_SHELLS(
      ExitCode.TOO_MANY_OPEN_SHELLS,
      "An atom's initial guess has several partly filled shells of one type.",
      "Leave at most one partly filled shell of each type in that basis set."),
  CHEMOD(
      ExitCode.CHEMOD_ERROR,
      "The CHEMOD list does not fit the atoms' shells or their symmetry.",
      "Give one charge for each shell, and the same charges to equivalent atoms."),
  WALLTIME(
      ExitCode.OUT_OF_WALLTIME,
      "The scheduler ended the job at its time limit.",
      "Restart from the last geometry and wavefunction, or ask for more time."),
  MEMORY(
      ExitCode.OUT_OF_MEMORY,
      "The job was killed for using more memory than it had asked for.",
      "Ask for more memory, run fewer processes per node, or use MPPcrystal."),
  ALLOCATION(
      ExitCode.OUT_OF_MEMORY,
      "The program could not allocate an array.",
      "Give each process more memory, or use MPPcrystal."),
  VIRTUAL_MEMORY(
      ExitCode.OUT_OF_VIRTUAL_MEMORY,
      "The job reached its limit on virtual memory or swap.",
      "Raise the virtual memory limit, or run fewer processes per node."),
  SCF_CYCLES(
      ExitCode.SCF_NOT_CONVERGED,
      "The SCF used up its cycles. The energy that follows in the log is not converged.",
      "Restart from the wavefunction (GUESSP) with higher FMIXING and MAXCYCLE; add SMEAR for a metal."),
  SCF_FAILED(
      ExitCode.SCF_NOT_CONVERGED,
      "The SCF failed at one point of an optimisation, frequency, elastic or response calculation.",
      "Restart from the last geometry with higher FMIXING and MAXCYCLE; add SMEAR for a metal."),
  SCF_DIVERGED(
      ExitCode.SCF_NOT_CONVERGED,
      "The SCF diverged, so that no Fermi level could be found.",
      "Tighten TOLINTEG, raise FMIXING, and drop the most diffuse basis functions."),
  OPTIMISATION_STEPS(
      ExitCode.GEOMETRY_NOT_CONVERGED,
      "The optimisation used up its steps.",
      "Start again from the last geometry, or use RESTART with OPTINFO.DAT and a higher MAXCYCLE."),
  LINEAR_DEPENDENCE(
      ExitCode.LINEAR_DEPENDENCE,
      "The basis is too diffuse for this cell; a shrinking cell can bring that on during an optimisation.",
      "Drop exponents below about 0.1, tighten TOLINTEG, or use LDREMO where the release has it."),
  SCF_ABNORMAL_END(
      ExitCode.SCF_ABNORMAL_END,
      "The job script found no wavefunction, and nothing says why.",
      "Look for the cause in fort.87, SCFOUT.LOG and the scheduler's output."),
  MPI_ABORT(
      ExitCode.MPI_ABORT,
      "A process aborted the parallel run, and its own message is not in the log.",
      "Look for fort.87 and ERROR.peN in the scratch folder, or run the deck on one process."),
  SHELL_TYPE(
      ExitCode.CRYSTAL_ERROR,
      "A basis set has a shell that CRYSTAL cannot occupy for this element.",
      "Check the types and charges of that element's shells."),
  ELEMENT_NOT_IN_BASIS(
      ExitCode.CRYSTAL_ERROR,
      "The named basis set library lacks one of the elements.",
      "Choose another library, or give the basis sets in the deck."),
  ATOMS_TOO_CLOSE(
      ExitCode.CRYSTAL_ERROR,
      "Two atoms nearly coincide: a duplicate, a wrong origin or setting, or a collapsed optimisation step.",
      "Correct the geometry; use SMALLDIST only if the distance is real."),
  SHRINK_SYMMETRY(
      ExitCode.CRYSTAL_ERROR,
      "Unequal SHRINK factors clash with the symmetry.",
      "Give equivalent axes equal factors, or add NOSYMADA."),
  SPIN_IN_CLOSED_SHELL(
      ExitCode.CRYSTAL_ERROR,
      "A restricted run has spin keywords.",
      "Add UHF, or SPIN in the DFT block."),
  SPIN_SYMMETRY(
      ExitCode.CRYSTAL_ERROR,
      "ATOMSPIN gives different spins to equivalent atoms.",
      "Lower the symmetry with MODISYMM."),
  SUPERCELL(
      ExitCode.CRYSTAL_ERROR,
      "The supercell matrix does not suit the system.",
      "Give 9, 4 or 1 values for a crystal, slab or polymer, with a determinant other than 0."),
  FUNCTIONAL_UNSUPPORTED(
      ExitCode.CRYSTAL_ERROR,
      "This release has no CPHF/KS for the functional.",
      "Pick a functional from the list printed just above the error."),
  K_POINT_LABEL(
      ExitCode.CRYSTAL_ERROR,
      "CRYSTAL has no k point of that name for this lattice.",
      "Give the band path as integer coordinates."),
  HESSIAN_UPDATE(
      ExitCode.CRYSTAL_ERROR,
      "The optimiser's Hessian update broke down.",
      "Start a fresh optimisation from the last geometry, without RESTART."),
  MODEL_HESSIAN(
      ExitCode.CRYSTAL_ERROR,
      "The model Hessian has no parameters for one of the elements.",
      "Start from another Hessian, with HESSIDEN or HESSNUM."),
  OPTIMISATION_TYPE_CHANGED(
      ExitCode.CRYSTAL_ERROR,
      "The restart is of another type than the optimisation that it continues.",
      "Restart with the type that was in force: ATOMONLY during the atom stage of ITATOCEL."),
  GUESS_MISMATCH(
      ExitCode.CRYSTAL_ERROR,
      "The wavefunction in fort.20 seems to belong to another geometry or other tolerances.",
      "Drop GUESSP, or supply the matching file."),
  GRID_NEIGHBOURS(
      ExitCode.CRYSTAL_ERROR,
      "The neighbour table of the DFT grid is full.",
      "Check that the cell is not too dense, then raise LIMBEK."),
  COULOMB_TABLE(
      ExitCode.CRYSTAL_ERROR,
      "The index table of the Coulomb integrals is full.",
      "Raise ILASIZE."),
  LATTICE_VECTORS(
      ExitCode.CRYSTAL_ERROR,
      "There are too few lattice vectors for so small a cell or so diffuse a basis.",
      "Check the cell and the smallest exponents, then raise LATVEC."),
  CRYSTAL_ERROR(
      ExitCode.CRYSTAL_ERROR,
      "CRYSTAL stopped with an error for which cryio has no advice of its own.",
      "Read the log just above the error, and check the deck with `cryio validate`."),
  SYMMETRY_DIFFERS(
      ExitCode.SYMMETRY_DIFFERS,
      "CRYSTAL used other symmetry operators than those that it was given.",
      "Check for geometry edits in the parameters, and idealise the structure with `cryio symmetry`."),
  SYMMETRY_MISSING(
      ExitCode.SYMMETRY_MISSING,
      "The log lists no symmetry operators, so they cannot be compared with the input.",
      "Check that the log is whole and that no keyword turned this printing off.");

  private final ExitCode exitCode;
  private final String meaning;
  private final String remedy;

  Cause(ExitCode exitCode, String meaning, String remedy) {
    this.exitCode = exitCode;
    this.meaning = meaning;
    this.remedy = remedy;
  }

  /** Returns JSON's {@code cause}, such as {@code truncated}. */
  public String word() {
    return Letters.lower(name());
  }

  /** Returns the code that this cause gives. */
  public ExitCode exitCode() {
    return exitCode;
  }

  /** Returns what happened, in whole sentences. */
  public String meaning() {
    return meaning;
  }

  /** Returns what to do next, in whole sentences; empty for {@link #FINISHED}. */
  public String remedy() {
    return remedy;
  }

  /**
   * Returns the messages that show this cause, if any do. {@code ...} stands for any text, and
   * {@code ^} and {@code $} for the ends of a line.
   */
  public List<String> signs() {
    return Signs.of(this);
  }
}
