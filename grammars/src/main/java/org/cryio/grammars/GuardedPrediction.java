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
  /** By decision, the predicates of all its alternatives but the last; found when first needed. */
  private final PredicateTransition[][] guards;

  GuardedPrediction(Parser parser) {
    super(parser, parser.getATN(), new DFA[0], null);
    guards = new PredicateTransition[atn.getNumberOfDecisions()][];
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    if (guards[decision] == null) {
      guards[decision] = guards(atn.getDecisionState(decision));
    }
    int alternative = 1;
    for (PredicateTransition guard : guards[decision]) {
      if (parser.sempred(context, guard.ruleIndex, guard.predIndex)) {
        break;
      }
      alternative++;
    }
    return alternative;
  }

  private PredicateTransition[] guards(DecisionState choice) {
    PredicateTransition[] found = new PredicateTransition[choice.getNumberOfTransitions() - 1];
    for (int i = 0; i < found.length; i++) {
      found[i] = guard(choice.transition(i));
    }
    return found;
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
