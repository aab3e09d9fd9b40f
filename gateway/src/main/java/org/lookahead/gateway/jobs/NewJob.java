package org.lookahead.gateway.jobs;

import com.fasterxml.jackson.annotation.JsonValue;
import org.lookahead.grammar.text.Language;
import org.lookahead.messages.JobKind;
import org.lookahead.messages.RawJson;
import org.lookahead.messages.Stage;
import org.lookahead.messages.requests.JobRequest;

/** A checked request, down to the bytes that will be stored. */
record NewJob(
        JobKind kind,
        Stage firstStage,
        Language language,
        @JsonValue RawJson request) {
    static NewJob of(JobRequest request, Language language) {
        return new NewJob(JobKind.of(request), request.route().get(0), language, RawJson.of(request));
    }
}
