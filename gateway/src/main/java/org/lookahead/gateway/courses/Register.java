package org.lookahead.gateway.courses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A list of distinct people that can be searched by key or by name. */
final class Register {
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byKey = new HashMap<>();
    private final Map<String, List<Entry>> byName = new HashMap<>();

    /** One person, of whom more may be learnt. */
    static final class Entry {
        private Identity identity;

        private Entry(Identity identity) {
            this.identity = identity;
        }

        Identity identity() {
            return identity;
        }
    }

    List<Entry> entries() {
        return entries;
    }

    /** Adds someone who is found by their keys alone. */
    Entry add(Identity identity) {
        Entry entry = new Entry(new Identity(identity.name(), null, ExternalIds.NONE));
        entries.add(entry);
        learn(entry, identity);
        return entry;
    }

    /** Adds someone who may also be found by name. */
    Entry addNamed(Identity identity) {
        Entry entry = add(identity);
        for (String form : PersonalName.of(identity.name()).rotations()) {
            byName.computeIfAbsent(form, unused -> new ArrayList<>()).add(entry);
        }
        return entry;
    }

    /** Fills the gaps in what is known of someone. An address that is another's stays the other's. */
    void learn(Entry entry, Identity news) {
        boolean taken = byKey.getOrDefault("email:" + news.email(), entry) != entry;
        entry.identity = entry.identity.or(taken ? new Identity(news.name(), null, news.ids()) : news);
        entry.identity.keys().forEach(key -> byKey.putIfAbsent(key, entry));
    }

    Optional<Entry> byKey(Identity sought) {
        for (String key : sought.keys()) {
            Entry entry = byKey.get(key);
            if (entry != null && !entry.identity.excludes(sought)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /** Those of a like name whom nothing contradicts. */
    List<Entry> namesakes(Identity sought) {
        PersonalName name = PersonalName.of(sought.name());
        return name.rotations().stream()
                .flatMap(form -> byName.getOrDefault(form, List.of()).stream())
                .distinct()
                .filter(entry -> name.isLike(PersonalName.of(entry.identity.name())))
                .filter(entry -> !entry.identity.contradicts(sought))
                .toList();
    }
}
