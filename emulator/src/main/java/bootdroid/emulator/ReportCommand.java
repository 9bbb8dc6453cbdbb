package bootdroid.emulator;

import bootdroid.inspector.Page;

import org.jspecify.annotations.Nullable;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/** {@code bootdroid report}. */
@Command(name = "report", description = "Turns a trace from boot --trace into one HTML page.")
final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TRACE")
    Path trace = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: the trace's name, with .html.")
    @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        Path file =
                output != null
                        ? output
                        : Path.of(trace.toString().replaceFirst("(\\.json)?$", ".html"));
        String page = Page.report(trace);
        if (Files.exists(file) && Files.isSameFile(file, trace)) {
            throw new IOException(file + " is the trace itself");
        }
        Files.writeString(file, page);
        System.out.println("Wrote " + file);
        return 0;
    }
}
