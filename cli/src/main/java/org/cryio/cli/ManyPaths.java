package org.cryio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Takes a run of paths in one go. On its own, picocli spends longer on a path than cryio on a deck.
 */
public final class ManyPaths implements IParameterConsumer {
  @Override
  public void consumeParameters(Stack<String> arguments, ArgSpec parameter, CommandSpec command) {
    List<String> earlier = parameter.getValue();
    List<String> paths = earlier == null ? new ArrayList<>() : earlier;
    do {
      paths.add(arguments.pop());
    } while (!arguments.isEmpty() && !arguments.peek().startsWith("-"));
    parameter.setValue(paths);
  }
}
