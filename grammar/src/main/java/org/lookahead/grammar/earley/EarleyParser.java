package org.lookahead.grammar.earley;

import org.lookahead.grammar.Budget;
import org.lookahead.grammar.Grammar;
import org.lookahead.grammar.parse.Input;
import org.lookahead.grammar.parse.ParseStack;
import org.lookahead.grammar.parse.Parser;
import org.lookahead.grammar.parse.Recorder;
import org.lookahead.grammar.parse.Run;
import org.lookahead.grammar.parse.Step;
import org.lookahead.grammar.parse.Step.Kind;
import org.lookahead.grammar.parse.Tree;
import org.lookahead.grammar.sets.IntList;
import org.lookahead.grammar.sets.Sets;

/**
 * Parses with any grammar. The steps of an accepted input are those of one leftmost derivation, as a top-down parser
 * that always guessed right would take them. To recover from an error, it skips tokens until one fits.
 */
public final class EarleyParser implements Parser {
    private static final long STEPS = 60_000_000;

    private final Sets sets;
    private final Grammar grammar;
    private final DottedRules rules;

    public EarleyParser(Sets sets) {
        this.sets = sets;
        grammar = sets.grammar();
        rules = DottedRules.of(sets);
    }

    @Override
    public Run parse(Input input, Options options) {
        Recorder recorder = new Recorder(input, options);
        Chart chart = new Chart(rules, new Budget(STEPS));
        ParseStack stack = ParseStack.topDown(grammar);
        boolean failed = false;
        boolean skipping = false;
        for (int position = 0; position <= input.length(); position++) {
            boolean atEnd = position == input.length();
            boolean fits = atEnd ? chart.accepting() != Grammar.NONE : chart.expects(input.symbol(position));
            if (chart.isSpent()) {
                return recorder.stop(Run.Stop.BUDGET);
            }
            if (!fits && !skipping) {
                recorder.error(position, stack, chart.expected());
                failed = true;
            }
            if (atEnd || (failed && !options.recover())) {
                break;
            }
            skipping = !fits;
            if (fits) {
                chart.read(input.symbol(position));
            } else {
                recorder.step(Step.of(Kind.SKIP, position, stack));
            }
        }
        return failed ? recorder.reject() : derive(chart, recorder);
    }

    private Run derive(Chart chart, Recorder recorder) {
        ParseStack stack = ParseStack.topDown(grammar);
        int position = 0;
        // For each nonterminal on the stack, the finished item that derives it, or NONE where it derives ε.
        IntList pending = new IntList();
        chart.pushChildren(chart.accepting(), pending);
        while (stack.symbol() != grammar.end()) {
            if (recorder.isSpent()) {
                return recorder.stop(Run.Stop.BUDGET);
            }
            if (grammar.isTerminal(stack.symbol())) {
                recorder.step(Step.of(Kind.MATCH, position++, stack));
                stack = stack.pop();
            } else {
                int production = expand(chart, stack.symbol(), pending);
                int[] body = grammar.body(production);
                recorder.apply(new Step(Kind.EXPAND, production, position, stack, false), body.length);
                stack = stack.expand(body);
            }
        }
        Step accept = Step.of(Kind.ACCEPT, position, stack);
        return recorder.finish(accept, derivation -> Tree.ofLeftmost(grammar, derivation));
    }

    private int expand(Chart chart, int nonterminal, IntList pending) {
        int item = pending.removeLast();
        if (item != Grammar.NONE) {
            chart.pushChildren(item, pending);
            return chart.production(item);
        }
        int production = sets.yields().production(nonterminal);
        for (int i = 0; i < grammar.body(production).length; i++) {
            pending.add(Grammar.NONE);
        }
        return production;
    }
}
