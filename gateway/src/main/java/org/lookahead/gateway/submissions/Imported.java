package org.lookahead.gateway.submissions;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Work that a student handed in somewhere else.
 *
 * @param late the LMS's own word, which goes before {@code submitted}; with neither, the work is on time
 * @param fingerprint the same for the same work, so that importing it again changes nothing
 * @param needsHuman why staff must look at it, in the importer's language
 */
public record Imported(
        UUID memberId,
        Map<String, String> answers,
        @Nullable Instant submitted,
        @Nullable Boolean late,
        String fingerprint,
        List<Original> files,
        @Nullable String needsHuman) {}
