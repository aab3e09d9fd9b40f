package org.lookahead.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A user who runs the {@code lookahead} script, in a home folder of their own so that no other stack is found. */
final class Shell implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Path script;
    private final Path home;
    private final List<Process> started = new ArrayList<>();

    record Run(Process process, Path outFile, Path errFile) {
        String out() throws IOException {
            return Files.readString(outFile);
        }

        String err() throws IOException {
            return Files.readString(errFile);
        }

        /** Waits for the end, and fails unless it has this exit code. */
        Run exits(int code) throws Exception {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).as("%s%s", out(), err()).isEqualTo(code);
            return this;
        }

        Run prints(String text) throws IOException {
            await().atMost(PATIENCE).until(() -> out().contains(text) || !process.isAlive());
            assertThat(out()).as(err()).contains(text);
            return this;
        }
    }

    Shell(Path script, Path home) {
        this.script = script;
        this.home = home;
    }

    Run lookahead(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(home, "out", null);
        Path err = Files.createTempFile(home, "err", null);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("LOOKAHEAD_.*|XDG_.*|JAVA_TOOL_OPTIONS"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("LOOKAHEAD_SKIP_BUILD", "1");
        builder.environment().put("LOOKAHEAD_LANGUAGE", "en");
        Process process = builder.start();
        started.add(process);
        return new Run(process, out, err);
    }

    @Override
    public void close() {
        started.forEach(Process::destroy);
        started.forEach(process -> process.onExit().join());
    }
}
