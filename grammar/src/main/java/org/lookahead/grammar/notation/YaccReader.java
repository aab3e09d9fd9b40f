package org.lookahead.grammar.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lookahead.grammar.Diagnostic;
import org.lookahead.grammar.Precedence;
import org.lookahead.grammar.Precedence.Associativity;
import org.lookahead.grammar.Rule;
import org.lookahead.grammar.notation.YaccLexer.Token;

/** Reads the rules, start symbol and precedence of a yacc or Bison file. */
final class YaccReader {
    private static final Pattern SECTION = Pattern.compile("^\\p{Cf}?+\\h*+%%", Pattern.MULTILINE);
    private static final Pattern ACTION = Pattern.compile("\\{\\s{0,40}+\\$\\$\\h{0,8}+=");
    private static final Pattern DECLARATION =
            Pattern.compile("^\\p{Cf}?+\\h*+%(?:%|(?:token|left|right|nonassoc|start)\\b)", Pattern.MULTILINE);
    private static final Map<String, Associativity> ASSOCIATIVITIES = Map.of(
            "%left", Associativity.LEFT,
            "%right", Associativity.RIGHT,
            "%nonassoc", Associativity.NONASSOC,
            "%precedence", Associativity.UNSPECIFIED);

    /** A production with its symbols as written: a literal still has its quotes. */
    private record Written(
            String head, List<String> body, @Nullable String precedence) {}

    private final YaccLexer lexer;
    private final Notes notes;
    private final Set<String> tokens = new HashSet<>(Set.of("error"));
    private final Set<String> heads = new HashSet<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, Precedence.Level> levels = new HashMap<>();
    private final List<Written> written = new ArrayList<>();
    private @Nullable String start;
    private int rank;

    private YaccReader(String text, Notes notes) {
        this.lexer = new YaccLexer(text);
        this.notes = notes;
    }

    /** A LaTeX comment can start with %% too, but then the rules have arrows. */
    static boolean recognises(String text) {
        if (text.contains("$$")
                && !text.contains("→")
                && !text.contains("::=")
                && ACTION.matcher(text).find()) {
            return true;
        }
        return text.indexOf('%') >= 0
                && DECLARATION.matcher(text).find()
                && !text.contains("\\rightarrow")
                && !text.contains("\\to ");
    }

    static Draft read(String text, Notes notes) {
        YaccReader reader = new YaccReader(text, notes);
        reader.declarations(SECTION.matcher(text).find());
        reader.rules();
        return reader.draft();
    }

    private void declarations(boolean sectioned) {
        lexer.advance();
        while (!atEndOfSection() && (sectioned || lexer.token() != Token.HEAD)) {
            if (lexer.token() == Token.DIRECTIVE) {
                declaration();
            } else if (lexer.token() == Token.HEAD) {
                return;
            } else {
                lexer.advance();
            }
        }
        if (lexer.token() == Token.SECTION) {
            lexer.advance();
        }
    }

    private void declaration() {
        String directive = lexer.text();
        Associativity associativity = ASSOCIATIVITIES.get(directive);
        Precedence.Level level = associativity == null ? null : new Precedence.Level(++rank, associativity);
        String named = null;
        while (isSymbol(lexer.advance()) || lexer.token() == Token.NUMBER || lexer.token() == Token.OTHER) {
            String symbol = lexer.text();
            if (!isSymbol(lexer.token())) {
                continue;
            }
            if (directive.equals("%start") && start == null) {
                start = symbol;
            } else if (directive.equals("%token") && named != null && symbol.startsWith("\"")) {
                aliases.put(symbol, named);
            } else if (directive.equals("%token") || level != null) {
                tokens.add(symbol);
            }
            if (level != null) {
                levels.put(symbol, level);
            }
            named = lexer.token() == Token.NAME ? symbol : null;
        }
    }

    private void rules() {
        String head = null;
        while (!atEndOfSection()) {
            if (lexer.token() == Token.HEAD) {
                head = lexer.text();
                heads.add(head);
                alternative(head);
            } else if (lexer.token() == Token.BAR && head != null) {
                alternative(head);
            } else if (lexer.token() == Token.SEMICOLON) {
                lexer.advance();
            } else if (lexer.token() == Token.DIRECTIVE) {
                declaration();
            } else {
                throw unexpected();
            }
        }
    }

    private void alternative(String head) {
        List<String> body = new ArrayList<>();
        String precedence = null;
        while (isSymbol(lexer.advance()) || lexer.token() == Token.DIRECTIVE) {
            String text = lexer.text();
            if (lexer.token() != Token.DIRECTIVE) {
                if (!text.equals("ε") && !text.equals("''") && !text.equals("\"\"")) {
                    body.add(text);
                }
            } else if (text.equals("%prec")) {
                if (!isSymbol(lexer.advance())) {
                    throw unexpected();
                }
                precedence = lexer.text();
            } else if (text.equals("%dprec") || text.startsWith("%expect")) {
                lexer.advance();
            } else if (!text.equals("%empty") && !text.equals("%merge")) {
                throw unexpected();
            }
        }
        written.add(new Written(head, body, precedence));
    }

    private Draft draft() {
        Set<String> taken = new HashSet<>(heads);
        taken.addAll(tokens);
        Map<String, Precedence.Level> ofTerminal = new HashMap<>();
        levels.forEach((symbol, level) -> ofTerminal.put(name(symbol, taken), level));
        Map<Integer, Precedence.Level> ofProduction = new HashMap<>();
        List<Rule> rules = new ArrayList<>(written.size());
        for (Written production : written) {
            String lastTerminal = null;
            List<String> body = new ArrayList<>(production.body().size());
            for (String symbol : production.body()) {
                String name = name(symbol, taken);
                body.add(name);
                lastTerminal = heads.contains(name) ? lastTerminal : name;
                if (!isLiteral(symbol) && !taken.contains(symbol)) {
                    notes.add(Diagnostic.Code.UNDEFINED_NONTERMINAL, symbol, symbol);
                }
            }
            rules.add(new Rule(production.head(), body));
            String decisive = production.precedence() == null ? lastTerminal : name(production.precedence(), taken);
            if (decisive != null && ofTerminal.containsKey(decisive)) {
                ofProduction.put(rules.size(), ofTerminal.get(decisive));
            }
        }
        String first = start == null ? Draft.of(rules, Notation.YACC).start() : start;
        return new Draft(rules, first, new Precedence(ofTerminal, ofProduction), Notation.YACC);
    }

    private String name(String symbol, Set<String> taken) {
        if (!isLiteral(symbol)) {
            return symbol;
        }
        String alias = aliases.get(symbol);
        if (alias != null) {
            return alias;
        }
        String text = Pieces.unquoted(symbol);
        return text.isBlank() ? symbol : Names.ofQuoted(text, taken);
    }

    private static boolean isLiteral(String symbol) {
        return symbol.charAt(0) == '\'' || symbol.charAt(0) == '"';
    }

    private static boolean isSymbol(Token token) {
        return token == Token.NAME || token == Token.LITERAL;
    }

    private boolean atEndOfSection() {
        return lexer.token() == Token.SECTION || lexer.token() == Token.END;
    }

    private RuntimeException unexpected() {
        return Notes.rejection("unexpected-token", lexer.place(lexer.offset()), lexer.text());
    }
}
