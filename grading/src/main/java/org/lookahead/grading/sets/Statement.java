package org.lookahead.grading.sets;

import java.util.List;
import org.lookahead.grading.reading.Line;

/**
 * Names and the text of their value, working included.
 *
 * @param sharers the later names of a chain, which take the value unless they have a statement of their own
 */
record Statement(Line line, List<SetName> owners, List<SetName> sharers, String value) {

    static Statement of(Line line, SetKind kind, Subject subject, String value) {
        return new Statement(line, List.of(new SetName(kind, subject, 0, 0)), List.of(), value);
    }

    boolean states(SetKind kind) {
        return owners.get(0).kind() == kind;
    }
}
