package org.lookahead.worker;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.smallrye.reactive.messaging.TracingMetadata;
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
import org.lookahead.transport.JobLog;

/**
 * One record out for each record in. A record is acknowledged once Kafka has its reply, and several are worked on at a
 * time, so that a slow job holds nobody up.
 */
@Singleton
final class Channels {
    private final Worker worker;
    private final Tracer tracer;
    private final Timer interactiveTime;
    private final Timer bulkTime;

    Channels(Worker worker, WorkerSettings settings, MeterRegistry meters, Tracer tracer) {
        this.worker = worker;
        this.tracer = tracer;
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
        Span span = startSpan(message, String.valueOf(record.key()));
        Timer.Sample started = Timer.start();
        Reply reply = worker.handle(value, Delivery.of(record), lane);
        started.stop(timer);
        span.end();
        return message.withPayload(reply.value())
                .addMetadata(OutgoingKafkaRecordMetadata.builder()
                        .withTopic(reply.topic())
                        .withKey(record.key())
                        .build());
    }

    /** The connector's own span has ended before the work begins. */
    private Span startSpan(Message<?> message, String job) {
        Context received = TracingMetadata.fromMessage(message)
                .map(TracingMetadata::getCurrentContext)
                .orElse(Context.root());
        return tracer.spanBuilder("job")
                .setParent(received)
                .setAttribute(JobLog.SPAN_ATTRIBUTE, job)
                .startSpan();
    }

    private static Timer timer(MeterRegistry meters, WorkerSettings settings, Lane lane) {
        return meters.timer("lookahead.worker.job", "stage", settings.stage().code(), "lane", lane.code());
    }
}
