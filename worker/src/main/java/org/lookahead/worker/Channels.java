package org.lookahead.worker;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Outgoing;
import org.lookahead.messages.Lane;

/**
 * One record out for each record in. A record is acknowledged once Kafka has its reply, and several are worked on at a
 * time, so that a slow job holds nobody up.
 */
@Singleton
final class Channels {
    private final Worker worker;
    private final Timer interactiveTime;
    private final Timer bulkTime;

    Channels(Worker worker, WorkerSettings settings, MeterRegistry meters) {
        this.worker = worker;
        this.interactiveTime = timer(meters, settings, Lane.INTERACTIVE);
        this.bulkTime = timer(meters, settings, Lane.BULK);
    }

    @Incoming("interactive-in")
    @Outgoing("interactive-out")
    @Blocking(value = "interactive", ordered = false)
    Message<byte[]> interactive(Message<byte[]> message) {
        return answer(message, Lane.INTERACTIVE, interactiveTime);
    }

    @Incoming("bulk-in")
    @Outgoing("bulk-out")
    @Blocking(value = "bulk", ordered = false)
    Message<byte[]> bulk(Message<byte[]> message) {
        return answer(message, Lane.BULK, bulkTime);
    }

    private Message<byte[]> answer(Message<byte[]> message, Lane lane, Timer timer) {
        IncomingKafkaRecordMetadata<?, ?> incoming =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        ConsumerRecord<?, ?> record = incoming.getRecord();
        byte[] value = Objects.requireNonNullElse(message.getPayload(), new byte[0]);
        Timer.Sample started = Timer.start();
        Reply reply = worker.handle(value, Delivery.of(record), lane);
        started.stop(timer);
        return message.withPayload(reply.value())
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(reply.topic())
                        .withKey(record.key())
                        .build());
    }

    private static Timer timer(MeterRegistry meters, WorkerSettings settings, Lane lane) {
        return meters.timer("lookahead.worker.job", "stage", settings.stage().code(), "lane", lane.code());
    }
}
