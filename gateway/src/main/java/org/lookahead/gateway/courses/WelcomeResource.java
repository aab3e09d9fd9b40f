package org.lookahead.gateway.courses;

import jakarta.annotation.security.PermitAll;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.lookahead.gateway.auth.CurrentCaller;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.gateway.jobs.Jobs;
import org.lookahead.gateway.people.Account;
import org.lookahead.gateway.people.Invites;
import org.lookahead.gateway.people.Person;

/** Takes invites and tells callers who they are. Within one course a person goes by that course's name for them. */
@Transactional
@Path("/api/v1")
@Tag(name = "Signing in")
public class WelcomeResource {
    private final CurrentCaller caller;
    private final Invites invites;
    private final Jobs jobs;

    WelcomeResource(CurrentCaller caller, Invites invites, Jobs jobs) {
        this.caller = caller;
        this.invites = invites;
        this.jobs = jobs;
    }

    record Me(
            UUID id,
            String name,
            @Nullable String email,
            boolean administrator,
            boolean createsCourses,
            boolean runsJobs,
            @Nullable UUID course) {}

    record InviteView(
            @Nullable InvitedTo course,
            String name,
            @Nullable Role role) {}

    record InvitedTo(UUID id, String name) {}

    @GET
    @Path("/me")
    @Operation(summary = "Say who the caller is and what they may do")
    public Me me() {
        Account account = Account.of(caller.get());
        Person person = Person.<Person>findByIdOptional(account.personId()).orElseThrow(HttpProblem::notFound);
        UUID course = account.onlyCourse();
        return new Me(
                person.id,
                course == null ? person.name : member(course, person.id).name,
                person.email,
                account.administrator(),
                account.createsCourses(),
                jobs.areOpenTo(caller.get()),
                course);
    }

    @GET
    @PermitAll
    @Path("/invites/{code}")
    @Operation(summary = "Say what an invite is for, without using it")
    public InviteView peek(String code) {
        Invites.Invitee invitee = invites.peek(code);
        UUID course = invitee.courseId();
        if (course == null) {
            return new InviteView(null, Person.named(invitee.personId()).name, null);
        }
        Member member = member(course, invitee.personId());
        return new InviteView(new InvitedTo(course, Course.named(course).name), member.name, member.role);
    }

    @POST
    @PermitAll
    @Path("/invites/{code}")
    @Operation(summary = "Trade an invite for a token", description = "A course's invite opens that course alone.")
    public Invites.Redeemed redeem(String code) {
        return invites.redeem(code, caller.language());
    }

    private static Member member(UUID courseId, UUID personId) {
        return Member.of(courseId, personId).orElseThrow(HttpProblem::notFound);
    }
}
