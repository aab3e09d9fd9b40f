package org.lookahead.gateway.assignments;

import java.util.Optional;
import java.util.UUID;
import org.lookahead.grading.MarkedQuestion;
import org.lookahead.messages.results.SheetResult;

/**
 * An assignment as it stood at one moment.
 *
 * @param edition counts its edits
 * @param revision counts those that could change a mark
 * @param key the result of {@link Definition#solving}: the grammars as they were read, and the model answers
 */
public record Assignment(UUID id, UUID courseId, int edition, int revision, Definition definition, SheetResult key) {
    public Optional<String> solution(String questionId) {
        return key.exercises().stream()
                .flatMap(exercise -> exercise.questions().stream())
                .filter(question -> question.id().equals(questionId))
                .findFirst()
                .map(MarkedQuestion::solution);
    }
}
