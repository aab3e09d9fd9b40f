package org.lookahead.gateway.courses;

import org.lookahead.grammar.Coded;

/** A member's part in a course. Each may do all that the one before it may. */
public enum Role implements Coded {
    STUDENT,
    ASSISTANT,
    INSTRUCTOR;

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
