package android.system;

import jnr.constants.platform.Errno;

import java.io.IOException;

/** A system call that failed, with the kernel's error number. */
public final class ErrnoException extends Exception {
    /** One of the {@code E} constants of {@link OsConstants}. */
    public final int errno;

    public ErrnoException(String functionName, int errno) {
        super(functionName + " failed: " + Errno.valueOf(errno).description());
        this.errno = errno;
    }

    /** Always throws. The return type lets a caller write {@code throw} in front. */
    public IOException rethrowAsIOException() throws IOException {
        throw new IOException(getMessage(), this);
    }
}
