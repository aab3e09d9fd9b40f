package org.lookahead.gateway.courses;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.people.Fields;
import org.lookahead.lms.Student;

/** What a file says about who a student is. Text that is no e-mail address counts as none. */
public record Identity(String name, @Nullable String email, ExternalIds ids) {
    static final String MOODLE = "moodle:";

    public Identity {
        email = Fields.address(email).orElse(null);
        name = Fields.fitted(name);
        if (name.isEmpty()) {
            name = email != null ? email : ids.foremost().orElse("?");
        }
    }

    public static Identity of(Student student) {
        return new Identity(
                student.name(),
                student.email(),
                new ExternalIds(student.moodleId(), student.canvasId(), student.institutionId()));
    }

    /** What tells this student from all others, the surest first. */
    List<String> keys() {
        List<String> keys = new ArrayList<>();
        addKey(keys, MOODLE, ids.moodle());
        addKey(keys, "canvas:", ids.canvas());
        addKey(keys, "email:", email);
        addKey(keys, "institution:", ids.institution());
        return keys;
    }

    /**
     * Whether one who shares a key with this student is still someone else. An LMS's ids are sure, but people type
     * their own addresses and numbers, and may have several addresses.
     */
    boolean excludes(Identity other) {
        if (differ(ids.moodle(), other.ids.moodle()) || differ(ids.canvas(), other.ids.canvas())) {
            return true;
        }
        boolean sameInLms = same(ids.moodle(), other.ids.moodle()) || same(ids.canvas(), other.ids.canvas());
        return !sameInLms
                && differ(email, other.email)
                && !PersonalName.of(name).isLike(PersonalName.of(other.name));
    }

    /** Whether anything speaks against taking one who has only the same name for this student. */
    boolean contradicts(Identity other) {
        return excludes(other) || differ(email, other.email) || differ(ids.institution(), other.ids.institution());
    }

    /** This identity with what the other adds to it. A full name replaces an address or a Canvas file's run-on one. */
    Identity or(Identity other) {
        boolean fuller = !name.contains(" ") && other.name.contains(" ");
        return new Identity(fuller ? other.name : name, email == null ? other.email : email, ids.or(other.ids));
    }

    private static void addKey(List<String> keys, String source, @Nullable String value) {
        if (value != null) {
            keys.add(source + value);
        }
    }

    private static boolean differ(@Nullable String one, @Nullable String other) {
        return one != null && other != null && !one.equals(other);
    }

    private static boolean same(@Nullable String one, @Nullable String other) {
        return one != null && one.equals(other);
    }
}
