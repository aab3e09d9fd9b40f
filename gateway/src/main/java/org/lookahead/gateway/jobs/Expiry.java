package org.lookahead.gateway.jobs;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.lookahead.gateway.database.Sql;

/** Deletes ad-hoc jobs some time after they end, and a batch as a whole some time after its last job does. */
@Singleton
class Expiry {
    private final Sql sql;
    private final Jobs jobs;
    private final Duration retention;

    Expiry(
            Sql sql,
            Jobs jobs,
            @ConfigProperty(name = "lookahead.jobs.retention", defaultValue = "P7D") Duration retention) {
        this.sql = sql;
        this.jobs = jobs;
        this.retention = retention;
    }

    @Scheduled(every = "${lookahead.jobs.expiry-period}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void expire() {
        Instant before = Instant.now().minus(retention);
        Outages.skipping(() -> {
            sql.update("delete from job where feature is null and batch_id is null and ended_at < ?", before);
            sql.list("""
                            select batch.id from batch join job on batch_id = batch.id and seq = total
                            where batch.feature is null and batch.created_at < ? and ended_at < ?""", row -> Sql.uuid(row, "id"), before, before)
                    .forEach((UUID batch) -> jobs.deleteBatches(List.of(batch)));
        });
    }
}
