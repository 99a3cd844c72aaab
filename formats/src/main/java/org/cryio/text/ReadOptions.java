package org.cryio.text;

/** Asks for the bulky parts of a log or run, which are left out by default. Immutable. */
public final class ReadOptions {
  /** No trajectory and no eigenvectors. */
  public static final ReadOptions DEFAULTS = new ReadOptions(false, false);

  private final boolean trajectory;
  private final boolean eigenvectors;

  private ReadOptions(boolean trajectory, boolean eigenvectors) {
    this.trajectory = trajectory;
    this.eigenvectors = eigenvectors;
  }

  /** Returns options that do or do not keep the structure of every optimisation step. */
  public ReadOptions withTrajectory(boolean keep) {
    return new ReadOptions(keep, eigenvectors);
  }

  /** Returns options that do or do not keep the eigenvectors of vibrational modes. */
  public ReadOptions withEigenvectors(boolean keep) {
    return new ReadOptions(trajectory, keep);
  }

  /** Returns whether the structure of every optimisation step is kept. */
  public boolean trajectory() {
    return trajectory;
  }

  /** Returns whether the eigenvectors of vibrational modes are kept. */
  public boolean eigenvectors() {
    return eigenvectors;
  }
}
