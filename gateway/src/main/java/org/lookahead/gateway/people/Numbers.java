package org.lookahead.gateway.people;

import java.math.BigDecimal;
import org.lookahead.grammar.text.Language;
import org.lookahead.grammar.text.Message;

/** Scores as people write them: no exponent and no idle zeros. */
public final class Numbers {
    private Numbers() {}

    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** With the decimal mark of the reader's language. */
    public static Message local(double number) {
        return language -> language == Language.PT_BR ? plain(number).replace('.', ',') : plain(number);
    }
}
