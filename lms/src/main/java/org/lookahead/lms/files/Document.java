package org.lookahead.lms.files;

import java.util.stream.Collectors;
import org.lookahead.grammar.Rejection;

/**
 * What a student's file says, as plain text with each table row a line of tab-separated cells.
 *
 * @param hasPictures whether it also shows something that is not text
 */
public record Document(String text, boolean hasPictures) {

    /** In characters; several times the longest answer. */
    static final int LONGEST = 4 << 20;

    public static Document ofText(byte[] content) {
        if (content.length > LONGEST) {
            throw Refusals.of("document-too-long");
        }
        return new Document(Decoding.decode(content).text(), false);
    }

    public static Document ofHtml(String html) {
        return HtmlText.read(html);
    }

    /** Reads a docx, odt, ods or xlsx file; a {@link Rejection} says why it can't be. */
    public static Document ofOffice(Archive archive, byte[] content) {
        return archive.format() == Format.XLSX ? ofWorkbook(archive, content) : OfficeText.read(archive);
    }

    /** Each sheet's name stands above it, where it may well be a question's id. */
    private static Document ofWorkbook(Archive archive, byte[] content) {
        PlainText text = new PlainText();
        for (Spreadsheet sheet : Xlsx.read(archive, content)) {
            text.append(Xlsx.hasDefaultName(sheet) ? "" : sheet.name());
            for (Spreadsheet.Row row : sheet.rows()) {
                text.endLine();
                boolean lone =
                        row.cells().stream().filter(cell -> !cell.isBlank()).count() == 1;
                text.append(row.cells().stream()
                        .map(cell -> lone ? cell : cell.replace('\n', ' '))
                        .collect(Collectors.joining("\t")));
            }
            text.endLine();
        }
        return new Document(text.toString(), OfficeText.hasPictures(archive));
    }
}
