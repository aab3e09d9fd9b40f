package org.lookahead.gateway.courses;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.people.Fields;

/**
 * What other systems call a student.
 *
 * @param moodle the participant's number, which holds for one assignment
 */
public record ExternalIds(
        @Nullable String moodle,
        @Nullable String canvas,
        @Nullable String institution) {
    public static final ExternalIds NONE = new ExternalIds(null, null, null);

    public ExternalIds {
        moodle = tidy(moodle);
        canvas = tidy(canvas);
        institution = tidy(institution);
    }

    /** The one to print where there is room for one: the LMS's own before the institution's. */
    public Optional<String> foremost() {
        return Stream.of(moodle, canvas, institution).filter(Objects::nonNull).findFirst();
    }

    /** These ids, with the other's in the gaps. */
    ExternalIds or(ExternalIds other) {
        return new ExternalIds(
                moodle == null ? other.moodle : moodle,
                canvas == null ? other.canvas : canvas,
                institution == null ? other.institution : institution);
    }

    private static @Nullable String tidy(@Nullable String id) {
        String text = id == null ? "" : Fields.fitted(id);
        return text.isEmpty() ? null : text;
    }
}
