package org.lookahead.gateway.submissions;

import java.util.UUID;

/** What became of an import: the batch that marks the new submissions, and how many were already known. */
public record Recorded(UUID batch, int added, int unchanged) {}
