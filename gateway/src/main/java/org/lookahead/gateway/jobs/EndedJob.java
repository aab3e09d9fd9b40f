package org.lookahead.gateway.jobs;

import java.util.UUID;
import org.lookahead.messages.JobProblem;
import org.lookahead.messages.JobStatus;
import org.lookahead.messages.Outcome;
import org.lookahead.messages.results.JobResult;

/** A job whose outcome is being stored. */
public record EndedJob(Outcome outcome) {
    public UUID id() {
        return outcome.id();
    }

    public JobStatus status() {
        return outcome.status();
    }

    /** The JSON of the result or the problem. */
    public byte[] body() {
        return outcome.body().bytes();
    }

    /** Of a job that is done. */
    public <R extends JobResult> R result(Class<R> type) {
        return outcome.body().as(type);
    }

    /** Of a job that was rejected or failed. */
    public JobProblem problem() {
        return outcome.body().as(JobProblem.class);
    }
}
