package org.lookahead.lms.files;

import java.io.ByteArrayInputStream;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The text of a Word or OpenDocument file. Their elements have different names, so one reader serves both. */
final class OfficeText {
    /** Tab stops, deleted text, comments, field codes and a drawing's second copy. */
    private static final Set<String> UNSEEN = Set.of(
            "tabs", "del", "moveFrom", "instrText", "Fallback", "annotation", "tracked-changes", "automatic-styles");

    private final XMLStreamReader xml;
    private final PlainText text = new PlainText();
    private final boolean word;
    private int unseen;
    private int inText;
    private int columns = 1;

    private OfficeText(XMLStreamReader xml, boolean word) {
        this.xml = xml;
        this.word = word;
    }

    static Document read(Archive archive) {
        boolean word = archive.format() == Format.DOCX;
        Archive.Entry body =
                archive.find(word ? "word/document.xml" : "content.xml").orElseThrow();
        if (body.size() > Attachment.LARGEST) {
            throw Refusals.of("document-too-long");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(body.content()));
            return new Document(new OfficeText(xml, word).read(), hasPictures(archive));
        } catch (XMLStreamException e) {
            throw Refusals.of("damaged-document");
        }
    }

    /** An OpenDocument formula is an embedded object, which is as closed to us as a picture. */
    static boolean hasPictures(Archive archive) {
        return archive.entries().stream()
                .map(Archive.Entry::path)
                .anyMatch(
                        path -> path.contains("/media/") || path.startsWith("Pictures/") || path.startsWith("Object"));
    }

    private String read() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                unseen += unseen > 0 || UNSEEN.contains(xml.getLocalName()) ? 1 : 0;
                if (unseen == 0) {
                    start(xml.getLocalName());
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (unseen == 0) {
                    end(xml.getLocalName());
                }
                unseen = Math.max(0, unseen - 1);
            } else if (xml.isCharacters() && unseen == 0 && inText > 0) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private void start(String element) {
        inText += holdsText(element) ? 1 : 0;
        switch (element) {
            case "tab" -> text.append("\t");
            case "br", "cr", "line-break" -> text.endLine();
            case "noBreakHyphen" -> text.append("-");
            case "s" -> text.append(" ".repeat(PlainText.count(attribute("c"))));
            case "sym" -> text.append(symbol(attribute("char")));
            case "tr", "table-row" -> text.startRow();
            case "gridSpan" -> columns = PlainText.count(attribute("val"));
            case "tc", "table-cell", "covered-table-cell" -> {
                columns = PlainText.count(attribute("number-columns-repeated"));
                text.startCell();
            }
            default -> {}
        }
    }

    private void end(String element) {
        inText -= holdsText(element) ? 1 : 0;
        switch (element) {
            case "p", "h" -> text.endLine();
            case "tr", "table-row" -> text.endRow();
            case "tc" -> text.endCell(columns);
            case "table-cell", "covered-table-cell" -> text.endRepeatedCell(columns);
            default -> {}
        }
    }

    private boolean holdsText(String element) {
        return word ? element.equals("t") : element.equals("p") || element.equals("h");
    }

    /** Word turns a typed arrow into a Wingdings character, which the grammar's reader knows. */
    private static String symbol(String code) {
        return code.matches("\\p{XDigit}{4}") ? Character.toString(Integer.parseInt(code, 16)) : "";
    }

    private String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }
}
