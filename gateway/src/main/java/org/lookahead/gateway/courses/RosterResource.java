package org.lookahead.gateway.courses;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.auth.CurrentCaller;
import org.lookahead.gateway.http.BoundedInput;
import org.lookahead.gateway.http.LimitSettings;
import org.lookahead.gateway.people.Account;
import org.lookahead.gateway.people.Invites;
import org.lookahead.lms.Roster;

/** Adds a whole list of people to a course. */
@Path("/api/v1/courses/{id}/roster")
@Tag(name = "Courses")
public class RosterResource {
    private final CurrentCaller caller;
    private final Enrolment enrolment;
    private final Members members;
    private final Invites invites;
    private final LimitSettings limits;

    RosterResource(CurrentCaller caller, Enrolment enrolment, Members members, Invites invites, LimitSettings limits) {
        this.caller = caller;
        this.enrolment = enrolment;
        this.members = members;
        this.invites = invites;
        this.limits = limits;
    }

    record RosterOutcome(List<Newcomer> added, int existing, List<SkippedRow> skipped) {}

    record Newcomer(UUID id, String name, @Nullable String email, String invite, String link) {}

    record SkippedRow(int row, String reason) {}

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Add the people of a CSV or xlsx roster",
            description = "Those who are members already keep their role. Each newcomer gets an invite.")
    public RosterOutcome add(UUID id, InputStream body) throws IOException {
        authorize(id);
        return add(
                id,
                Roster.read(new BoundedInput(body, "lookahead.limits.request-bytes", limits.requestBytes())
                        .readAllBytes()));
    }

    @Transactional
    void authorize(UUID courseId) {
        Seat.in(courseId, Account.of(caller.get()), Role.INSTRUCTOR);
    }

    @Transactional
    RosterOutcome add(UUID courseId, Roster roster) {
        List<SkippedRow> skipped = new ArrayList<>();
        roster.skipped()
                .forEach(row -> skipped.add(new SkippedRow(
                        Integer.parseInt(row.file().substring(1)), row.reason().in(caller.language()))));
        List<Identity> identities = new ArrayList<>();
        List<Role> roles = new ArrayList<>();
        for (Roster.Entry entry : roster.entries()) {
            Optional<Role> role = RoleNames.read(entry.role());
            if (role.isPresent()) {
                identities.add(Identity.of(entry.student()));
                roles.add(role.get());
            } else {
                skipped.add(new SkippedRow(
                        entry.row(),
                        Members.PHRASES.say("unknown-role", entry.role()).in(caller.language())));
            }
        }
        skipped.sort(Comparator.comparingInt(SkippedRow::row));

        Course.lock(courseId);
        Set<UUID> before =
                members.of(courseId, null).stream().map(MemberView::id).collect(Collectors.toSet());
        List<Member> matched = enrolment.match(courseId, null, identities);
        Map<UUID, Member> newcomers = new HashMap<>();
        for (int i = 0; i < matched.size(); i++) {
            Member member = matched.get(i);
            if (!before.contains(member.id) && newcomers.putIfAbsent(member.id, member) == null) {
                member.role = roles.get(i);
            }
        }
        int existing = (int) matched.stream().distinct().count() - newcomers.size();
        return new RosterOutcome(invite(courseId, newcomers), existing, skipped);
    }

    private List<Newcomer> invite(UUID courseId, Map<UUID, Member> newcomers) {
        List<MemberView> views = new ArrayList<>();
        List<UUID> people = new ArrayList<>();
        for (MemberView view : members.of(courseId, null)) {
            Member member = newcomers.get(view.id());
            if (member != null) {
                views.add(view);
                people.add(member.personId);
            }
        }
        List<Invites.Invitation> invitations = invites.issue(people, courseId);
        List<Newcomer> added = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            MemberView view = views.get(i);
            Invites.Invitation invitation = invitations.get(i);
            added.add(new Newcomer(view.id(), view.name(), view.email(), invitation.invite(), invitation.link()));
        }
        return added;
    }
}
