package org.lookahead.grammar.notation;

import org.lookahead.grammar.Rejection;

/** The tokens of a yacc file. Comments, code, type tags and named references are passed over. */
final class YaccLexer {
    enum Token {
        NAME,
        /** A name before a colon. yacc needs no semicolon, so this is what ends the rule above. */
        HEAD,
        LITERAL,
        NUMBER,
        DIRECTIVE,
        SECTION,
        BAR,
        SEMICOLON,
        OTHER,
        END
    }

    private final String source;
    private int at;
    private int start;
    private Token token = Token.OTHER;
    private String text = "";

    YaccLexer(String source) {
        this.source = source;
    }

    Token token() {
        return token;
    }

    /** The token as written; a literal with its quotes. */
    String text() {
        return text;
    }

    int offset() {
        return start;
    }

    Token advance() {
        skipAllButTokens();
        start = at;
        token = at == source.length() ? Token.END : scan(source.charAt(at++));
        text = source.substring(start, at);
        if (token == Token.NAME) {
            skipAllButTokens();
            if (source.startsWith(":", at)) {
                at++;
                token = Token.HEAD;
            }
        }
        return token;
    }

    Rejection.Place place(int offset) {
        int line = 1
                + (int) source.chars()
                        .limit(offset)
                        .filter(each -> each == '\n')
                        .count();
        return new Rejection.Place(line, offset - source.lastIndexOf('\n', offset - 1));
    }

    private Token scan(char first) {
        if (first == '\'' || first == '"') {
            if (!skipQuotation(first)) {
                throw unclosed(start, 1);
            }
            return Token.LITERAL;
        }
        if (first == '%' && source.startsWith("%", at)) {
            at++;
            return Token.SECTION;
        }
        if (first != '%' && !isNamePart(first)) {
            return first == '|' ? Token.BAR : first == ';' ? Token.SEMICOLON : Token.OTHER;
        }
        while (at < source.length() && isNamePart(source.charAt(at))) {
            at++;
        }
        return first == '%' ? Token.DIRECTIVE : Character.isDigit(first) ? Token.NUMBER : Token.NAME;
    }

    private static boolean isNamePart(char character) {
        return Names.isLetter(character) || character == '.' || character == '-';
    }

    private void skipAllButTokens() {
        while (at < source.length()) {
            char next = source.charAt(at);
            if (next <= ' ' || next == 0xFEFF || (next > '~' && Character.isSpaceChar(next))) {
                at++;
            } else if (next == '{') {
                skipCode();
            } else if (next == '<') {
                skipTag();
            } else if (next == '[') {
                skipPast("]", 1);
            } else if (next == '%' && source.startsWith("%{", at)) {
                skipPast("%}", 2);
            } else if (next != '/' || !skipComment()) {
                return;
            }
        }
    }

    private boolean skipComment() {
        if (source.startsWith("/*", at)) {
            skipPast("*/", 2);
            return true;
        }
        if (source.startsWith("//", at)) {
            int end = source.indexOf('\n', at);
            at = end < 0 ? source.length() : end;
            return true;
        }
        return false;
    }

    /** Braces inside the code's strings, characters and comments don't count. */
    private void skipCode() {
        int opening = at;
        int depth = 0;
        do {
            if (at >= source.length()) {
                throw unclosed(opening, 1);
            }
            if (!skipComment()) {
                char next = source.charAt(at++);
                if (next == '\'' || next == '"') {
                    int after = at;
                    at = skipQuotation(next) || next == '"' ? at : after;
                }
                depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            }
        } while (depth > 0);
    }

    private void skipTag() {
        int opening = at;
        int depth = 0;
        do {
            if (at == source.length()) {
                throw unclosed(opening, 1);
            }
            char next = source.charAt(at++);
            depth += next == '<' ? 1 : next == '>' ? -1 : 0;
        } while (depth > 0);
    }

    private boolean skipQuotation(char quote) {
        while (at < source.length() && source.charAt(at) != '\n') {
            char next = source.charAt(at++);
            if (next == quote) {
                return true;
            }
            if (next == '\\' && at < source.length()) {
                at++;
            }
        }
        return false;
    }

    private void skipPast(String closing, int openingLength) {
        int end = source.indexOf(closing, at + openingLength);
        if (end < 0) {
            throw unclosed(at, openingLength);
        }
        at = end + closing.length();
    }

    private Rejection unclosed(int offset, int length) {
        return Notes.rejection("unclosed", place(offset), source.substring(offset, offset + length));
    }
}
