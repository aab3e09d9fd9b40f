package org.lookahead.launcher.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import org.lookahead.launcher.ExitCode;
import org.lookahead.launcher.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code lookahead} command. */
@Command(
        name = "lookahead",
        description = "Grammar analysis and grading for compilers courses.",
        subcommands = {Up.class},
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Lookahead.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Lookahead {
    private Lookahead() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        int status = run(out, err, arguments);
        out.flush();
        System.exit(status);
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Lookahead())
                .setOut(out)
                .setErr(err)
                // An input to parse may well begin with @.
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, ignored) -> explainUsage(mistake, err))
                .setExecutionExceptionHandler((thrown, command, parsed) -> {
                    Failure failure = explain(thrown);
                    err.println("lookahead: " + failure.getMessage());
                    return failure.exitCode().number();
                })
                .execute(arguments);
    }

    private static int explainUsage(ParameterException mistake, PrintWriter err) {
        CommandLine command = mistake.getCommandLine();
        err.println("lookahead: " + mistake.getMessage());
        if (command.getParent() == null && !UnmatchedArgumentException.printSuggestions(mistake, err)) {
            command.usage(err);
        } else {
            err.println("See " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return ExitCode.USAGE.number();
    }

    /** Anything that is not about the user's files or servers is a bug, and keeps its stack trace. */
    private static Failure explain(Exception thrown) throws Exception {
        if (thrown instanceof Failure failure) {
            return failure;
        } else if (thrown instanceof NoSuchFileException missing) {
            return new Failure(ExitCode.USAGE, missing.getFile() + ": no such file or folder");
        } else if (thrown instanceof AccessDeniedException denied) {
            return new Failure(ExitCode.USAGE, denied.getFile() + ": permission denied");
        } else if (thrown instanceof IOException || thrown instanceof SQLException) {
            return new Failure(String.valueOf(thrown.getMessage()));
        }
        throw thrown;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"lookahead " + Lookahead.class.getPackage().getImplementationVersion()};
        }
    }
}
