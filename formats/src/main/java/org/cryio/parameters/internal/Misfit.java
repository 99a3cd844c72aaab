package org.cryio.parameters.internal;

/** Abandons one key whose value does not fit. {@link Misfits} gathers these. */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Node node;
  final String problem;
  final boolean unknownKey;

  Misfit(Node node, String problem, boolean unknownKey) {
    super(problem, null, false, false);
    this.node = node;
    this.problem = problem;
    this.unknownKey = unknownKey;
  }

  /** Returns the problem with its key path, in the words that aiida-crystal17 uses. */
  String describe() {
    return node.path().isEmpty() ? problem : problem + " [key path: '" + node.path() + "']";
  }
}
