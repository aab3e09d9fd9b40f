package org.lookahead.messages.requests;

import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.notation.Notation;

/** Asks whether two grammars have one language. {@code notation} holds for both, {@code start} for the first. */
public record CompareRequest(
        String grammar,
        @Nullable Notation notation,
        @Nullable String start,
        String other) implements GrammarRequest {}
