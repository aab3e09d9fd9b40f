package org.lookahead.gateway.jobs;

import java.util.List;
import java.util.UUID;

/** A new batch, with its jobs' ids in the order of their requests. */
public record SubmittedBatch(UUID id, List<UUID> jobs) {}
