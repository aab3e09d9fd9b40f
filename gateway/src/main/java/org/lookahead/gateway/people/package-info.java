/** People's accounts and how they sign in: tokens, invites and single sign-on. */
@NullMarked
package org.lookahead.gateway.people;

import org.jspecify.annotations.NullMarked;
