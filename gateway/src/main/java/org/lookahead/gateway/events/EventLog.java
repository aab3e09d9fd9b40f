package org.lookahead.gateway.events;

import java.util.List;

/** Events in the database, numbered in the order of their commits. */
public interface EventLog {
    /** The key that is {@linkplain Signals#send signalled} when the log grows. */
    String signal();

    /** The next few events whose {@code seq} is greater. It is called outside any transaction. */
    Slice read(long after);

    record Slice(List<Event> events, Sequel sequel) {}

    /** What follows a slice. */
    enum Sequel {
        /** There may be more to read at once. */
        MORE,
        /** Whatever comes next will be signalled. */
        CAUGHT_UP,
        /** No event will ever follow. */
        COMPLETE
    }

    /** {@code body} is sent as JSON, and holds its own {@code seq}. */
    record Event(long seq, Object body) {}
}
