package org.lookahead.grading.grader;

import static java.util.Objects.requireNonNull;

import org.lookahead.grading.Question;
import org.lookahead.grading.classify.ClassifyMarker;
import org.lookahead.grading.marking.Exercise;
import org.lookahead.grading.marking.Marker;

/** The marker of each question type. */
final class Markers {

    private Markers() {}

    /** The question has passed {@link QuestionChecks}, so it has the fields that its type needs. */
    static Marker<?> of(Exercise exercise, Question question) {
        return switch (question.type()) {
            case NULLABLE -> throw new UnsupportedOperationException();
            case FIRST -> throw new UnsupportedOperationException();
            case FOLLOW -> throw new UnsupportedOperationException();
            case PREDICT -> throw new UnsupportedOperationException();
            case CLASSIFY -> new ClassifyMarker(exercise, requireNonNull(question.method()));

            case TABLE -> throw new UnsupportedOperationException();

            case ITEMS -> throw new UnsupportedOperationException();
            case TRACE -> throw new UnsupportedOperationException();
            case DERIVATION -> throw new UnsupportedOperationException();
            case TRANSFORM -> throw new UnsupportedOperationException();
            case GRAMMAR -> throw new UnsupportedOperationException();
        };
    }
}
