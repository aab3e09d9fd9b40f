package org.lookahead.gateway.jobs;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.events.EventLog;

/** A socket's news that a job has ended. */
@Schema(description = "A message of a job's or a batch's socket. The last message is {\"type\":\"complete\"}.")
public record JobEvent(
        long seq, String type, JobView job, @Nullable Boolean resultOmitted) {
    /** Leaves out a result over 64 KiB. */
    static final String COLUMNS = """
            id, kind, status, batch_index,
            case when status <> 'done' or length(outcome) <= 65536 then outcome end as outcome
            """;

    static EventLog.Event of(long seq, ResultSet row) throws SQLException {
        JobView job = JobView.of(row);
        return new EventLog.Event(seq, new JobEvent(seq, "job", job, job.resultOmitted()));
    }
}
