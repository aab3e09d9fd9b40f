package org.lookahead.gateway.jobs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.database.Sql;
import org.lookahead.gateway.openapi.AnyResult;
import org.lookahead.messages.JobKind;
import org.lookahead.messages.JobProblem;
import org.lookahead.messages.JobStatus;
import org.lookahead.messages.Json;
import org.lookahead.messages.RawJson;

/**
 * A job as clients see it.
 *
 * @param index its place in its batch, from 0
 * @param resultOmitted true in an event whose result is too large for it
 */
@Schema(name = "Job")
public record JobView(
        UUID id,
        JobKind kind,
        JobStatus status,
        @Nullable Integer index,
        @Schema(implementation = AnyResult.class) @Nullable RawJson result,
        @Nullable JobProblem problem,
        @Nullable Boolean resultOmitted) {
    static final String COLUMNS = "id, kind, status, batch_index, outcome";

    static JobView of(ResultSet row) throws SQLException {
        JobStatus status = Sql.coded(row, "status", JobStatus.class);
        byte[] outcome = row.getBytes("outcome");
        boolean done = status == JobStatus.DONE;
        return new JobView(
                Sql.uuid(row, "id"),
                Sql.coded(row, "kind", JobKind.class),
                status,
                row.getObject("batch_index", Integer.class),
                done && outcome != null ? new RawJson(outcome) : null,
                !done && outcome != null ? Json.read(outcome, JobProblem.class) : null,
                (done && outcome == null) ? true : null);
    }

    boolean hasEnded() {
        return status != JobStatus.QUEUED;
    }
}
