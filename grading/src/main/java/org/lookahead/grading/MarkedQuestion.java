package org.lookahead.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.Coded;

/**
 * The mark of one question.
 *
 * @param solution a model answer, when it was asked for
 * @param read the answer as it was understood, in a dry run
 */
public record MarkedQuestion(
        String id,
        Status status,
        double score,
        double maxScore,
        List<Feedback> feedback,
        @Nullable String solution,
        @Nullable String read) {

    public enum Status implements Coded {
        CORRECT,
        PARTIAL,
        WRONG,
        BLANK,
        UNREADABLE,
        /** Understood but not marked, in a dry run. */
        READ
    }
}
