package org.lookahead.grading.grammars;

import java.util.List;
import org.lookahead.grammar.notation.Reading;

/**
 * A student's grammar.
 *
 * @param lastVersions what is left of it if the rules above its last block are working
 */
public record WrittenGrammar(Reading whole, List<Reading> lastVersions) {}
