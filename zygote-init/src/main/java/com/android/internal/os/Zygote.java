package com.android.internal.os;

import static com.android.internal.os.ZygoteInit.TAG;

import android.util.Log;

import dalvik.system.ZygoteHooks;

import bootdroid.os.Exec;
import bootdroid.os.Fork;
import bootdroid.os.Identity;
import bootdroid.os.ProcessTable;
import bootdroid.zygote.internal.ChildSetup;
import bootdroid.zygote.internal.ExecFallback;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * The fork itself, and the steps that turn a copy of zygote, which is root, into a process with an
 * identity of its own. Each fork method returns twice: the child's pid in zygote, and 0 in the
 * child. If there can be no child, it throws {@link UncheckedIOException}.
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

    private static final ZygoteHooks VM_HOOKS = new ZygoteHooks();

    private Zygote() {}

    /**
     * Forks an app.
     *
     * @param rlimits each is a resource, its soft limit and its hard limit
     * @param fdsToClose descriptors that the child loses before it does anything else
     */
    public static int forkAndSpecialize(
            int uid,
            int gid,
            int @Nullable [] gids,
            int debugFlags,
            int @Nullable [][] rlimits,
            int mountExternal,
            @Nullable String seInfo,
            @Nullable String niceName,
            int @Nullable [] fdsToClose,
            @Nullable String instructionSet,
            @Nullable String appDataDir) {
        VM_HOOKS.preFork(ZygoteDescriptors.allowed());
        return nativeForkAndSpecialize(
                uid,
                gid,
                gids,
                debugFlags,
                rlimits,
                mountExternal,
                seInfo,
                niceName,
                fdsToClose,
                instructionSet,
                appDataDir);
        // Left out: postForkCommon. The VM's threads are running again already.
    }

    /** An app has no capabilities. There is no storage view, SELinux or native bridge to set up. */
    @SuppressWarnings("UnusedVariable")
    private static int nativeForkAndSpecialize(
            int uid,
            int gid,
            int @Nullable [] gids,
            int debugFlags,
            int @Nullable [][] rlimits,
            int mountExternal,
            @Nullable String seInfo,
            @Nullable String niceName,
            int @Nullable [] fdsToClose,
            @Nullable String instructionSet,
            @Nullable String appDataDir) {
        return forkAndSpecializeCommon(
                ChildSetup.identity(uid, gid, gids),
                debugFlags,
                rlimits,
                0,
                fdsToClose,
                instructionSet);
    }

    /** Forks system_server, the one child that keeps some of root's capabilities. */
    public static int forkSystemServer(
            int uid,
            int gid,
            int @Nullable [] gids,
            int debugFlags,
            int @Nullable [][] rlimits,
            long permittedCapabilities,
            long effectiveCapabilities) {
        VM_HOOKS.preFork(ZygoteDescriptors.allowed());
        return nativeForkSystemServer(
                uid, gid, gids, debugFlags, rlimits, permittedCapabilities, effectiveCapabilities);
    }

    private static int nativeForkSystemServer(
            int uid,
            int gid,
            int @Nullable [] gids,
            int debugFlags,
            int @Nullable [][] rlimits,
            long permittedCapabilities,
            long effectiveCapabilities) {
        long kept = permittedCapabilities & effectiveCapabilities;
        return forkAndSpecializeCommon(
                ChildSetup.identity(uid, gid, gids), debugFlags, rlimits, kept, null, null);
    }

    private static int forkAndSpecializeCommon(
            Identity identity,
            int debugFlags,
            int @Nullable [][] rlimits,
            long capabilities,
            int @Nullable [] fdsToClose,
            @Nullable String instructionSet) {
        int pid = VM_HOOKS.fork();
        if (pid != 0) return pid;
        try {
            ChildSetup.detachDescriptors(fdsToClose);
            ChildSetup.setRlimits(0, rlimits);
            ProcessTable.enter(identity, capabilities);
            callPostForkChildHooks(debugFlags, instructionSet);
        } catch (IOException | RuntimeException e) {
            abortChild(e);
        }
        return 0;
    }

    /** ART applies the flags here. HotSpot reads its own as it starts: see {@link ExecFallback}. */
    @SuppressWarnings("UnusedVariable")
    private static void callPostForkChildHooks(int debugFlags, @Nullable String instructionSet) {
        VM_HOOKS.postForkChild();
    }

    /** Replaces this process by a shell that runs {@code command}. It returns only by throwing. */
    public static void execShell(String command) {
        try {
            Exec.become(List.of("/system/bin/sh", "-c", command));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Appends each argument so that the shell takes it as one word, and as nothing but text. */
    public static void appendQuotedShellArgs(StringBuilder command, String[] args) {
        for (String word : args) command.append(" '" + word.replace("'", "'\\''") + "'");
    }

    /**
     * A child that fails must not return into zygote's loop, and serve requests as a second one.
     */
    static void abortChild(Throwable cause) {
        Log.println_native(
                Log.LOG_ID_CRASH,
                Log.ASSERT,
                TAG,
                "Cannot start the process\n" + Log.getStackTraceString(cause));
        Runtime.getRuntime().halt(1);
    }
}
