package org.lookahead.grading.derivation;

/**
 * A sentential form as it was written.
 *
 * @param symbols its likeliest split
 */
@SuppressWarnings("ArrayRecordComponent") // Forms are never compared as records.
record Form(String text, int[] symbols) {}
