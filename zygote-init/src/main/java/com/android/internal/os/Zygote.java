package com.android.internal.os;

import static bootdroid.internal.Native.LINUX;
import static bootdroid.internal.Native.check;

import android.os.Process;
import android.system.ErrnoException;
import android.util.Log;

import bootdroid.os.Fork;
import bootdroid.os.ProcessTable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.List;

/**
 * The fork itself, and the steps that turn a copy of zygote, which is root, into a process with an
 * identity of its own. Each fork method returns twice: the child's pid in zygote, and 0 in the
 * child.
 *
 * <p>On Android the methods named {@code native} are C++. Here only {@link Fork} is.
 */
public final class Zygote {
    public static final int DEBUG_ENABLE_DEBUGGER = 1;
    public static final int DEBUG_ENABLE_CHECKJNI = 1 << 1;
    public static final int DEBUG_ENABLE_ASSERT = 1 << 2;
    public static final int DEBUG_ENABLE_SAFEMODE = 1 << 3;
    public static final int DEBUG_ENABLE_JNI_LOGGING = 1 << 4;
    public static final int DEBUG_ENABLE_JIT = 1 << 5;
    public static final int DEBUG_GENERATE_DEBUG_INFO = 1 << 6;

    public static final int MOUNT_EXTERNAL_NONE = 0;
    public static final int MOUNT_EXTERNAL_DEFAULT = 1;
    public static final int MOUNT_EXTERNAL_READ = 2;
    public static final int MOUNT_EXTERNAL_WRITE = 3;

    private Zygote() {}

    /** {@code open} lists zygote's sockets and pipes, which the caller closes in the child. */
    static int forkAndSpecialize(ZygoteArguments args, List<FileDescriptor> open)
            throws IOException {
        return nativeForkAndSpecialize(args, open);
    }

    static int forkSystemServer(ZygoteArguments args, List<FileDescriptor> open)
            throws IOException {
        return nativeForkSystemServer(args, open);
    }

    /** An app has no capabilities, whatever it asked for. */
    private static int nativeForkAndSpecialize(ZygoteArguments args, List<FileDescriptor> open)
            throws IOException {
        return forkAndSpecializeCommon(args, open, 0);
    }

    private static int nativeForkSystemServer(ZygoteArguments args, List<FileDescriptor> open)
            throws IOException {
        return forkAndSpecializeCommon(args, open, args.effectiveCapabilities);
    }

    private static int forkAndSpecializeCommon(
            ZygoteArguments args, List<FileDescriptor> open, long capabilities) throws IOException {
        int pid = Fork.fork(open);
        if (pid != 0) return pid;
        try {
            setRlimits(0, args);
            ProcessTable.enter(args.identity(), capabilities);
            if (args.niceName != null) Process.setArgV0(args.niceName);
        } catch (IOException | RuntimeException e) {
            abortChild(e);
        }
        return 0;
    }

    /** Limits a child, or with pid 0 this process. */
    static void setRlimits(int pid, ZygoteArguments args) throws IOException {
        try {
            for (List<Integer> limit : args.rlimits) {
                long[] softAndHard = {limit.get(1), limit.get(2)};
                check(
                        "setrlimit " + limit,
                        () -> LINUX.prlimit(pid, limit.get(0), softAndHard, null));
            }
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /**
     * A child that fails must not return into zygote's loop, and serve requests as a second one.
     */
    static void abortChild(Throwable cause) {
        Log.println_native(
                Log.LOG_ID_CRASH,
                Log.ASSERT,
                ZygoteInit.TAG,
                "Cannot start the process\n" + Log.getStackTraceString(cause));
        Runtime.getRuntime().halt(1);
    }
}
