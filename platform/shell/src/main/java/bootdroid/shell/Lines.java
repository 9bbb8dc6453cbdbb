package bootdroid.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintStream;

/**
 * The lines of a file, for the text tools. Each char stands for one byte, as in the C locale, so
 * that what is not UTF-8 passes unharmed.
 */
final class Lines implements Closeable {
    static final int MAX_BYTES = 4 << 20;

    /** What a tool does with a line. */
    interface Action {
        void on(String line) throws IOException;
    }

    private final InputStream mIn;
    private boolean mTerminated = true;

    Lines(InputStream in) {
        mIn = new BufferedInputStream(in);
    }

    /** Takes the operands as files, or else stdin, until no one reads. Returns the exit status. */
    static int each(String command, Arguments args, Streams io, Action action) throws IOException {
        return FileTools.each(
                command,
                args.restOr("-"),
                io,
                name -> {
                    try (Lines lines = new Lines(io.open(name))) {
                        for (String line = lines.next();
                                line != null && isRead(io.out());
                                line = lines.next()) {
                            action.on(line);
                        }
                    }
                });
    }

    /** An argument in the same form as a line. */
    static String asBytes(String argument) {
        return new String(argument.getBytes(UTF_8), ISO_8859_1);
    }

    static void print(String bytes, PrintStream out) {
        out.writeBytes(bytes.getBytes(ISO_8859_1));
    }

    /** Whether more output is of any use. Throws if the command has been interrupted. */
    static boolean isRead(PrintStream out) throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) throw new InterruptedIOException();
        return !out.checkError();
    }

    /** Without its newline, or null at the end. */
    @Nullable String next() throws IOException {
        StringBuilder line = new StringBuilder();
        int c = mIn.read();
        if (c < 0) return null;
        for (; c >= 0 && c != '\n'; c = mIn.read()) {
            if (line.length() == MAX_BYTES) throw new IOException("a line is longer than 4 MiB");
            line.append((char) c);
        }
        mTerminated = c == '\n';
        return line.toString();
    }

    /** Whether the last line had a newline. */
    boolean wasTerminated() {
        return mTerminated;
    }

    @Override
    public void close() throws IOException {
        mIn.close();
    }
}
