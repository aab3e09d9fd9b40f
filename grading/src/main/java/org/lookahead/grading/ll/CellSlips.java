package org.lookahead.grading.ll;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lookahead.grading.reading.Productions;
import org.lookahead.grading.reading.Remarks;
import org.lookahead.grading.reading.Vocabulary;
import org.lookahead.grading.reading.Words;
import org.lookahead.grammar.Grammar;
import org.lookahead.grammar.notation.Typography;

/** Reads a cell that names no production as it stands, by undoing what keyboards and word processors do to one. */
final class CellSlips {
    private static final Pattern ARROW = Pattern.compile("^(\\p{L}[\\p{L}\\d_']{0,40}+) ?+(?:- >|>|à|®)");
    private static final Pattern NUMBER =
            Pattern.compile("(?iu)^(?:regra|rule|produ[cç][aã]o|production) ?+(?=\\d)|(?<=^\\d{1,4})\\.0$");
    private static final Pattern EMPTY_BODY = Pattern.compile("(?<=[→>=]) ?+([eE€£∈])$");

    private final Vocabulary vocabulary;

    CellSlips(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Null unless the mended text lists productions of the cell's own row. */
    int @Nullable [] read(CellText cell, Productions spelling) {
        int head = cell.address().nonterminal();
        String text = Remarks.without(cell.text(), vocabulary);
        String remark = cell.text().strip().substring(text.strip().length());
        text = text.substring(Typography.arrowAt(text, 0)).strip();
        text = NUMBER.matcher(ARROW.matcher(text).replaceFirst("$1 →")).replaceFirst("");
        Matcher empty = EMPTY_BODY.matcher(text);
        if (empty.find() && !vocabulary.owns(empty.group(1))) {
            text = text.substring(0, empty.start()) + Grammar.EPSILON;
        }
        int[] read = ofHead(text, head, spelling);
        if (read == null && text.length() > 1 && !vocabulary.hasArrow(text)) {
            read = ofHead(Words.uncapitalised(text), head, spelling);
        }
        return read == null || namesAnother(remark, read, spelling) ? null : read;
    }

    /** A further production of the row is a second entry, and no remark. */
    private boolean namesAnother(String remark, int[] entries, Productions spelling) {
        Grammar grammar = vocabulary.grammar();
        for (int at = 0; at < remark.length(); at++) {
            int production =
                    spelling.startsAt(remark, at) ? spelling.leading(remark, at).production() : 0;
            if (production > 0
                    && grammar.head(production) == grammar.head(entries[0])
                    && Arrays.stream(entries).noneMatch(entry -> entry == production)) {
                return true;
            }
        }
        return false;
    }

    private int @Nullable [] ofHead(String text, int head, Productions spelling) {
        int[] read = spelling.read(text, head);
        boolean own = read != null
                && Arrays.stream(read)
                        .allMatch(each -> each > 0 && vocabulary.grammar().head(each) == head);
        return own ? read : null;
    }
}
