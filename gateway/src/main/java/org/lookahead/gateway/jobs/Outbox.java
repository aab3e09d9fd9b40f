package org.lookahead.gateway.jobs;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.lookahead.gateway.database.Sql;
import org.lookahead.messages.Lane;

/** Publishes committed jobs to Kafka, with a relay for each lane. It is made on first use, as its emitters do not exist before the channels open. */
@ApplicationScoped
class Outbox {
    private final Relay interactive;
    private final Relay bulk;

    // A relay has one round in flight at most, which bounds the buffers.
    Outbox(
            Sql sql,
            @Channel("interactive-jobs") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<byte[]> interactive,
            @Channel("bulk-jobs") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<byte[]> bulk) {
        this.interactive = new Relay(Lane.INTERACTIVE, sql, interactive);
        this.bulk = new Relay(Lane.BULK, sql, bulk);
    }

    void wake(Lane lane) {
        (lane == Lane.INTERACTIVE ? interactive : bulk).wake();
    }

    void start(@Observes StartupEvent event) {
        interactive.start();
        bulk.start();
    }

    void stop(@Observes ShutdownEvent event) {
        interactive.stop();
        bulk.stop();
    }
}
