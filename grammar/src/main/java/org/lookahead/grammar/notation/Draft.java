package org.lookahead.grammar.notation;

import java.util.List;
import org.lookahead.grammar.Precedence;
import org.lookahead.grammar.Rule;

/** What the reader of one notation finds, before the checks that all notations share. */
record Draft(List<Rule> rules, String start, Precedence precedence, Notation notation) {

    static Draft of(List<Rule> rules, Notation notation) {
        return new Draft(rules, rules.isEmpty() ? "" : rules.get(0).head(), Precedence.NONE, notation);
    }
}
