package org.lookahead.gateway.assignments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Until when and how often a student may submit. What is absent is no limit; in an extension, no change. */
public record Terms(
        @Nullable Instant due,
        @Nullable Instant closes,
        @Nullable Integer attempts) {
    public static final Terms NONE = new Terms(null, null, null);

    /** These terms for a student with an extension. Nothing closes before it is due. */
    public Terms extendedBy(Terms extension) {
        Instant ownDue = extension.due == null ? due : extension.due;
        Instant ownCloses = extension.closes == null ? closes : extension.closes;
        return new Terms(
                ownDue,
                ownDue != null && ownCloses != null && ownCloses.isBefore(ownDue) ? ownDue : ownCloses,
                extension.attempts == null ? attempts : extension.attempts);
    }

    public boolean isLate(Instant submitted) {
        return due != null && submitted.isAfter(due);
    }

    public boolean isClosed(Instant now) {
        return closes != null && now.isAfter(closes);
    }

    public boolean allowsAttempt(int number) {
        return attempts == null || number <= attempts;
    }
}
