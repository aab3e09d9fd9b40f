package org.lookahead.gateway.grades;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.courses.MemberName;
import org.lookahead.gateway.database.Sql;

/** The entries of the grade log in which a grade moved or staff decided on one. */
@ApplicationScoped
public class History {
    private final Sql sql;

    History(Sql sql) {
        this.sql = sql;
    }

    /**
     * One change. A blank grade is an absent {@code from} or {@code to}.
     *
     * @param by absent if that person has been erased
     */
    public record GradeChange(
            long seq,
            MemberName member,
            Instant at,
            @Nullable String by,
            Cause cause,
            @Nullable Double from,
            @Nullable Double to,
            @Nullable String comment) {}

    /** The changes numbered below {@code before}, newest first: everyone's, or one member's. */
    public List<GradeChange> read(UUID assignmentId, @Nullable UUID memberId, long before, int most) {
        return sql.list("""
                with page as (
                    select * from grade_event
                    where assignment_id = ? and seq < ? and member_id = coalesce(?::uuid, member_id)
                    and (from_score is distinct from to_score or cause in ('REVIEW', 'OVERRIDE', 'OVERRIDE_REMOVED'))
                    order by seq desc limit ?)
                select seq, student.id, student.name, happened, cause, from_score, to_score, comment,
                       case when cause = 'SUBMISSION' then student.name else coalesce(
                           (select name from member where course_id = student.course_id and person_id = by_person),
                           (select name from person where id = by_person)) end as author
                from page join member student on student.id = member_id
                order by seq desc""", History::change, assignmentId, before, memberId, most);
    }

    private static GradeChange change(ResultSet row) throws SQLException {
        return new GradeChange(
                row.getLong("seq"),
                new MemberName(Sql.uuid(row, "id"), row.getString("name")),
                Objects.requireNonNull(Sql.instant(row, "happened")),
                row.getString("author"),
                Cause.valueOf(row.getString("cause")),
                row.getObject("from_score", Double.class),
                row.getObject("to_score", Double.class),
                row.getString("comment"));
    }
}
