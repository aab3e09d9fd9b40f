package org.lookahead.grammar.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lookahead.grammar.Grammar;
import org.lookahead.grammar.Precedence.Associativity;
import org.lookahead.grammar.Precedence.Level;

class YaccReaderTest {
    private final Reading reading = GrammarReader.read("""
            %{
            #include <stdio.h> /* %% */
            %}
            %define api.value.type {union { int n; }}
            %token <std::vector<int>> NUM 300 "number"
            %left '+' '-'
            %right UMINUS
            %start lines
            %%
            e[sum] : e '+' e { $sum = '}' + strlen("}"); /* } */ }
              | '-' { mid(); } e %prec UMINUS
              | "number" | 'e' | '\\''
            lines : %empty | lines e '\\n' | error ;
            %%
            int main() { return '; }
            """);
    private final Grammar grammar = reading.grammar();

    @Test
    void readsTheRulesAndSkipsTheCode() {
        assertThat(GrammarReaderTest.show(grammar))
                .isEqualTo(
                        "e → e + e; e → - e; e → NUM; e → 'e'; e → '; lines → ε; lines → lines e \\n; lines → error");
        assertThat(grammar.name(grammar.start())).isEqualTo("lines");
        assertThat(reading.diagnostics()).isEmpty();
    }

    @Test
    void rulesWithActionsNeedNoDeclarations() {
        Grammar bare = GrammarReader.read("e : e '+' NUM { $$ = $1 + $3; }\n  | NUM\n  ;")
                .grammar();
        assertThat(GrammarReaderTest.show(bare)).isEqualTo("e → e + NUM; e → NUM");
    }

    @Test
    void aProductionTakesItsPrecOrItsLastTerminalsPrecedence() {
        assertThat(grammar.precedence().terminal("-")).isEqualTo(new Level(1, Associativity.LEFT));
        assertThat(grammar.precedence().production(1)).isEqualTo(new Level(1, Associativity.LEFT));
        assertThat(grammar.precedence().production(2)).isEqualTo(new Level(2, Associativity.RIGHT));
        assertThat(grammar.precedence().production(3)).isNull();
    }
}
