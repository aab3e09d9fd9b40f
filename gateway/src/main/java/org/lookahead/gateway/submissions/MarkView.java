package org.lookahead.gateway.submissions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.assignments.Assignment;
import org.lookahead.grading.Feedback;
import org.lookahead.grading.MarkedQuestion;

/**
 * One question's mark, with as much of the key as its reader may see.
 *
 * @param overridden true if staff gave the score
 */
public record MarkView(
        String id,
        MarkedQuestion.Status status,
        double score,
        double maxScore,
        List<Feedback> feedback,
        @Nullable String solution,
        @Nullable Boolean overridden) {

    public static List<MarkView> of(Submission submission, Assignment assignment, Disclosure disclosure) {
        MarkSheet sheet = submission.markSheet();
        return sheet.questions().stream()
                .map(question -> new MarkView(
                        question.id(),
                        question.status(),
                        question.score(),
                        question.maxScore(),
                        disclosure.of(question.feedback()),
                        disclosure.solution(assignment, question.id()),
                        sheet.byStaff().containsKey(question.id()) ? true : null))
                .toList();
    }
}
