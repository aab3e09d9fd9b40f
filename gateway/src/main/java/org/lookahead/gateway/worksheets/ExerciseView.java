package org.lookahead.gateway.worksheets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.assignments.Definition;
import org.lookahead.gateway.assignments.Exercise;
import org.lookahead.grading.Order;
import org.lookahead.grading.Question;
import org.lookahead.grading.QuestionType;
import org.lookahead.grammar.Method;
import org.lookahead.grammar.transform.Operation;
import org.lookahead.messages.results.DiagnosticView;
import org.lookahead.messages.results.GradeResult;
import org.lookahead.messages.results.GrammarView;
import org.lookahead.messages.results.SheetResult;

/**
 * An exercise, less what its reader may not see. Diagnostics are for staff alone: "left recursion" may be the answer.
 *
 * @param read the grammar as it was read, whose symbols label a worksheet's grids
 */
public record ExerciseView(
        @Nullable String prompt,
        boolean hidden,
        @Nullable String grammar,
        @Nullable GrammarView read,
        @Nullable List<DiagnosticView> diagnostics,
        List<QuestionView> questions) {

    /** A question, with its model answer for staff. */
    public record QuestionView(
            String id,
            QuestionType type,
            double points,
            @Nullable Method method,
            @Nullable String input,
            @Nullable Operation goal,
            @Nullable Order order,
            @Nullable String prompt,
            @Nullable String solution) {
        static QuestionView of(Question question, @Nullable String solution) {
            return new QuestionView(
                    question.id(),
                    question.type(),
                    question.maxScore(),
                    question.method(),
                    question.input(),
                    question.goal(),
                    question.order(),
                    question.prompt(),
                    solution);
        }
    }

    public static List<ExerciseView> of(Definition definition, SheetResult key, boolean forStaff) {
        List<ExerciseView> views = new ArrayList<>();
        for (int i = 0; i < definition.exercises().size(); i++) {
            views.add(of(definition.exercises().get(i), key.exercises().get(i), forStaff));
        }
        return views;
    }

    private static ExerciseView of(Exercise exercise, GradeResult key, boolean forStaff) {
        List<QuestionView> questions = new ArrayList<>();
        for (int i = 0; i < exercise.questions().size(); i++) {
            questions.add(QuestionView.of(
                    exercise.questions().get(i),
                    forStaff ? key.questions().get(i).solution() : null));
        }
        boolean showsGrammar = forStaff || !exercise.hidesGrammar();
        return new ExerciseView(
                exercise.prompt(),
                exercise.hidesGrammar(),
                showsGrammar ? exercise.grammar() : null,
                showsGrammar ? key.grammar() : null,
                forStaff ? key.diagnostics() : null,
                questions);
    }
}
