package org.lookahead.grammar.notation;

import org.lookahead.grammar.Rejection;

/**
 * A stretch of one line in plain characters, which remembers where its author will find it.
 *
 * @param typed the whole line as it was typed
 * @param plain the whole line in plain characters, which {@code from} and {@code to} index
 */
record Span(int line, String typed, String plain, int from, int to) {

    String text() {
        return plain.substring(from, to);
    }

    int length() {
        return to - from;
    }

    boolean isEmpty() {
        return from == to;
    }

    boolean startsWith(String prefix) {
        return prefix.length() <= length() && plain.startsWith(prefix, from);
    }

    boolean endsWith(String suffix) {
        return suffix.length() <= length() && plain.startsWith(suffix, to - suffix.length());
    }

    /** The part between two indexes into {@link #text}, without the spaces around it. */
    Span part(int start, int end) {
        int left = from + start;
        int right = from + end;
        while (left < right && Character.isWhitespace(plain.charAt(left))) {
            left++;
        }
        while (right > left && Character.isWhitespace(plain.charAt(right - 1))) {
            right--;
        }
        return new Span(line, typed, plain, left, right);
    }

    Span after(int start) {
        return part(start, length());
    }

    Span before(int end) {
        return part(0, end);
    }

    /** Where plain characters took another length than the typed ones, the column is found from the line's end. */
    Rejection.Place place() {
        int shifted = from + typed.length() - plain.length();
        int index = isEmpty() || typed.regionMatches(0, plain, 0, from) ? from : shifted;
        return new Rejection.Place(line, Math.max(0, Math.min(index, typed.length())) + 1);
    }
}
