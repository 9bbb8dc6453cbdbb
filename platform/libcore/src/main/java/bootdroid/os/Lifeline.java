package bootdroid.os;

import static android.system.OsConstants.F_SETFL;
import static android.system.OsConstants.F_SETOWN;
import static android.system.OsConstants.SIGKILL;

import static bootdroid.internal.Native.POSIX;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.internal.Linux;

import jnr.constants.platform.OpenFlags;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;

/**
 * Ends a process group when the process that holds its lifeline ends, even by {@code kill -9}.
 *
 * <p>On a device, init's death takes the kernel down. Here init holds one end of a pipe for each
 * service, and the kernel is asked to announce the end of that pipe to the service's group with
 * SIGKILL in place of SIGIO.
 */
public final class Lifeline implements AutoCloseable {
    static final String VARIABLE = "BOOTDROID_LIFELINE";

    private final FileDescriptor[] mPipe;
    private int mGroup;

    public Lifeline() throws IOException {
        try {
            mPipe = Os.pipe2(0);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /** This process's end of its group's lifeline, which its children must get too. */
    static @Nullable FileDescriptor inherited() {
        String number = Environ.get(VARIABLE);
        return number == null ? null : Descriptors.of(Integer.parseInt(number));
    }

    FileDescriptor groupEnd() {
        return mPipe[0];
    }

    void attach(int group) throws ErrnoException {
        mGroup = group;
        Os.fcntlInt(groupEnd(), F_SETOWN, -group);
        Os.fcntlInt(groupEnd(), Linux.F_SETSIG, SIGKILL);
        Os.fcntlInt(groupEnd(), F_SETFL, OpenFlags.O_ASYNC.intValue());
    }

    /** Kills the group. */
    @Override
    public void close() {
        // For a pipe, the kernel signals no other user's process unless the host's own root asks.
        if (Isolation.isOn() && mGroup != 0) POSIX.kill(-mGroup, SIGKILL);
        Descriptors.closeQuietly(mPipe[1], mPipe[0]);
    }
}
