package org.lookahead.messages.results;

import org.jspecify.annotations.Nullable;

/**
 * Why one member is in a set, or one entry in a cell.
 *
 * @param in {@code nullable}, {@code first}, {@code follow} or a table's name; an {@code ll1} entry explains FIRST+ too
 * @param round of a set: the pass over the productions that added the member, from 1
 * @param nonterminal the set's, the LL row's or the GOTO column's
 * @param state the LR row's
 * @param terminal the member, which may be ε, or the cell's column
 * @param action the entry of an ACTION cell
 * @param rule the code of the textbook's rule
 * @param production the one that the rule was applied to
 * @param via the nonterminal from whose set the terminal came
 */
public record ReasonView(
        String in,
        @Nullable Integer round,
        @Nullable String nonterminal,
        @Nullable Integer state,
        @Nullable String terminal,
        @Nullable String action,
        String rule,
        int production,
        @Nullable String via,
        String message) {}
