package org.cryio.grammars;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredicateTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;

/**
 * Takes the first alternative whose leading predicate holds, or else the last.
 *
 * <p>That is how CRYSTAL reads: what it has read decides what comes next. ANTLR's own prediction
 * first searches ahead for a token that tells the alternatives apart. In a list of numbers there is
 * none, so it would take time in the square of the list's length.
 */
final class GuardedPrediction extends ParserATNSimulator {
  GuardedPrediction(Parser parser) {
    super(parser, parser.getATN(), new DFA[0], null);
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    DecisionState choice = atn.getDecisionState(decision);
    int last = choice.getNumberOfTransitions();
    for (int alternative = 1; alternative < last; alternative++) {
      PredicateTransition guard = guard(choice.transition(alternative - 1));
      if (parser.sempred(context, guard.ruleIndex, guard.predIndex)) {
        return alternative;
      }
    }
    return last;
  }

  private PredicateTransition guard(Transition start) {
    Transition step = start;
    while (step.getSerializationType() == Transition.EPSILON
        && step.target.getNumberOfTransitions() == 1) {
      step = step.target.transition(0);
    }
    if (step instanceof PredicateTransition guard) {
      return guard;
    }
    throw new IllegalStateException(
        "an alternative of " + parser.getRuleNames()[start.target.ruleIndex] + " has no predicate");
  }
}
