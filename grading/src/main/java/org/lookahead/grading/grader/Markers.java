package org.lookahead.grading.grader;

import static java.util.Objects.requireNonNull;

import org.lookahead.grading.Question;
import org.lookahead.grading.classify.ClassifyMarker;
import org.lookahead.grading.ll.TableMarker;
import org.lookahead.grading.marking.Exercise;
import org.lookahead.grading.marking.Marker;
import org.lookahead.grading.sets.NullableMarker;
import org.lookahead.grading.sets.SetsMarker;

/** The marker of each question type. */
final class Markers {

    private Markers() {}

    /** The question has passed {@link QuestionChecks}, so it has the fields that its type needs. */
    static Marker<?> of(Exercise exercise, Question question) {
        return switch (question.type()) {
            case NULLABLE -> new NullableMarker(exercise);
            case FIRST -> SetsMarker.first(exercise);
            case FOLLOW -> SetsMarker.follow(exercise);
            case PREDICT -> SetsMarker.predict(exercise);
            case CLASSIFY -> new ClassifyMarker(exercise, requireNonNull(question.method()));

            case TABLE -> new TableMarker(exercise);

            case ITEMS -> throw new UnsupportedOperationException();
            case TRACE -> throw new UnsupportedOperationException();
            case DERIVATION -> throw new UnsupportedOperationException();
            case TRANSFORM -> throw new UnsupportedOperationException();
            case GRAMMAR -> throw new UnsupportedOperationException();
        };
    }
}
