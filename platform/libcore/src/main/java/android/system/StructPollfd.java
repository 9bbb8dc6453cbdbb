package android.system;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;

/** One descriptor to wait for in {@link Os#poll}. */
public final class StructPollfd {
    /** Null leaves this entry out. */
    public @Nullable FileDescriptor fd;

    /** What to wait for. */
    public short events;

    /** What happened. */
    public short revents;
}
