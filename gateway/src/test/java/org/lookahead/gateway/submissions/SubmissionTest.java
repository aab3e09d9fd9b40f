package org.lookahead.gateway.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lookahead.grading.MarkedQuestion.Status.CORRECT;
import static org.lookahead.grading.MarkedQuestion.Status.UNREADABLE;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.lookahead.grading.MarkedQuestion;
import org.lookahead.grammar.text.Language;
import org.lookahead.messages.JobStatus;

class SubmissionTest {
    private final Submission submission = Submission.queued(new UUID(0, 1), new UUID(0, 2), 1, Map.of(), Language.EN);

    @Test
    void aFailedJobLeavesEveryPointOpenUntilARegradeMarksIt() {
        submission.maxScore = 2;

        submission.fail(JobStatus.FAILED);
        assertThat(submission.attention).isEqualTo(Attention.NOT_MARKED);
        assertThat(submission.asAttempt().ceiling()).isEqualTo(2);

        submission.mark(List.of(mark("q1", CORRECT, 2)));
        assertThat(submission.attention).isNull();
        assertThat(submission.asAttempt().score()).isEqualTo(2);
    }

    @Test
    void aLookByStaffCoversOnlyWhatWasUnreadableThen() {
        submission.mark(List.of(mark("q1", UNREADABLE, 2), mark("q2", CORRECT, 2)));
        submission.review(Map.of(), null);

        submission.mark(List.of(mark("q1", UNREADABLE, 2), mark("q2", CORRECT, 2)));
        assertThat(submission.attention).isNull();

        submission.mark(List.of(mark("q1", UNREADABLE, 2), mark("q2", UNREADABLE, 2)));
        assertThat(submission.attention).isEqualTo(Attention.UNREADABLE_ANSWER);
    }

    @Test
    void aScoreByStaffOutlivesARegradeButNotTheQuestionsWorth() {
        submission.mark(List.of(mark("q1", UNREADABLE, 2)));
        submission.review(Map.of("q1", 1.5), "From the photo");

        submission.mark(List.of(mark("q1", UNREADABLE, 3)));
        assertThat(submission.asAttempt().score()).isEqualTo(1.5);

        submission.mark(List.of(mark("q1", UNREADABLE, 1)));
        assertThat(submission.asAttempt().score()).isEqualTo(1);
    }

    @Test
    void anUnreadableFileHoldsEvenFullMarks() {
        submission.fileProblem = "A photo";

        submission.mark(List.of(mark("q1", CORRECT, 2)));

        assertThat(submission.attention).isEqualTo(Attention.UNREADABLE_FILE);
    }

    private static MarkedQuestion mark(String id, MarkedQuestion.Status status, double points) {
        return new MarkedQuestion(id, status, status == CORRECT ? points : 0, points, List.of(), null, null);
    }
}
