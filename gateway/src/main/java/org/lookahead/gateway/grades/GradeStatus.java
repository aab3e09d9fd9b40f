package org.lookahead.gateway.grades;

import org.lookahead.gateway.submissions.Standing;
import org.lookahead.grammar.Coded;

/** Whether a student has a grade, or why not. */
public enum GradeStatus implements Coded {
    GRADED,
    MISSING,
    GRADING,
    NEEDS_REVIEW;

    public static GradeStatus of(Standing standing) {
        if (standing.overrideScore == null && standing.attemptsMarked < standing.attemptsUsed) {
            return GRADING;
        }
        if (standing.score != null) {
            return GRADED;
        }
        return standing.submissionId == null ? MISSING : NEEDS_REVIEW;
    }
}
