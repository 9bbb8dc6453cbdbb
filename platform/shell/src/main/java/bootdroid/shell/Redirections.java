package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.shell.internal.Node.Redirection;
import bootdroid.text.Causes;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes a shell's descriptors for one command, and puts them back when it is closed. */
final class Redirections implements AutoCloseable {
    private static final List<String> STANDARD =
            List.of("/dev/stdin", "/dev/stdout", "/dev/stderr");

    private final ShellState mShell;
    private final Map<Integer, OpenFile> mBefore = new HashMap<>();

    Redirections(ShellState shell) {
        mShell = shell;
    }

    /** From left to right. At a failure it says why, and returns false. */
    boolean apply(List<Redirection> redirections) {
        for (Redirection redirection : redirections) {
            String target = Expansion.toText(redirection.target(), mShell);
            try {
                OpenFile file = open(redirection.operator, target);
                set(redirection.descriptor, file);
                if (redirection.operator.startsWith("&")) set(2, file);
            } catch (IOException | IllegalArgumentException e) {
                mShell.warn(Causes.of(e));
                return false;
            }
        }
        return true;
    }

    /** For {@code exec}: the changes stay. */
    void keep() {
        mBefore.values().forEach(OpenFile::release);
        mBefore.clear();
    }

    @Override
    public void close() {
        mBefore.forEach(mShell.descriptors::set);
        keep();
    }

    private void set(int number, OpenFile file) {
        mBefore.computeIfAbsent(number, key -> mShell.descriptors.get(key).retain());
        mShell.descriptors.set(number, file);
    }

    private OpenFile open(String operator, String target) throws IOException {
        if (operator.startsWith("<<")) {
            String text = operator.equals("<<<") ? target + "\n" : target;
            return OpenFile.reading(
                    "a here-document", new ByteArrayInputStream(text.getBytes(UTF_8)));
        }
        if (operator.endsWith("&")) {
            return target.equals("-") ? OpenFile.closed() : mShell.descriptors.named(target);
        }
        Streams io = mShell.streams();
        String path = io.pathOf(target);
        if (STANDARD.contains(path)) return mShell.descriptors.get(STANDARD.indexOf(path));
        if (operator.equals("<")) {
            return OpenFile.reading(target, new BufferedInputStream(io.open(path)));
        }
        // A write to the kernel's log adds to it, however it is opened.
        boolean append = operator.endsWith(">>") || path.equals("/dev/kmsg");
        if (!append
                && !operator.equals(">|")
                && mShell.options.contains("noclobber")
                && Files.isRegularFile(io.resolve(path))) {
            throw new IOException(target + ": File exists");
        }
        try (Umask.Hold unused = Umask.hold(mShell.umask)) {
            return OpenFile.writing(target, io.create(path, append));
        }
    }
}
