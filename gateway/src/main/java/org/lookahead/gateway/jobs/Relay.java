package org.lookahead.gateway.jobs;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.TracingMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.lookahead.gateway.database.DatabaseFault;
import org.lookahead.gateway.database.Sql;
import org.lookahead.grammar.text.Language;
import org.lookahead.messages.JobEnvelope;
import org.lookahead.messages.Json;
import org.lookahead.messages.Lane;
import org.lookahead.messages.RawJson;
import org.lookahead.messages.Stage;
import org.lookahead.messages.Topics;
import org.lookahead.transport.JobLog;
import org.lookahead.transport.TraceParent;

/**
 * Moves one lane's outbox rows to Kafka, a round at a time. A round claims its rows for a few seconds, sends them with
 * no transaction open, and marks them once Kafka has answered. If this process dies, the claim runs out.
 */
final class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);

    /** Commits here wake the relay at once; this is for rows that another replica left behind. */
    private static final int IDLE_SECONDS = 1;

    // After a round of several jobs the next ones are let gather, as every later hop handles many for the price of a
    // few. The pause grows with the round, so it lasts only while jobs come faster than one in each of these.
    private static final int GATHERING_MILLIS_A_JOB = 10;
    private static final int LONGEST_GATHERING_MILLIS = 120;

    private static final int JOBS_A_ROUND = 500;

    /** The order names published_at, null in all these rows, so that the index gives it without a sort. */
    private static final String CLAIM = """
            with free as (
                select job_id, place, request_bytes from outbox
                where lane = ? and published_at is null and claimed_until < now()
                order by published_at, place limit ? for update skip locked
            ), round as (
                select job_id, sum(request_bytes) over (order by place) - request_bytes as bytes_before from free
            ), claimed as (
                update outbox set claimed_until = now() + interval '5 seconds'
                where job_id = any(array(select job_id from round where bytes_before < 4000000))
                returning job_id, place, stage, trace_parent
            )
            select job.id, job.language, job.request, stage, trace_parent
            from claimed, lateral (select id, language, request from job where id = job_id offset 0) job
            where job.request is not null order by place""";

    /** A row that is locked is being deleted, as its job has ended already. */
    private static final String MARK = """
            update outbox set published_at = now(), publications = publications + 1
            where job_id = any(array(select job_id from outbox where job_id = any(?) for update skip locked))""";

    private record Parcel(UUID job, Message<byte[]> message) {}

    private final Lane lane;
    private final Sql sql;
    private final MutinyEmitter<byte[]> kafka;
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread;

    Relay(Lane lane, Sql sql, MutinyEmitter<byte[]> kafka) {
        this.lane = lane;
        this.sql = sql;
        this.kafka = kafka;
        this.thread = new Thread(this::run, "outbox-" + lane.code());
    }

    void start() {
        thread.start();
    }

    void stop() {
        thread.interrupt();
    }

    void wake() {
        wakeUps.release();
    }

    private void run() {
        try {
            while (!thread.isInterrupted()) {
                wakeUps.drainPermits();
                int sent = round();
                if (sent == 0) {
                    wakeUps.tryAcquire(IDLE_SECONDS, TimeUnit.SECONDS);
                } else if (sent > 1 && sent < JOBS_A_ROUND) {
                    Thread.sleep(Math.min(sent * GATHERING_MILLIS_A_JOB, LONGEST_GATHERING_MILLIS));
                }
            }
        } catch (InterruptedException e) {
            LOG.debug("Stopped");
        }
    }

    /** Returns the number of jobs sent. */
    private int round() throws InterruptedException {
        try {
            List<Parcel> parcels = withoutFsync(() -> sql.list(CLAIM, this::parcel, lane, JOBS_A_ROUND));
            if (parcels.isEmpty()) {
                return 0;
            }
            // While Kafka is away this waits, and the jobs behind it stay in the database.
            CompletableFuture.allOf(parcels.stream().map(this::send).toArray(CompletableFuture<?>[]::new))
                    .get();
            UUID[] sent = parcels.stream().map(Parcel::job).toArray(UUID[]::new);
            withoutFsync(() -> sql.update(MARK, (Object) sent));
            return sent.length;
        } catch (ExecutionException | RuntimeException e) {
            if (!DatabaseFault.isTransient(e)) {
                LOG.error("A round of the outbox failed", e);
            }
            return 0;
        }
    }

    /** If a crash undoes a claim or a mark, a job is merely published twice. */
    private <T> T withoutFsync(Callable<T> work) {
        return QuarkusTransaction.requiringNew().call(() -> {
            sql.update("set local synchronous_commit = off");
            return work.call();
        });
    }

    /** A job that Kafka refuses counts as published, so that the sweep bounds its retries. */
    private CompletableFuture<Void> send(Parcel parcel) {
        return kafka.sendMessage(parcel.message())
                .onFailure()
                .invoke(refusal -> JobLog.run(parcel.job(), () -> LOG.warnf("Not published: %s", refusal.toString())))
                .onFailure()
                .recoverWithNull()
                .subscribeAsCompletionStage();
    }

    private Parcel parcel(ResultSet row) throws SQLException {
        UUID id = Sql.uuid(row, "id");
        Language language = Sql.coded(row, "language", Language.class);
        Message<byte[]> message = Message.of(
                        Json.write(new JobEnvelope(id, language, new RawJson(row.getBytes("request")), null)))
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(Topics.jobs(Sql.coded(row, "stage", Stage.class), lane))
                        .withKey(id.toString())
                        .build());
        String trace = row.getString("trace_parent");
        return new Parcel(
                id,
                trace == null ? message : message.addMetadata(TracingMetadata.withCurrent(TraceParent.resume(trace))));
    }
}
