package org.lookahead.worker;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.lookahead.transport.Broker;

/**
 * Counts of unfinished attempts by offset, which outlive the process. Workers have no disk or database, so the counts
 * are the offset metadata of a consumer group without members.
 */
@Singleton
final class AttemptLedger {
    private static final Logger LOG = Logger.getLogger(AttemptLedger.class);
    private static final Pattern ENTRY = Pattern.compile("(\\d{1,18})=(\\d{1,9})");

    private final Broker broker;
    private final String group;

    AttemptLedger(Broker broker, WorkerSettings settings) {
        this.broker = broker;
        this.group = "lookahead." + settings.stage().code() + ".attempts";
    }

    SortedMap<Long, Integer> read(TopicPartition partition) {
        SortedMap<Long, Integer> counts = new TreeMap<>();
        try {
            OffsetAndMetadata stored = broker.ask(
                            admin -> admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
                    .get(partition);
            Matcher entry = ENTRY.matcher(stored == null ? "" : stored.metadata());
            while (entry.find()) {
                counts.put(Long.valueOf(entry.group(1)), Integer.valueOf(entry.group(2)));
            }
        } catch (KafkaException e) {
            LOG.warnf("Cannot read the attempts of %s: %s", partition, e.toString());
        }
        return counts;
    }

    /** A lost write only delays a verdict, so it does not stop the work. */
    void write(TopicPartition partition, SortedMap<Long, Integer> counts) {
        String entries = counts.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(" "));
        Map<TopicPartition, OffsetAndMetadata> offsets = Map.of(partition, new OffsetAndMetadata(0, entries));
        try {
            broker.ask(admin -> admin.alterConsumerGroupOffsets(group, offsets).all());
        } catch (KafkaException e) {
            LOG.warnf("Cannot write the attempts of %s: %s", partition, e.toString());
        }
    }
}
