package org.lookahead.grading;

import org.lookahead.grammar.Coded;

/** What a question asks for, in the order in which follow-through carries a mistake forward. */
public enum QuestionType implements Coded {
    NULLABLE,
    FIRST,
    FOLLOW,
    PREDICT,
    ITEMS,
    TABLE,
    TRACE,
    DERIVATION,
    CLASSIFY,
    TRANSFORM,
    GRAMMAR;

    /** Whether marking it runs a parser on the question's input, which is the parse service's work. */
    public boolean parsesInput() {
        return this == TRACE || this == DERIVATION;
    }
}
