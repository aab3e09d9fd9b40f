package org.lookahead.gateway.submissions;

import org.lookahead.grammar.Coded;

/** Why a submission's score cannot be trusted until staff have looked at it. */
public enum Attention implements Coded {
    UNREADABLE_ANSWER,
    UNREADABLE_FILE,
    NOT_MARKED
}
