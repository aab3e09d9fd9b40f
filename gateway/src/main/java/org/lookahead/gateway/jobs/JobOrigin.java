package org.lookahead.gateway.jobs;

import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.text.Language;

/**
 * For whom a job is done.
 *
 * @param feature the {@link JobObserver} that the job belongs to. Without one it is ad hoc: {@code /jobs} shows it to
 *     its owner, and it expires.
 */
public record JobOrigin(
        String owner, Language language, @Nullable String feature) {}
