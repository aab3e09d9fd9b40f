package org.lookahead.gateway.submissions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.lookahead.gateway.assignments.Terms;
import org.lookahead.gateway.database.Sql;

/** Locks standings, always in the order of their ids so that two transactions cannot wait for each other. */
@ApplicationScoped
public class Standings {
    private final Sql sql;

    Standings(Sql sql) {
        this.sql = sql;
    }

    /** The number of an attempt, and the extension under which it is made. */
    record Turn(int number, Terms extension) {}

    public Standing lock(UUID assignmentId, UUID memberId) {
        return lock(assignmentId, List.of(memberId)).get(0);
    }

    /** Creates those that do not exist yet. */
    public List<Standing> lock(UUID assignmentId, Collection<UUID> members) {
        List<UUID> ids = members.stream()
                .map(member -> Standing.idOf(assignmentId, member))
                .toList();
        sql.update("""
                insert into standing (assignment_id, id, member_id)
                select ?, * from unnest(?::uuid[], ?::uuid[]) order by 2 on conflict do nothing""", assignmentId, ids.toArray(UUID[]::new), members.toArray(UUID[]::new));
        return lockWhere("id = any(?1)", ids.toArray(UUID[]::new));
    }

    public List<Standing> lockAll(UUID assignmentId) {
        return lockWhere("assignment_id = ?1", assignmentId);
    }

    public List<Standing> lockOwnersOf(Collection<UUID> submissions) {
        return lockWhere(
                "id in (select standing_id from submission where id = any(?1))", submissions.toArray(UUID[]::new));
    }

    /** The attempts of these standings whose jobs have ended, as this transaction has left them. */
    public List<Attempt> attemptsOf(Collection<UUID> standings) {
        Submission.flush();
        return sql.list("""
                select id, standing_id, attempt, submitted, score, max_score, undecided, late, late_penalty, attention
                from submission where standing_id = any(?) and status <> 'QUEUED'""", Attempt::of, (Object) standings.toArray(UUID[]::new));
    }

    /** Counts one more attempt and takes the lock, in one statement. A refusal rolls the count back. */
    Turn takeTurn(UUID assignmentId, UUID memberId) {
        return sql.first(
                        """
                        insert into standing (id, assignment_id, member_id, attempts_used) values (?, ?, ?, 1)
                        on conflict (id) do update set attempts_used = standing.attempts_used + 1
                        returning attempts_used, extended_due, extended_closes, extended_attempts""",
                        row -> new Turn(
                                row.getInt("attempts_used"),
                                new Terms(
                                        Sql.instant(row, "extended_due"),
                                        Sql.instant(row, "extended_closes"),
                                        row.getObject("extended_attempts", Integer.class))),
                        Standing.idOf(assignmentId, memberId),
                        assignmentId,
                        memberId)
                .orElseThrow();
    }

    private static List<Standing> lockWhere(String condition, Object argument) {
        return Standing.getSession()
                .createNativeQuery(
                        "select * from standing where " + condition + " order by id for no key update", Standing.class)
                .setParameter(1, argument)
                .getResultList();
    }
}
