package org.lookahead.messages.requests;

import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.generate.Target;
import org.lookahead.grammar.notation.Notation;

/** Asks for the source of a recursive-descent parser. */
public record GenerateRequest(
        String grammar,
        @Nullable Notation notation,
        @Nullable String start,
        Target language) implements GrammarRequest {}
