package org.lookahead.gateway.grades;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.assignments.Assignment;
import org.lookahead.gateway.assignments.Assignments;
import org.lookahead.gateway.assignments.Opened;
import org.lookahead.gateway.assignments.Terms;
import org.lookahead.gateway.auth.CurrentCaller;
import org.lookahead.gateway.courses.Member;
import org.lookahead.gateway.courses.Role;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.gateway.people.Fields;
import org.lookahead.gateway.submissions.Standing;
import org.lookahead.gateway.submissions.Standings;
import org.lookahead.gateway.submissions.Submission;
import org.lookahead.gateway.submissions.SubmissionView;
import org.lookahead.gateway.submissions.Submissions;
import org.lookahead.grading.MarkedQuestion;
import org.lookahead.grading.Scores;
import org.lookahead.messages.JobStatus;

/** What staff decide for one student: an override, a review or an extension. */
@Transactional
@Path("/api/v1")
@Tag(name = "Grades")
public class AdjustmentResource {
    private static final int COMMENT_LENGTH = 10_000;

    private final CurrentCaller caller;
    private final Assignments assignments;
    private final Submissions submissions;
    private final Standings standings;
    private final Grades grades;
    private final Gradebook gradebook;

    AdjustmentResource(
            CurrentCaller caller,
            Assignments assignments,
            Submissions submissions,
            Standings standings,
            Grades grades,
            Gradebook gradebook) {
        this.caller = caller;
        this.assignments = assignments;
        this.submissions = submissions;
        this.standings = standings;
        this.grades = grades;
        this.gradebook = gradebook;
    }

    record NewOverride(@Nullable Double score, @Nullable String comment) {}

    record Review(
            @Nullable Map<String, @Nullable Double> scores,
            @Nullable String comment) {}

    record Extension(
            @Nullable String due,
            @Nullable String closes,
            @Nullable Integer attempts) {}

    @PUT
    @Path("/assignments/{id}/grades/{member}/override")
    @Operation(summary = "Set a student's grade", description = "No penalty, attempt or regrade changes it.")
    public GradeView override(UUID id, UUID member, @Nullable NewOverride body) {
        Opened opened = assignments.open(id, caller.get(), Role.ASSISTANT);
        Standing standing = lock(opened, member);
        NewOverride override = Fields.required("body", body);
        standing.overrideScore = Scores.round(
                Fields.upTo("score", override.score(), opened.definition().maxScore()));
        standing.overrideComment = Fields.text("comment", override.comment(), COMMENT_LENGTH);
        Assignment assignment =
                settle(new Change(standing, Cause.OVERRIDE, opened.seat().personId(), null, standing.overrideComment));
        return gradebook.row(assignment, Member.named(member), caller.language());
    }

    @DELETE
    @Path("/assignments/{id}/grades/{member}/override")
    @Operation(summary = "Go back to the grade that the student's attempts earn")
    public GradeView removeOverride(UUID id, UUID member) {
        Opened opened = assignments.open(id, caller.get(), Role.ASSISTANT);
        Standing standing = lock(opened, member);
        if (standing.overrideScore != null) {
            standing.overrideScore = null;
            standing.overrideComment = null;
            settle(Change.by(opened.seat().personId(), standing, Cause.OVERRIDE_REMOVED));
        }
        return gradebook.row(opened.assignment(), Member.named(member), caller.language());
    }

    @POST
    @Path("/submissions/{id}/review")
    @Operation(
            summary = "Say that staff have looked at a submission",
            description = "The scores given replace any given before. Other questions keep their automatic marks.")
    public SubmissionView review(UUID id, @Nullable Review body) {
        Submissions.Permit permit = submissions.open(id, caller.get(), Role.ASSISTANT);
        Standing standing = lock(permit.opened(), permit.memberId());
        Submission submission = Submission.named(id);
        if (submission.status != JobStatus.DONE) {
            throw new HttpProblem(409, "not-marked", Reports.PHRASES.say("nothing-to-review"));
        }
        Review review = Objects.requireNonNullElse(body, new Review(null, null));
        Map<String, Double> scores = scores(review, submission.markSheet().automatic());
        boolean silent = scores.isEmpty()
                && (review.comment() == null || review.comment().isBlank());
        String comment = silent ? null : Fields.text("comment", review.comment(), COMMENT_LENGTH);
        submission.review(scores, comment);
        settle(new Change(standing, Cause.REVIEW, permit.opened().seat().personId(), id, comment));
        return submissions.view(permit, caller.language());
    }

    @PUT
    @Path("/assignments/{id}/extensions/{member}")
    @Operation(
            summary = "Give a student their own times or number of attempts",
            description = "The lateness of what they have already handed in is judged again.")
    public void extend(UUID id, UUID member, @Nullable Extension body) {
        Opened opened = assignments.open(id, caller.get(), Role.INSTRUCTOR);
        Extension extension = Fields.required("body", body);
        Instant due = Fields.time("due", extension.due());
        Instant closes = Fields.time("closes", extension.closes());
        Instant ownDue = due != null ? due : opened.definition().due();
        if (ownDue != null && closes != null && closes.isBefore(ownDue)) {
            throw HttpProblem.invalid("closes", Reports.PHRASES.say("closes-before-due"));
        }
        extend(opened, member, new Terms(due, closes, Fields.positive("attempts", extension.attempts())));
    }

    @DELETE
    @Path("/assignments/{id}/extensions/{member}")
    @Operation(summary = "Take an extension back")
    public void removeExtension(UUID id, UUID member) {
        extend(assignments.open(id, caller.get(), Role.INSTRUCTOR), member, Terms.NONE);
    }

    private void extend(Opened opened, UUID member, Terms extension) {
        Standing standing = lock(opened, member);
        standing.extend(extension);
        Terms terms = standing.termsIn(opened.definition());
        Submission.<Submission>list("standingId", standing.id).forEach(submission -> submission.judgeLateness(terms));
        settle(Change.by(opened.seat().personId(), standing, Cause.EXTENSION));
    }

    private Standing lock(Opened opened, UUID member) {
        return standings.lock(opened.id(), Member.named(member, opened.courseId()).id);
    }

    /** The assignment is read again: it may have been edited while we waited for the lock. */
    private Assignment settle(Change change) {
        Assignment assignment = assignments.find(change.standing().assignmentId);
        grades.settle(assignment, List.of(change));
        return assignment;
    }

    private static Map<String, Double> scores(Review review, List<MarkedQuestion> questions) {
        Map<String, Double> scores = new LinkedHashMap<>();
        if (review.scores() != null) {
            review.scores().forEach((id, score) -> {
                MarkedQuestion question = questions.stream()
                        .filter(each -> each.id().equals(id))
                        .findFirst()
                        .orElseThrow(
                                () -> HttpProblem.invalid("scores." + id, Reports.PHRASES.say("unknown-question")));
                scores.put(id, Scores.round(Fields.upTo("scores." + id, score, question.maxScore())));
            });
        }
        return scores;
    }
}
