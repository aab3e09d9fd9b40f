package org.lookahead.gateway.grades;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.lookahead.gateway.assignments.Assignment;
import org.lookahead.gateway.assignments.Opened;
import org.lookahead.gateway.courses.Member;
import org.lookahead.gateway.courses.MemberView;
import org.lookahead.gateway.courses.Members;
import org.lookahead.gateway.courses.Role;
import org.lookahead.gateway.submissions.Standing;
import org.lookahead.gateway.submissions.Submission;
import org.lookahead.grammar.text.Language;

/** Reads an assignment's grades. */
@ApplicationScoped
public class Gradebook {
    private final Members members;

    Gradebook(Members members) {
        this.members = members;
    }

    /** One row for each student of the course, in alphabetical order. */
    @Transactional
    public List<GradeView> rows(Opened opened, Language language) {
        return read(opened.assignment()).stream()
                .map(row -> GradeView.of(row, opened.assignment(), language))
                .toList();
    }

    @Transactional
    public GradeView row(Assignment assignment, Member member, Language language) {
        Standing standing = Standing.of(assignment.id(), member.id);
        Submission counted = standing.submissionId == null ? null : Submission.named(standing.submissionId);
        return GradeView.of(
                new GradebookRow(members.view(member, assignment.id()), standing, counted), assignment, language);
    }

    /** Standings and submissions come in one statement, so that each row is of one moment. */
    List<GradebookRow> read(Assignment assignment) {
        Map<UUID, Standing> standings = new HashMap<>();
        Map<UUID, Submission> counted = new HashMap<>();
        Standing.getSession()
                .createSelectionQuery("""
                        select standing, submission from Standing standing
                        left join Submission submission on submission.id = standing.submissionId
                        where standing.assignmentId = :id""", Object[].class)
                .setParameter("id", assignment.id())
                .setReadOnly(true)
                .getResultList()
                .forEach(pair -> {
                    Standing standing = (Standing) pair[0];
                    standings.put(standing.memberId, standing);
                    counted.put(standing.memberId, (Submission) pair[1]);
                });
        return members.of(assignment.courseId(), assignment.id()).stream()
                .filter(member -> member.role() == Role.STUDENT)
                .map((MemberView member) -> new GradebookRow(
                        member,
                        standings.computeIfAbsent(member.id(), id -> Standing.empty(assignment.id(), id)),
                        counted.get(member.id())))
                .toList();
    }
}
