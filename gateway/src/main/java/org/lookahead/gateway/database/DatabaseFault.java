package org.lookahead.gateway.database;

import java.sql.SQLException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An unchecked {@link SQLException}. */
public final class DatabaseFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    DatabaseFault(SQLException cause) {
        super(cause);
    }

    /** Whether the same work may well succeed later: the database is away, full or busy, or it broke a deadlock. */
    public static boolean isTransient(Throwable fault) {
        if (fault instanceof SQLException refusal && isTransient(refusal.getSQLState())) {
            return true;
        }
        // A failed commit carries the driver's exception as a suppressed one.
        return Stream.concat(Stream.ofNullable(fault.getCause()), Stream.of(fault.getSuppressed()))
                .anyMatch(DatabaseFault::isTransient);
    }

    /** The pool's own exceptions have no state; 25006 is a write to a primary that has just been demoted. */
    private static boolean isTransient(@Nullable String state) {
        return state == null || Stream.of("08", "25006", "40", "53", "57", "58").anyMatch(state::startsWith);
    }
}
