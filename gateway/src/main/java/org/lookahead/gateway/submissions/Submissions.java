package org.lookahead.gateway.submissions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.UUID;
import org.lookahead.gateway.assignments.Assignments;
import org.lookahead.gateway.assignments.Opened;
import org.lookahead.gateway.auth.Caller;
import org.lookahead.gateway.courses.Member;
import org.lookahead.gateway.courses.Role;
import org.lookahead.gateway.database.Sql;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.grammar.text.Language;

/** Checks who may see a submission, and shows it to them. */
@ApplicationScoped
public class Submissions {
    private final Sql sql;
    private final Assignments assignments;
    private final OriginalFiles files;

    Submissions(Sql sql, Assignments assignments, OriginalFiles files) {
        this.sql = sql;
        this.assignments = assignments;
        this.files = files;
    }

    /** A submission that a caller has been found to have the right to see. */
    public record Permit(UUID submissionId, UUID memberId, Opened opened) {}

    private record Owner(UUID assignmentId, UUID memberId) {}

    /** For a student, another's submission does not exist. */
    public Permit open(UUID id, Caller caller, Role least) {
        Owner owner = sql.first(
                        "select assignment_id, member_id from submission join standing on standing.id = standing_id where submission.id = ?",
                        row -> new Owner(Sql.uuid(row, "assignment_id"), Sql.uuid(row, "member_id")),
                        id)
                .orElseThrow(HttpProblem::notFound);
        Opened opened = assignments.open(owner.assignmentId(), caller, Role.STUDENT);
        if (!opened.seat().isStaff() && !owner.memberId().equals(opened.seat().memberId())) {
            throw HttpProblem.notFound();
        }
        opened.seat().require(least);
        return new Permit(id, owner.memberId(), opened);
    }

    @Transactional
    public SubmissionView view(Permit permit, Language language) {
        Opened opened = permit.opened();
        Object[] found = Submission.getSession()
                .createSelectionQuery("""
                        select submission, standing, owner from Submission submission
                        join Standing standing on standing.id = submission.standingId
                        join Member owner on owner.id = standing.memberId
                        where submission.id = :id""", Object[].class)
                .setParameter("id", permit.submissionId())
                .uniqueResultOptional()
                .orElseThrow(HttpProblem::notFound);
        Submission submission = (Submission) found[0];
        boolean staff = opened.seat().isStaff();
        Disclosure disclosure = staff
                ? Disclosure.STAFF
                : Disclosure.toStudent(opened.definition(), (Standing) found[1], Instant.now());
        return SubmissionView.brief(submission, (Member) found[2], opened.assignment(), staff, language)
                .with(
                        submission.readAnswers(),
                        MarkView.of(submission, opened.assignment(), disclosure),
                        staff ? files.of(submission.id) : null);
    }
}
