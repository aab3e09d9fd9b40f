package org.lookahead.gateway.http;

/** PostgreSQL's text holds neither NUL nor half of a surrogate pair. */
public final class StorableText {
    private static final int REPLACEMENT = 0xFFFD;

    private StorableText() {}

    /** The text with U+FFFD in place of each. */
    public static String of(String text) {
        if (text.chars().noneMatch(StorableText::isUnstorable)) {
            return text;
        }
        StringBuilder storable = new StringBuilder(text.length());
        text.codePoints().forEach(point -> storable.appendCodePoint(isUnstorable(point) ? REPLACEMENT : point));
        return storable.toString();
    }

    private static boolean isUnstorable(int point) {
        return point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE);
    }
}
