package org.lookahead.grading;

import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.Method;
import org.lookahead.grammar.transform.Operation;

/** One question of an exercise with a student's answer to it. The type decides which other fields it needs. */
public record Question(
        String id,
        QuestionType type,
        @Nullable Double points,
        @Nullable Method method,
        @Nullable String input,
        @Nullable Operation goal,
        @Nullable Order order,
        @Nullable String prompt,
        @Nullable String answer) {

    public double maxScore() {
        return points == null ? 1 : points;
    }

    public Question answered(@Nullable String text) {
        return new Question(id, type, points, method, input, goal, order, prompt, text);
    }
}
