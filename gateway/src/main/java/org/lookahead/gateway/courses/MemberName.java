package org.lookahead.gateway.courses;

import java.util.UUID;

/** Just enough to say whose something is. */
public record MemberName(UUID id, String name) {}
