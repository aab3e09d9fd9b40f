package org.lookahead.gateway.people;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The names under which jobs are kept, which decide who may read them. */
public final class JobOwners {
    /** Of jobs that only the gateway reads. */
    public static final String GATEWAY = "gateway";

    private JobOwners() {}

    /** Of a person's ad-hoc jobs. An invite's token does not see those of the rest of the account. */
    public static String person(UUID personId, @Nullable UUID onlyCourse) {
        return "person:" + personId + (onlyCourse == null ? "" : ":" + onlyCourse);
    }

    /** Of the jobs that mark a course's work. They hold its key, so they are its staff's and not the students'. */
    public static String course(UUID courseId) {
        return "course:" + courseId;
    }
}
