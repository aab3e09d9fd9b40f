package org.lookahead.lms.files;

/** Lays paragraphs and tables out as lines and tabs. */
final class PlainText {
    /** Stands for a break inside a cell until the row shows whether it is a grid's or only a box around some lines. */
    private static final char SOFT_BREAK = '\u000B';

    private static final int WIDEST = 100;

    private final StringBuilder text = new StringBuilder();
    private int openCells;
    private int cellsInRow;
    private int rowStart;
    private int cellStart;

    void append(String characters) {
        if (text.length() + characters.length() > Document.LONGEST) {
            throw Refusals.of("document-too-long");
        }
        text.append(openCells > 0 ? characters.replace('\t', ' ').replace('\n', SOFT_BREAK) : characters);
    }

    void endLine() {
        char last = text.isEmpty() ? '\n' : text.charAt(text.length() - 1);
        if (last != '\n' && last != SOFT_BREAK && (openCells == 0 || last != '\t')) {
            append("\n");
        }
    }

    void startRow() {
        endLine();
        if (openCells == 0) {
            rowStart = text.length();
            cellsInRow = 0;
        }
    }

    void startCell() {
        if (openCells == 0 && cellsInRow++ > 0) {
            append("\t");
        }
        openCells++;
        cellStart = text.length();
    }

    /** Ends a cell that is so many columns wide. */
    void endCell(int columns) {
        openCells--;
        while (text.length() > cellStart && " \u000B".indexOf(text.charAt(text.length() - 1)) >= 0) {
            text.setLength(text.length() - 1);
        }
        append("\t".repeat(Math.max(0, Math.min(columns, WIDEST) - 1)));
    }

    /** Ends a cell that stands for so many equal ones. */
    void endRepeatedCell(int times) {
        endCell(1);
        String cell = text.substring(cellStart);
        for (int i = 1; i < Math.min(times, WIDEST); i++) {
            append("\t" + cell);
        }
    }

    void endRow() {
        if (openCells == 0) {
            for (int i = rowStart; i < text.length(); i++) {
                if (text.charAt(i) == SOFT_BREAK) {
                    text.setCharAt(i, cellsInRow > 1 ? ' ' : '\n');
                }
            }
            append("\n");
            rowStart = text.length();
        }
    }

    /** A table's attribute as a number of columns; 1 if it is none. */
    static int count(String attribute) {
        return attribute.matches("\\d{1,6}") ? Integer.parseInt(attribute) : 1;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
