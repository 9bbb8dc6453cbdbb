package bootdroid.internal;

import android.system.ErrnoException;

import jnr.constants.platform.Errno;
import jnr.ffi.LibraryLoader;
import jnr.posix.POSIX;
import jnr.posix.POSIXFactory;

/** The host's C library: JNR-POSIX for all that it has, and {@link Linux} for the rest. */
public final class Native {
    @SuppressWarnings("VariableNameSameAsType")
    public static final POSIX POSIX = LazyPosix.create();

    /** By the library's full name, or JNR would search the host's directories for it. */
    public static final Linux LINUX =
            LibraryLoader.create(Linux.class).load(POSIXFactory.STANDARD_C_LIBRARY_NAME);

    private Native() {}

    /** Turns a call's -1 into an exception. */
    public static int check(String name, long result) throws ErrnoException {
        if (result == -1) throw new ErrnoException(name, POSIX.errno());
        return (int) result;
    }

    /** Whether a signal has ended a call that waits, which is then to be made again. */
    public static boolean interrupted(long result) {
        return result == -1 && POSIX.errno() == Errno.EINTR.intValue();
    }
}
