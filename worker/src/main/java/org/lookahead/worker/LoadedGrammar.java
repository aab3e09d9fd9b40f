package org.lookahead.worker;

import org.lookahead.grammar.Grammar;
import org.lookahead.grammar.analysis.Analysis;
import org.lookahead.grammar.notation.Reading;

/** A grammar as it was read, with its analysis, which is computed as far as jobs ask for it. */
public record LoadedGrammar(Reading reading, Analysis analysis) {
    public Grammar grammar() {
        return reading.grammar();
    }
}
