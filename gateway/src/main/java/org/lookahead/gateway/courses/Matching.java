package org.lookahead.gateway.courses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lookahead.gateway.courses.Register.Entry;

/**
 * Decides which people of a file are which people of a course. In doubt it makes a new student: two rows for one person
 * are plain to see, while one row for two people loses a grade.
 */
final class Matching {
    private final Register course;
    private final Map<String, Entry> aliases;
    private final Register file = new Register();
    private final Map<Entry, Entry> matches = new HashMap<>();
    private final Map<Entry, String> nameAliases = new HashMap<>();

    /**
     * @param course gains the newcomers, and learns what the file knows of the others
     * @param aliases who each bare name stood for in earlier files; gains this file's
     */
    private Matching(Register course, Map<String, Entry> aliases) {
        this.course = course;
        this.aliases = aliases;
    }

    /** The course's entry for each identity, in order. */
    static List<Entry> of(List<Identity> identities, Register course, Map<String, Entry> aliases) {
        Matching matching = new Matching(course, aliases);
        List<Entry> people = matching.tellApart(identities);
        matching.matchByKey();
        matching.matchByName();
        matching.addTheRest();
        return people.stream()
                .map(person -> Objects.requireNonNull(matching.matches.get(person)))
                .toList();
    }

    /** Identities that share a key are one person, and so are those that have the same name and nothing else. */
    private List<Entry> tellApart(List<Identity> identities) {
        Map<String, Entry> bareNames = new HashMap<>();
        List<Entry> people = new ArrayList<>();
        for (Identity identity : identities) {
            if (identity.keys().isEmpty()) {
                String alias = "name:" + PersonalName.of(identity.name()).joined();
                people.add(bareNames.computeIfAbsent(alias, unused -> file.add(identity)));
            } else {
                Entry person = file.byKey(identity).orElseGet(() -> file.add(identity));
                file.learn(person, identity);
                people.add(person);
            }
        }
        bareNames.forEach((alias, person) -> nameAliases.put(person, alias));
        return people;
    }

    private void matchByKey() {
        for (Entry person : file.entries()) {
            Entry known = course.byKey(person.identity()).orElse(aliases.get(nameAliases.get(person)));
            if (known != null) {
                pair(person, known);
            }
        }
    }

    /** A name is enough only where it leaves one choice on each side. */
    private void matchByName() {
        Set<Entry> taken = new HashSet<>(matches.values());
        Map<Entry, List<Entry>> choices = new HashMap<>();
        Map<Entry, Integer> claims = new HashMap<>();
        for (Entry person : unmatched()) {
            List<Entry> namesakes = course.namesakes(person.identity()).stream()
                    .filter(known -> !taken.contains(known))
                    .toList();
            choices.put(person, namesakes);
            namesakes.forEach(known -> claims.merge(known, 1, Integer::sum));
        }
        choices.forEach((person, namesakes) -> {
            if (namesakes.size() == 1 && claims.getOrDefault(namesakes.get(0), 0) == 1) {
                pair(person, namesakes.get(0));
            }
        });
    }

    private void addTheRest() {
        unmatched().forEach(person -> pair(person, course.add(person.identity())));
    }

    private List<Entry> unmatched() {
        return file.entries().stream()
                .filter(person -> !matches.containsKey(person))
                .toList();
    }

    private void pair(Entry person, Entry known) {
        matches.put(person, known);
        course.learn(known, person.identity());
        String alias = nameAliases.get(person);
        if (alias != null) {
            aliases.put(alias, known);
        }
    }
}
