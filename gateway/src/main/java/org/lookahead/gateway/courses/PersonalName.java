package org.lookahead.gateway.courses;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A name without what systems disagree on: accents, case, punctuation and "Surname, Given". */
record PersonalName(List<String> words) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");

    static PersonalName of(String name) {
        int comma = name.indexOf(',');
        String ordered = comma < 0 ? name : name.substring(comma + 1) + " " + name.substring(0, comma);
        String folded = ACCENTS.matcher(Normalizer.normalize(ordered, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        List<String> words =
                GAPS.splitAsStream(folded).filter(word -> !word.isEmpty()).toList();
        return new PersonalName(words.isEmpty() ? List.of(name) : words);
    }

    String joined() {
        return String.join("", words);
    }

    /** The name run together from each of its words on. Canvas names a file by one of these: surnames first. */
    List<String> rotations() {
        List<String> rotations = new ArrayList<>();
        for (int first = 0; first < words.size(); first++) {
            rotations.add(
                    String.join("", words.subList(first, words.size())) + String.join("", words.subList(0, first)));
        }
        return rotations;
    }

    boolean isLike(PersonalName other) {
        return joined().equals(other.joined()) || isRunOnFormOf(other) || other.isRunOnFormOf(this);
    }

    private boolean isRunOnFormOf(PersonalName other) {
        return words.size() == 1 && other.rotations().contains(joined());
    }
}
