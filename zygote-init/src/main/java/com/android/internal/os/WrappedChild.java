package com.android.internal.os;

import android.os.SystemClock;
import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.os.Descriptors;
import bootdroid.os.ProcessStat;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A child of zygote that is a wrapper, such as {@code logwrapper}. The process that the peer asked
 * for is somewhere below it, and tells its pid through a pipe.
 */
@Mirrors("frameworks/base/core/java/com/android/internal/os/ZygoteConnection.java")
final class WrappedChild {
    /** As in later releases. 6.0.1 waits for ever. */
    private static final int WRAPPED_PID_TIMEOUT_MILLIS = 30_000;

    final long deadline = SystemClock.uptimeMillis() + WRAPPED_PID_TIMEOUT_MILLIS;
    final FileDescriptor pipe;
    final int pid;

    WrappedChild(ZygoteArguments args, List<FileDescriptor> stdio) throws IOException {
        FileDescriptor[] ends;
        try {
            ends = Os.pipe2(0);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
        pipe = ends[0];
        try {
            pid = WrapperInit.execApplication(args, "", stdio, ends[1]);
        } catch (IOException e) {
            Descriptors.closeQuietly(pipe);
            throw e;
        } finally {
            Descriptors.closeQuietly(ends[1]);
        }
    }

    /** Returns 0 unless the pipe names this child or a descendant: a wrapper can write anything. */
    int readPid() {
        byte[] bytes = new byte[Integer.BYTES];
        try {
            if (Os.read(pipe, bytes, 0, bytes.length) < bytes.length) return 0;
        } catch (ErrnoException e) {
            return 0;
        }
        int inner = ByteBuffer.wrap(bytes).getInt();
        for (ProcessStat at = ProcessStat.of(inner); at != null; at = ProcessStat.of(at.ppid())) {
            if (at.pid() == pid) return inner;
        }
        return 0;
    }
}
