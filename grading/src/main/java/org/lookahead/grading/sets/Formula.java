package org.lookahead.grading.sets;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A set's value: usually one list of members, but it may add up or subtract several, or name other sets. */
record Formula(List<Term> terms) {

    sealed interface Term {
        boolean subtracted();
    }

    record Listed(boolean subtracted, WrittenSet members) implements Term {}

    record Named(boolean subtracted, SetName name) implements Term {}

    static Formula of(WrittenSet members) {
        return new Formula(List.of(new Listed(false, members)));
    }

    /** Null while the value of a named set is. */
    @Nullable
    WrittenSet evaluate(Function<SetName, @Nullable WrittenSet> known) {
        WrittenSet value = null;
        for (Term term : terms) {
            WrittenSet part = term instanceof Listed listed ? listed.members() : known.apply(((Named) term).name());
            if (part == null) {
                return null;
            }
            value = value == null ? part : term.subtracted() ? value.minus(part) : value.union(part);
        }
        return value;
    }
}
