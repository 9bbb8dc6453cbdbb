package bootdroid.os;

import static android.system.OsConstants.WNOHANG;

import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;
import static bootdroid.internal.Native.interrupted;

import android.system.ErrnoException;

import org.jspecify.annotations.Nullable;

/** The end of the processes that {@link Spawn} and {@link Fork} start. */
public final class Children {
    /** Stands for whichever child ends first. */
    public static final int ANY = -1;

    /** How a child ended: by {@code signal}, or if that is 0, by exiting with {@code status}. */
    public record Exit(int pid, int status, int signal) {
        /** As a shell reports it. */
        public int code() {
            return signal == 0 ? status : 128 + signal;
        }
    }

    private Children() {}

    /** Collects a child that has ended, or returns null if none has. */
    public static @Nullable Exit reap() {
        return waitpid(ANY, WNOHANG);
    }

    /** Waits until the child ends. Returns null if there is no such child. */
    public static @Nullable Exit await(int pid) {
        return waitpid(pid, 0);
    }

    private static @Nullable Exit waitpid(int wanted, int options) {
        try {
            int[] status = new int[1];
            long result;
            do {
                result = POSIX.waitpid(wanted, status, options);
            } while (interrupted(result));
            int pid = check("waitpid", result);
            if (pid == 0) return null;
            ProcessTable.remove(pid);
            return new Exit(pid, status[0] >> 8 & 0xff, status[0] & 0x7f);
        } catch (ErrnoException noChild) {
            return null;
        }
    }
}
