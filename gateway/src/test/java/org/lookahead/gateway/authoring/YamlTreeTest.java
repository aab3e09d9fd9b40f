package org.lookahead.gateway.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lookahead.gateway.http.HttpProblem;
import org.lookahead.grammar.text.Language;

class YamlTreeTest {
    private static final int ROOM = 100_000;

    @ParameterizedTest
    @ValueSource(strings = {"no", "on", "01", "010", "1.10", "0x1F", "1_0", "1e3", "12:30", "2027-03-01", ".inf", "="})
    void aScalarIsTheTextThatWasTyped(String typed) {
        assertThat(YamlTree.read("input: " + typed, ROOM).get("input").textValue())
                .isEqualTo(typed);
    }

    @Test
    void anAliasStandsForItsValue() {
        assertThat(YamlTree.read("a: &g S -> a\nb: *g", ROOM).get("b").textValue())
                .isEqualTo("S -> a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: 1\na: 2",
                "a: 1\n\tb: 2",
                "a: 1\nb: !x y",
                "a: 1\nb: &r [*r]",
                "a: 1\n---\nb: 2",
                "a: 1\nb: ! y"
            })
    void aFaultIsRefusedWithItsLine(String yaml) {
        assertThatThrownBy(() -> YamlTree.read(yaml, ROOM))
                .isInstanceOfSatisfying(
                        HttpProblem.class,
                        problem -> assertThat(problem.reason().in(Language.EN)).contains("line 2"));
    }

    @Test
    void neitherNestingNorAliasesGrowWithoutBound() {
        StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 18; level++) {
            doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
        }

        assertThatThrownBy(() -> YamlTree.read(doubling.toString(), ROOM)).isInstanceOf(HttpProblem.class);
        assertThatThrownBy(() -> YamlTree.read("[".repeat(50_000), ROOM)).isInstanceOf(HttpProblem.class);
    }
}
