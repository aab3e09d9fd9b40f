package org.lookahead.gateway.people;

import java.util.UUID;
import java.util.stream.Stream;
import org.lookahead.gateway.auth.Caller;
import org.lookahead.gateway.database.Sql;

/** A caller who showed a stored token. */
record SignedIn(Account account, Sql sql) implements Caller {
    @Override
    public String id() {
        return JobOwners.person(account.personId(), account.onlyCourse());
    }

    @Override
    public boolean isAdministrator() {
        return account.administrator();
    }

    @Override
    public boolean isStaff() {
        return account.createsCourses() || coursesTaught().findAny().isPresent();
    }

    @Override
    public boolean owns(String owner) {
        return id().equals(owner) || coursesTaught().map(JobOwners::course).anyMatch(owner::equals);
    }

    private Stream<UUID> coursesTaught() {
        return sql
                .list(
                        "select course_id from member where person_id = ? and role <> 'STUDENT'",
                        row -> Sql.uuid(row, "course_id"),
                        account.personId())
                .stream()
                .filter(account::reaches);
    }
}
