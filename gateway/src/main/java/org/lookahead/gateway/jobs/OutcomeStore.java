package org.lookahead.gateway.jobs;

import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.database.Sql;
import org.lookahead.gateway.events.Signals;
import org.lookahead.grammar.text.Language;
import org.lookahead.messages.Failure;
import org.lookahead.messages.JobStatus;
import org.lookahead.messages.Outcome;

/** Ends jobs, each exactly once: an outcome for a job that is not queued is dropped. */
@Singleton
final class OutcomeStore {
    /** Locks are taken in order, jobs before batches, so that two replicas do not deadlock. */
    private static final String LOCK = """
            select id, batch_id, feature, kind, lane, 1e6 * extract(epoch from now() - created_at) as micros
            from job where id = any(?) and status = 'queued' order by id for no key update""";

    private static final String COUNT = """
            update batch set done = done + ?, rejected = rejected + ?, failed = failed + ?
            where id = ? returning done + rejected + failed""";

    private static final String END = """
            with delivered as (delete from outbox where job_id = any(?))
            update job set status = ended.status, seq = nullif(ended.seq, 0),
                 outcome = ended.outcome, request = null, ended_at = now()
            from unnest(?::uuid[], ?::text[], ?::integer[], ?::bytea[]) as ended (id, status, seq, outcome)
            where job.id = ended.id""";

    /** A queued job and the outcome that has come for it. */
    record Ending(
            Outcome outcome, @Nullable UUID batch, @Nullable String feature, String kind, String lane, Duration age) {}

    private final Sql sql;
    private final Signals signals;
    private final List<JobObserver> observers;
    private final JobMeters meters;

    OutcomeStore(Sql sql, Signals signals, @All List<JobObserver> observers, JobMeters meters) {
        this.sql = sql;
        this.signals = signals;
        this.observers = observers;
        this.meters = meters;
    }

    void store(List<Outcome> outcomes) {
        Map<UUID, Outcome> byJob = new HashMap<>();
        outcomes.forEach(outcome -> byJob.putIfAbsent(outcome.id(), outcome));
        if (!byJob.isEmpty()) {
            QuarkusTransaction.requiringNew().call(() -> end(byJob)).forEach(meters::record);
        }
    }

    void fail(UUID job, Failure failure) {
        store(sql.list(
                "select language from job where id = ?",
                row -> Outcome.failed(job, failure, Sql.coded(row, "language", Language.class)),
                job));
    }

    private List<Ending> end(Map<UUID, Outcome> byJob) {
        List<Ending> endings = sql.list(
                LOCK, row -> ending(row, byJob), (Object) byJob.keySet().toArray(UUID[]::new));
        List<Ending> ordered = new ArrayList<>();
        SortedMap<UUID, List<Ending>> batches = new TreeMap<>();
        for (Ending ending : endings) {
            UUID batch = ending.batch();
            (batch == null ? ordered : batches.computeIfAbsent(batch, id -> new ArrayList<>())).add(ending);
        }
        int[] seqs = new int[endings.size()];
        List<String> keys = new ArrayList<>();
        batches.forEach((batch, members) -> {
            int seq = count(batch, members) - members.size();
            for (Ending member : members) {
                seqs[ordered.size()] = ++seq;
                ordered.add(member);
            }
            keys.add(batch.toString());
        });
        if (!ordered.isEmpty()) {
            write(ordered.stream().map(Ending::outcome).toList(), seqs);
            observers.forEach(observer -> tell(observer, ordered));
            ordered.forEach(ending -> keys.add(ending.outcome().id().toString()));
            signals.send(keys);
        }
        return ordered;
    }

    /** The batch's row stays locked until the commit, so its events become visible in order and without gaps. */
    private int count(UUID batch, List<Ending> members) {
        return sql.first(
                        COUNT,
                        row -> row.getInt(1),
                        having(members, JobStatus.DONE),
                        having(members, JobStatus.REJECTED),
                        having(members, JobStatus.FAILED),
                        batch)
                .orElseThrow();
    }

    private void write(List<Outcome> outcomes, int[] seqs) {
        UUID[] ids = outcomes.stream().map(Outcome::id).toArray(UUID[]::new);
        sql.update(
                END,
                ids,
                ids,
                outcomes.stream().map(outcome -> outcome.status().code()).toArray(String[]::new),
                seqs,
                outcomes.stream().map(outcome -> outcome.body().bytes()).toArray(byte[][]::new));
    }

    private static void tell(JobObserver observer, List<Ending> endings) {
        List<EndedJob> own = endings.stream()
                .filter(ending -> observer.feature().equals(ending.feature()))
                .map(ending -> new EndedJob(ending.outcome()))
                .toList();
        if (!own.isEmpty()) {
            observer.ended(own);
        }
    }

    private static long having(List<Ending> endings, JobStatus status) {
        return endings.stream()
                .filter(ending -> ending.outcome().status() == status)
                .count();
    }

    private static Ending ending(ResultSet row, Map<UUID, Outcome> byJob) throws SQLException {
        return new Ending(
                Objects.requireNonNull(byJob.get(Sql.uuid(row, "id"))),
                Sql.uuid(row, "batch_id"),
                row.getString("feature"),
                row.getString("kind"),
                row.getString("lane"),
                Duration.ofNanos(1000 * (long) row.getDouble("micros")));
    }
}
