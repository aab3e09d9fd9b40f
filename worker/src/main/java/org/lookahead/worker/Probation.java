package org.lookahead.worker;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.kafka.common.TopicPartition;

/**
 * Finds a job that kills its worker. Such a job is never acknowledged, so it is among the first records that the next
 * process gets. Each of those is written down before it runs and struck out after; an entry left standing is a crash.
 */
@Singleton
final class Probation {
    /** A killer further back comes into the window as the jobs before it are acknowledged. */
    private static final int WINDOW = 64;

    private final AttemptLedger ledger;
    private final int maxCrashes;
    private final Instant started = Instant.now();
    private final Map<TopicPartition, Long> firstOffsets = new ConcurrentHashMap<>();
    private final Map<TopicPartition, SortedMap<Long, Integer>> crashes = new HashMap<>();

    Probation(AttemptLedger ledger, WorkerSettings settings) {
        this.ledger = ledger;
        this.maxCrashes = settings.maxCrashes();
    }

    /** Whether an earlier process may have died of this record. */
    boolean covers(Delivery delivery) {
        return delivery.written().isBefore(started)
                && delivery.offset() < firstOffsets.merge(delivery.partition(), delivery.offset(), Math::min) + WINDOW;
    }

    /** Runs the job unless it has crashed too often. No other job may run meanwhile. A throw counts as a crash. */
    synchronized Optional<Reply> attempt(Delivery delivery, Supplier<Reply> job) {
        SortedMap<Long, Integer> standing = crashes.computeIfAbsent(delivery.partition(), ledger::read);
        standing.headMap(delivery.offset() - WINDOW).clear();
        if (standing.getOrDefault(delivery.offset(), 0) >= maxCrashes) {
            return Optional.empty();
        }
        standing.merge(delivery.offset(), 1, Integer::sum);
        ledger.write(delivery.partition(), standing);
        Reply reply = job.get();
        standing.remove(delivery.offset());
        ledger.write(delivery.partition(), standing);
        return Optional.of(reply);
    }
}
