package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.proc.internal.Mounts;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** What a command inherits: its three streams, and the directory that relative paths start in. */
record Streams(InputStream in, PrintStream out, PrintStream err, String directory) {
    private static final String NULL = "/dev/null";

    /** The absolute path on the device. */
    String pathOf(String name) {
        if (name.isEmpty()) throw new IllegalArgumentException("a path cannot be empty");
        return name.startsWith("/") ? name : directory + "/" + name;
    }

    Path resolve(String name) throws IOException {
        return Mounts.resolve(pathOf(name));
    }

    /** {@code -} is the command's own input, which closing the result leaves open. */
    InputStream open(String name) throws IOException {
        if (name.equals("-")) {
            return new FilterInputStream(in) {
                @Override
                public void close() {}
            };
        }
        if (pathOf(name).equals(NULL)) return InputStream.nullInputStream();
        if (Files.isDirectory(resolve(name))) throw new IOException(name + ": Is a directory");
        return Files.newInputStream(resolve(name));
    }

    PrintStream create(String name, boolean append) throws IOException {
        if (pathOf(name).equals(NULL)) {
            return new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        }
        OpenOption how = append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING;
        return new PrintStream(
                Files.newOutputStream(
                        resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE, how),
                false,
                UTF_8);
    }

    /** Copies until the end, or until no one reads. */
    static void copy(InputStream from, PrintStream to) throws IOException {
        byte[] bytes = new byte[32 * 1024];
        for (int count = from.read(bytes); count >= 0; count = from.read(bytes)) {
            to.write(bytes, 0, count);
            if (to.checkError()) return;
        }
    }
}
