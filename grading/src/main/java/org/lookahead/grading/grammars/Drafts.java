package org.lookahead.grading.grammars;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.reading.Words;

/** Tells a grammar's last version from the original and the steps that stand above it. */
final class Drafts {
    private static final Pattern HEAD = Pattern.compile(
            "\\s*+(?:\\(?\\d{1,3}+[.)]\\s*+)?+(<[^<>]{1,80}+>|\\p{L}[\\p{L}\\d_']{0,80}+)\\s*+(?:→|->|::=|=>|⇒)");

    private static final Pattern AFTERWARDS = Pattern.compile("(?:\\t| {2}|⇒|=>) ?+(?=[<\\p{L}])");

    private Drafts() {}

    /** The head of a line's rule, if it starts one. */
    static @Nullable String head(String line) {
        Matcher head = HEAD.matcher(line);
        return head.lookingAt() ? head.group(1) : null;
    }

    /**
     * The lines with earlier ones blanked, in each way that changes them: every head's rules from the last block that
     * has any, the last block alone, and the right-hand one of two columns. Any line that is no rule ends a block.
     */
    static List<List<String>> lastVersions(List<String> lines) {
        int[] blocks = new int[lines.size()];
        String[] heads = new String[lines.size()];
        Map<String, Integer> lastBlocks = new HashMap<>();
        int block = 0;
        String head = "";
        for (int index = 0; index < lines.size(); index++) {
            String own = head(lines.get(index));
            block += own != null && head.isEmpty() ? 1 : 0;
            head = own != null ? own : lines.get(index).strip().startsWith("|") ? head : "";
            heads[index] = head;
            blocks[index] = block;
            lastBlocks.put(head, block);
        }

        List<String> revised = new ArrayList<>(lines);
        List<String> last = new ArrayList<>(lines);
        for (int index = 0; index < lines.size(); index++) {
            if (!heads[index].isEmpty() && blocks[index] < lastBlocks.getOrDefault(heads[index], 0)) {
                revised.set(index, "");
            }
            if (block > 1 && blocks[index] < block) {
                last.set(index, "");
            }
        }
        List<String> right = new ArrayList<>(lines);
        right.replaceAll(Drafts::afterwards);
        return Stream.of(revised, last, right)
                .filter(each -> !each.equals(lines))
                .distinct()
                .toList();
    }

    /** The second rule of a line that sets a head's old rule beside its new one. */
    private static String afterwards(String line) {
        String head = head(line);
        for (Matcher gap = AFTERWARDS.matcher(line); head != null && gap.find(); ) {
            Matcher next = HEAD.matcher(line).region(gap.end(), line.length());
            if (gap.end() > Words.skipSpaces(line, 0)
                    && next.lookingAt()
                    && next.group(1).equals(head)) {
                return line.substring(gap.end());
            }
        }
        return line;
    }
}
