package dalvik.system;

import bootdroid.Differs;
import bootdroid.os.Fork;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Objects;

/**
 * What the VM does around each of zygote's forks, on zygote's main thread.
 *
 * <p>ART stops its own threads in {@code preFork}, and starts them in {@code postForkCommon}. No
 * Java can run while HotSpot's are stopped, so the C library does both, inside the fork itself.
 */
@Differs("ART's hooks work on state of its own, and HotSpot's need a Fork")
public final class ZygoteHooks {
    private @Nullable Fork mToken;

    /** Throws if a socket or pipe is open that is not {@code known}, and so would leak. */
    public void preFork(Collection<FileDescriptor> known) {
        try {
            mToken = Fork.prepare(known);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Makes the fork that {@link #preFork} has prepared. Android's C++ calls fork() itself. */
    public int fork() {
        try {
            return Objects.requireNonNull(mToken).split();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Gives the child its own random numbers and signal handling. */
    public void postForkChild() {
        Objects.requireNonNull(mToken).renewChild();
    }
}
