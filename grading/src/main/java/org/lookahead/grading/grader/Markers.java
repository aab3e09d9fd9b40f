package org.lookahead.grading.grader;

import static java.util.Objects.requireNonNull;

import org.lookahead.grading.Question;
import org.lookahead.grading.classify.ClassifyMarker;
import org.lookahead.grading.derivation.DerivationMarker;
import org.lookahead.grading.grammars.GrammarMarker;
import org.lookahead.grading.ll.TableMarker;
import org.lookahead.grading.lr.ItemsMarker;
import org.lookahead.grading.lr.LrTableMarker;
import org.lookahead.grading.marking.Exercise;
import org.lookahead.grading.marking.Marker;
import org.lookahead.grading.sets.NullableMarker;
import org.lookahead.grading.sets.SetsMarker;
import org.lookahead.grading.trace.TraceMarker;
import org.lookahead.grammar.Method;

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
            case TABLE ->
                question.method() == Method.LL1
                        ? new TableMarker(exercise)
                        : new LrTableMarker(exercise, requireNonNull(question.method()));
            case ITEMS -> new ItemsMarker(exercise, requireNonNull(question.method()));
            case TRACE ->
                new TraceMarker(exercise, requireNonNull(question.method()), requireNonNull(question.input()));
            case DERIVATION ->
                new DerivationMarker(exercise, requireNonNull(question.input()), requireNonNull(question.order()));
            case TRANSFORM -> GrammarMarker.forGoal(exercise, requireNonNull(question.goal()));
            case GRAMMAR -> GrammarMarker.forLanguage(exercise);
        };
    }
}
