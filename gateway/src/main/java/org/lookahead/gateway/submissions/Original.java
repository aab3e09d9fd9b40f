package org.lookahead.gateway.submissions;

import java.util.function.Supplier;

/** A file that a student handed in. Its content is asked for once, when it is stored. */
public record Original(String name, Supplier<byte[]> content) {}
