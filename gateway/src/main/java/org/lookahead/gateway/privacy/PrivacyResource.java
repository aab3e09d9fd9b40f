package org.lookahead.gateway.privacy;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.lookahead.gateway.auth.CurrentCaller;
import org.lookahead.gateway.courses.Course;
import org.lookahead.gateway.people.Account;
import org.lookahead.gateway.people.Person;

/** An administrator's duties towards people's data. */
@Transactional
@Path("/api/v1")
@Tag(name = "Administration")
public class PrivacyResource {
    private final CurrentCaller caller;
    private final PersonalExport export;
    private final Erasure erasure;

    PrivacyResource(CurrentCaller caller, PersonalExport export, Erasure erasure) {
        this.caller = caller;
        this.export = export;
        this.erasure = erasure;
    }

    @GET
    @Path("/people/{id}/export")
    @Operation(summary = "Download everything that is kept about a person")
    public RestResponse<PersonalData> export(UUID id) {
        Account.of(caller.get()).requireAdministrator();
        return RestResponse.ResponseBuilder.ok(export.of(Person.named(id), caller.language()))
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"person-" + id + ".json\"")
                .build();
    }

    @DELETE
    @Path("/people/{id}")
    @Operation(summary = "Erase a person with their work, files, grades, tokens and jobs")
    public void erase(UUID id) {
        Account.of(caller.get()).requireAdministrator();
        erasure.erase(Person.named(id));
    }

    @DELETE
    @Path("/courses/{id}")
    @Operation(summary = "Delete a course and all in it", description = "People who have nothing else here go with it.")
    public void deleteCourse(UUID id) {
        Account.of(caller.get()).requireAdministrator();
        erasure.delete(Course.lock(id));
    }
}
