package org.lookahead.gateway.courses;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A member as staff see them. */
public record MemberView(UUID id, String name, @Nullable String email, Role role, ExternalIds externalIds) {}
