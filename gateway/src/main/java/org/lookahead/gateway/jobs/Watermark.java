package org.lookahead.gateway.jobs;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.lookahead.messages.Lane;
import org.lookahead.messages.Stage;
import org.lookahead.messages.Topics;
import org.lookahead.transport.Broker;

/**
 * An imaginary record that travels behind everything that one lane held at its start. It joins a topic at the end, and
 * moves to the next once the topic's consumers have acknowledged all before it, which they do only when their own
 * output is safe.
 */
final class Watermark {
    private final Broker broker;
    private final Instant start;
    private final Queue<String> ahead;
    private @Nullable Map<TopicPartition, Long> position;

    Watermark(Broker broker, Lane lane, Instant start) {
        this.broker = broker;
        this.start = start;
        this.ahead = new ArrayDeque<>(List.of(
                Topics.jobs(Stage.ANALYSIS, lane),
                Topics.jobs(Stage.PARSE, lane),
                Topics.results(lane),
                Topics.DEAD_LETTERS));
    }

    Instant start() {
        return start;
    }

    /** Moves as far as it can, and tells whether it has left the last topic. */
    boolean advance() {
        while (!ahead.isEmpty()) {
            String topic = ahead.element();
            Map<TopicPartition, Long> ends = offsets(topic, OffsetSpec.latest());
            if (position == null) {
                position = ends;
            }
            if (!isPassed(topic, position, ends)) {
                return false;
            }
            ahead.remove();
            position = null;
        }
        return true;
    }

    private boolean isPassed(String topic, Map<TopicPartition, Long> marks, Map<TopicPartition, Long> ends) {
        Map<TopicPartition, Long> beginnings = offsets(topic, OffsetSpec.earliest());
        Map<TopicPartition, OffsetAndMetadata> acknowledged =
                broker.ask(admin -> admin.listConsumerGroupOffsets(topic).partitionsToOffsetAndMetadata());
        return marks.entrySet().stream().allMatch(mark -> {
            OffsetAndMetadata committed = acknowledged.get(mark.getKey());
            long next =
                    Math.max(committed == null ? 0 : committed.offset(), beginnings.getOrDefault(mark.getKey(), 0L));
            // A partition that has shrunk has lost what the mark stood behind.
            return next >= mark.getValue() || ends.getOrDefault(mark.getKey(), 0L) < mark.getValue();
        });
    }

    private Map<TopicPartition, Long> offsets(String topic, OffsetSpec which) {
        TopicDescription description = broker.ask(
                admin -> admin.describeTopics(List.of(topic)).topicNameValues().get(topic));
        Map<TopicPartition, OffsetSpec> query = new HashMap<>();
        description.partitions().forEach(each -> query.put(new TopicPartition(topic, each.partition()), which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        broker.ask(admin -> admin.listOffsets(query).all())
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }
}
