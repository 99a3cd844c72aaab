package org.cryio.output.internal;

import java.util.ArrayList;
import java.util.List;
import org.cryio.output.Results.RunType;
import org.cryio.output.Setup;
import org.cryio.text.Limits;
import org.jspecify.annotations.Nullable;

/** Reads what CRYSTAL says as it takes in its input. */
final class SetupSection {
  /** An entry of ATOMSPIN's echo: label, conventional number and spin, in 4, 4 and 2 columns. */
  private static final int SPIN_ENTRY_WIDTH = 10;

  /** Whether the SCF's total will be followed by one with dispersion or gCP terms. */
  boolean corrected;

  /** Whether the first SCF has begun, after which nothing here describes the input. */
  boolean finished;

  List<Integer> ghosts = List.of();

  private final Cursor in;
  private final Line line;
  private final Reference reference;
  private boolean external;
  private boolean guess;
  private @Nullable String spaceGroup;
  private List<Integer> alpha = List.of();
  private List<Integer> beta = List.of();
  private List<Integer> unfixed = List.of();

  SetupSection(Cursor in, Reference reference) {
    this.in = in;
    this.line = in.line;
    this.reference = reference;
  }

  void read(Heading heading) {
    switch (heading) {
      case OPTIMISATION_RUN -> reference.announce(RunType.OPTIMISATION);
      case RESPONSE_RUN -> reference.announce(RunType.RESPONSE);
      case FREQUENCY_RUN -> reference.announce(RunType.FREQUENCIES);
      case ELASTIC_RUN -> reference.announce(RunType.ELASTIC);
      case EOS_RUN -> reference.announce(RunType.EQUATION_OF_STATE);
      default -> {
        if (!finished) {
          readInput(heading);
        }
      }
    }
  }

  private void readInput(Heading heading) {
    switch (heading) {
      case INFORMATION -> {
        guess |= line.take("GUESSP") || line.take("GUESSF");
        noteCorrections();
      }
      case RESTARTED_SCF -> guess = true;
      case EXTERNAL_GEOMETRY -> external = true;
      case SPACE_GROUP ->
          spaceGroup = spaceGroup == null && line.find(":") ? line.rest() : spaceGroup;
      case ATOMIC_SPINS -> spins();
      case GHOSTS -> ghosts = labels(line.after(":").integer());
      case FRAGMENT -> unfixed = labels(line.integer());
      default -> {}
    }
  }

  /** Looks in an INFORMATION or WARNING line for the announcement of a correction. */
  void noteCorrections() {
    corrected =
        corrected
            || line.take("DFTD3")
            || line.take("VDWD3")
            || line.take("GCP")
            || line.take("HF3C")
            || line.take("HFSOL3C")
            || line.take("GRIMME")
            || (line.take("RDDFTP") && (line.contains("-3c") || line.contains("GRIMME")));
  }

  private void spins() {
    List<Integer> up = new ArrayList<>();
    List<Integer> down = new ArrayList<>();
    int atoms = 0;
    while (atoms < Limits.ATOMS && in.nextIsRow()) {
      if ((line.end - line.start) % SPIN_ENTRY_WIDTH != 0) {
        throw line.unreadable("a row has an unknown width");
      }
      for (int end = line.start + SPIN_ENTRY_WIDTH; end <= line.end; end += SPIN_ENTRY_WIDTH) {
        int label = (int) line.columns(1, 4, end - 6)[0];
        double spin = line.columns(1, 2, end)[0];
        if (spin != 0) {
          (spin > 0 ? up : down).add(label);
        }
        atoms++;
      }
    }
    alpha = up;
    beta = down;
  }

  /** Reads so many entries such as "12( 26)". */
  private List<Integer> labels(int count) {
    List<Integer> labels = new ArrayList<>();
    while (labels.size() < Math.min(count, Limits.ATOMS)) {
      in.nextRow();
      while (line.peek() != 0) {
        labels.add(line.integer());
        line.after(")");
      }
    }
    return labels;
  }

  Setup setup() {
    return new Setup(external, guess, spaceGroup, alpha, beta, ghosts, unfixed);
  }
}
