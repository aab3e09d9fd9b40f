package org.lookahead.gateway.jobs;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.database.Sql;
import org.lookahead.messages.Failure;
import org.lookahead.messages.Lane;
import org.lookahead.transport.Broker;

/**
 * Publishes lost jobs again. Age does not tell a lost job from one behind a long backlog, so the sweep follows a {@link
 * Watermark} through the topics: a job that was published before it set out and is still queued when it arrives is in
 * none of them.
 */
@Singleton
class Sweep {
    private static final Logger LOG = Logger.getLogger(Sweep.class);
    private static final String WAITING = """
            select now() - interval '2 seconds' as start from outbox
            where lane = ? and published_at < now() - interval '2 seconds' limit 1""";

    private final Sql sql;
    private final Broker broker;
    private final Outbox outbox;
    private final OutcomeStore outcomes;
    private final Counter republished;
    private final int maxPublications;
    private final Map<Lane, Watermark> underWay = new EnumMap<>(Lane.class);

    Sweep(
            Sql sql,
            Broker broker,
            Outbox outbox,
            OutcomeStore outcomes,
            MeterRegistry meters,
            @ConfigProperty(name = "lookahead.jobs.max-publications", defaultValue = "5") int maxPublications) {
        this.sql = sql;
        this.broker = broker;
        this.outbox = outbox;
        this.outcomes = outcomes;
        this.republished = meters.counter("lookahead.jobs.republished");
        this.maxPublications = maxPublications;
    }

    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    synchronized void sweep() {
        for (Lane lane : Lane.values()) {
            Outages.skipping(() -> sweep(lane));
        }
    }

    private void sweep(Lane lane) {
        Watermark watermark = underWay.computeIfAbsent(lane, this::setOut);
        if (watermark != null && watermark.advance()) {
            underWay.remove(lane);
            recover(lane, watermark.start());
        }
    }

    /** Null unless a job has waited for a while: a healthy system has no questions for the broker. */
    private @Nullable Watermark setOut(Lane lane) {
        return sql.first(
                        WAITING,
                        row -> new Watermark(broker, lane, Objects.requireNonNull(Sql.instant(row, "start"))),
                        lane)
                .orElse(null);
    }

    private void recover(Lane lane, Instant start) {
        int again = sql.update(
                "update outbox set published_at = null where lane = ? and published_at < ? and publications < ?",
                lane,
                start,
                maxPublications);
        if (again > 0) {
            LOG.warnf("Publishing %d lost %s jobs again", again, lane.code());
            republished.increment(again);
            outbox.wake(lane);
        }
        List<UUID> hopeless = sql.list(
                "select job_id from outbox where lane = ? and published_at < ?",
                row -> Sql.uuid(row, "job_id"),
                lane,
                start);
        hopeless.forEach(job -> outcomes.fail(job, Failure.LOST));
    }
}
