package org.lookahead.gateway.events;

import java.util.List;

/** Events in the database, numbered in the order of their commits. */
public interface EventLog {
    /** The key that is {@linkplain Signals#send signalled} when the log grows. */
    String signal();

    /** The next few events whose {@code seq} is greater. It is called in a transaction. */
    Slice read(long after);

    /** {@code complete} says that no event will ever follow these. */
    record Slice(List<Event> events, boolean complete) {}

    /** {@code body} is sent as JSON, and holds its own {@code seq}. */
    record Event(long seq, Object body) {}
}
