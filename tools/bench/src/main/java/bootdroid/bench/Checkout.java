package bootdroid.bench;

import bootdroid.os.FileModes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary tree of sources, not yet built, and a scratch device for its {@code ./bootdroid}. */
final class Checkout implements AutoCloseable {
    static final String RELEASE = "1ba7602";

    private final Path mTop = Files.createTempDirectory("bootdroid").toRealPath();
    private final Path mSources = Files.createDirectory(mTop.resolve("sources"));
    private final Path mDevice = mTop.resolve("device");

    /** The command writes the sources to its output, as a tar file. */
    private Checkout(String tarCommand) throws IOException {
        String script = tarCommand + " >\"$1.tar\" && tar -xf \"$1.tar\" -C \"$1\"";
        try {
            Rig.output(new ProcessBuilder("sh", "-c", script, "sh", mSources.toString()));
        } catch (IOException e) {
            FileModes.deleteTree(mTop);
            throw e;
        }
    }

    /** Not so in an archive of the sources, in a shallow clone, or without git. */
    static boolean historyHasRelease() {
        try {
            Rig.output(new ProcessBuilder("git", "cat-file", "-e", RELEASE + "^{commit}"));
            return true;
        } catch (IOException absent) {
            return false;
        }
    }

    static Checkout ofRelease() throws IOException {
        return new Checkout("git archive " + RELEASE);
    }

    /** What a fresh clone would have, if the working directory's edits were committed. */
    static Checkout ofWorkingTree() throws IOException {
        return new Checkout("tar -c --exclude=.git --exclude=target .");
    }

    Path resolve(String source) {
        return mSources.resolve(source);
    }

    ProcessBuilder command(String... args) {
        return Rig.command(mSources, mDevice, args);
    }

    /** Returns how many milliseconds it took. */
    double run(String... args) throws IOException {
        return Rig.time(command(args));
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(mDevice)) run("stop");
        FileModes.deleteTree(mTop);
    }
}
