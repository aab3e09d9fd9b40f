package org.lookahead.gateway.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.lookahead.gateway.http.ProblemDetails;

/** Says once, for every route, how to sign in and what an error looks like. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class CommonAnswers implements OASFilter {
    private static final String TOKEN = "token";

    @Override
    public Operation filterOperation(Operation operation) {
        operation
                .getResponses()
                .defaultValue(OASFactory.createAPIResponse()
                        .description("An error")
                        .content(OASFactory.createContent()
                                .addMediaType(
                                        ProblemDetails.MEDIA_TYPE,
                                        OASFactory.createMediaType()
                                                .schema(OASFactory.createSchema()
                                                        .ref(ProblemDetails.class.getSimpleName())))));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme(TOKEN))
                .getComponents()
                .addSecurityScheme(
                        TOKEN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
    }
}
