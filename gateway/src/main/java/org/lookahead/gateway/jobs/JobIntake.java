package org.lookahead.gateway.jobs;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.context.Context;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.database.Ids;
import org.lookahead.gateway.database.Sql;
import org.lookahead.messages.Lane;
import org.lookahead.transport.JobLog;
import org.lookahead.transport.TraceParent;

/** Writes new jobs and their outbox rows, in the current transaction. */
@Singleton
final class JobIntake {
    private static final int JOBS_A_STATEMENT = 1000;
    private static final int BYTES_A_STATEMENT = 2 << 20;

    private static final String INSERT = """
            with member as (
                select * from unnest(?::uuid[], ?::text[], ?::text[], ?::text[], ?::bytea[])
                with ordinality as member (id, kind, stage, language, request, place)
            ), stored as (
                insert into job (id, kind, language, request, owner, feature, lane, batch_id, batch_index)
                select id, kind, language, request, ?, ?, ?, ?::uuid, ?::integer + place - 1 from member
            )
            insert into outbox (job_id, stage, request_bytes, lane, trace_parent)
            select id, stage, length(request), ?, ? from member order by place""";

    private final Sql sql;
    private final Backlog backlog;
    private final Outbox outbox;

    JobIntake(Sql sql, Backlog backlog, Outbox outbox) {
        this.sql = sql;
        this.backlog = backlog;
        this.outbox = outbox;
    }

    UUID add(NewJob job, JobOrigin origin, Lane lane) {
        admit(lane, 1);
        UUID id = insert(List.of(job), origin, lane, null, null).get(0);
        Span.current().setAttribute(JobLog.SPAN_ATTRIBUTE, id.toString());
        return id;
    }

    SubmittedBatch addBatch(int total, IntFunction<NewJob> members, JobOrigin origin) {
        admit(Lane.BULK, total);
        UUID batch = Ids.next();
        sql.update(
                "insert into batch (id, owner, feature, total) values (?, ?, ?, ?)",
                batch,
                origin.owner(),
                origin.feature(),
                total);
        List<UUID> ids = new ArrayList<>(total);
        while (ids.size() < total) {
            List<NewJob> chunk = new ArrayList<>();
            long bytes = 0;
            while (ids.size() + chunk.size() < total && chunk.size() < JOBS_A_STATEMENT && bytes < BYTES_A_STATEMENT) {
                NewJob job = members.apply(ids.size() + chunk.size());
                chunk.add(job);
                bytes += job.request().bytes().length;
            }
            ids.addAll(insert(chunk, origin, Lane.BULK, batch, ids.size()));
        }
        return new SubmittedBatch(batch, ids);
    }

    private void admit(Lane lane, int count) {
        backlog.requireRoom(lane, count);
        sql.afterCommit(() -> {
            backlog.grow(lane, count);
            outbox.wake(lane);
        });
    }

    private List<UUID> insert(
            List<NewJob> jobs, JobOrigin origin, Lane lane, @Nullable UUID batch, @Nullable Integer firstIndex) {
        List<UUID> ids = Stream.generate(Ids::next).limit(jobs.size()).toList();
        sql.update(
                INSERT,
                ids.toArray(UUID[]::new),
                jobs.stream().map(job -> job.kind().code()).toArray(String[]::new),
                jobs.stream().map(job -> job.firstStage().code()).toArray(String[]::new),
                jobs.stream().map(job -> job.language().code()).toArray(String[]::new),
                jobs.stream().map(job -> job.request().bytes()).toArray(byte[][]::new),
                origin.owner(),
                origin.feature(),
                lane,
                batch,
                firstIndex,
                lane,
                TraceParent.of(Context.current()));
        return ids;
    }
}
