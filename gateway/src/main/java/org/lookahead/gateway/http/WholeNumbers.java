package org.lookahead.gateway.http;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers in a query. JAX-RS alone would answer {@code ?wait=soon} with a 404. */
@Provider
public final class WholeNumbers implements ParamConverterProvider {
    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,18}");

    /** The number, or a 400 that names the parameter. */
    public static long parse(String name, String text) {
        if (!DIGITS.matcher(text).matches()) {
            throw HttpProblem.invalid(name, HttpProblem.PHRASES.say("expected-count"));
        }
        return Long.parseLong(text);
    }

    @Override
    @SuppressWarnings("unchecked") // T is Integer.
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        return Arrays.stream(annotations)
                .filter(annotation -> type == Integer.class && annotation instanceof QueryParam)
                .map(annotation -> (ParamConverter<T>) new Converter(((QueryParam) annotation).value()))
                .findFirst()
                .orElse(null);
    }

    private record Converter(String name) implements ParamConverter<Integer> {
        @Override
        public Integer fromString(String text) {
            try {
                return (int) Math.min(parse(name, text), Integer.MAX_VALUE);
            } catch (HttpProblem problem) {
                throw new BadRequestException(problem);
            }
        }

        @Override
        public String toString(Integer value) {
            return value.toString();
        }
    }
}
