package org.lookahead.gateway.http;

import static org.lookahead.gateway.http.HttpProblem.PHRASES;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.Coded;
import org.lookahead.grammar.Rejection;
import org.lookahead.grammar.text.Message;

/** Words Jackson's complaints for a client: the field, and what belongs there. */
public final class JsonFaults {
    private static final int LONGEST_NAME = 80;

    private JsonFaults() {}

    /** A 400 for a fault in the value at {@code root}, which is empty for the whole body. */
    public static HttpProblem explain(JsonProcessingException fault, String root) {
        if (fault.getCause() instanceof HttpProblem problem) {
            return problem;
        }
        if (!(fault instanceof JsonMappingException mapping) || fault.getCause() instanceof JsonParseException) {
            JsonLocation location = Objects.requireNonNullElse(fault.getLocation(), JsonLocation.NA);
            Rejection.Place place =
                    new Rejection.Place(Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
            return new HttpProblem(400, "malformed", PHRASES.say("malformed", place.line(), place.column())).at(place);
        }
        String path = path(root, mapping);
        if (fault instanceof InvalidTypeIdException unknown) {
            Class<?> base = unknown.getBaseType().getRawClass();
            Stream<String> kinds = Arrays.stream(
                            base.getAnnotation(JsonSubTypes.class).value())
                    .map(JsonSubTypes.Type::name);
            return HttpProblem.invalid(
                    member(path, base.getAnnotation(JsonTypeInfo.class).property()), oneOf(kinds));
        }
        if (fault instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(Object::toString)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return HttpProblem.invalid(path, PHRASES.say("unknown-field", known));
        }
        Class<?> wanted = fault instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        return HttpProblem.invalid(path.isEmpty() ? "body" : path, expected(wanted));
    }

    private static String path(String root, JsonMappingException fault) {
        String path = root;
        for (JsonMappingException.Reference step : fault.getPath()) {
            path = step.getFieldName() == null ? path + "[" + step.getIndex() + "]" : member(path, step.getFieldName());
        }
        return path;
    }

    private static String member(String path, String name) {
        String shown = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
        return path.isEmpty() ? shown : path + "." + shown;
    }

    private static Message expected(@Nullable Class<?> type) {
        if (type == null) {
            return PHRASES.say("wrong-value");
        } else if (type.isEnum()) {
            return oneOf(Arrays.stream(type.getEnumConstants())
                    .map(constant -> constant instanceof Coded coded ? coded.code() : constant.toString()));
        } else if (type == String.class) {
            return PHRASES.say("expected-text");
        } else if (type == Boolean.class || type == boolean.class) {
            return oneOf(Stream.of("true", "false"));
        } else if (type == Integer.class || type == int.class) {
            return PHRASES.say("expected-integer");
        } else if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return PHRASES.say("expected-number");
        } else if (Collection.class.isAssignableFrom(type)) {
            return PHRASES.say("expected-list");
        } else if (Temporal.class.isAssignableFrom(type)) {
            return PHRASES.say("expected-time");
        }
        return PHRASES.say(type.isRecord() || type.isInterface() ? "expected-object" : "wrong-value");
    }

    private static Message oneOf(Stream<String> values) {
        return PHRASES.say("one-of", values.collect(Collectors.joining(", ")));
    }
}
