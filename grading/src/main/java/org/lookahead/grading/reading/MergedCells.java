package org.lookahead.grading.reading;

import java.util.regex.Pattern;

/** What a cell that spans several columns means in those after its first. */
final class MergedCells {
    private static final Pattern ENTRY = Pattern.compile(
            "(?i)→|->|::=|\\\\(?:to|rightarrow)\\b|^\\W{0,9}+(?:r|red\\p{L}{0,6}+)?[ _{]{0,2}+\\d{1,4}+\\W{0,9}+$");
    private static final int LONGEST_ENTRY = 200;

    private MergedCells() {}

    /** A production or a reduction holds under each column. A heading such as ACTION stands only once. */
    static String repeated(String content) {
        return content.length() <= LONGEST_ENTRY && ENTRY.matcher(content).find() ? content : "";
    }
}
