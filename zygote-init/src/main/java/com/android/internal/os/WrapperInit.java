package com.android.internal.os;

import android.os.Process;
import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;

import com.android.runtime.VmOptions;

import bootdroid.debug.Debugging;
import bootdroid.os.Descriptors;
import bootdroid.os.Environ;
import bootdroid.os.Fork;
import bootdroid.os.Spawn;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Starts a child of zygote as a new {@code app_process}, which shares nothing with it.
 *
 * <p>Android does this to run an app under a tool such as Valgrind. Here it is also the way for a
 * child that needs other VM options than zygote's, and for all children where zygote cannot fork.
 */
public class WrapperInit {
    private WrapperInit() {}

    /** Runs in the child. Takes a pipe (0 for none), the target SDK, a class and its arguments. */
    public static void main(String[] args) {
        int pipe = Integer.parseInt(args[0]);
        if (pipe != 0) {
            reportPid(Descriptors.of(pipe));
            ZygoteInit.preload(); // The tool is to see the process as zygote would have made it.
        }
        try {
            RuntimeInit.wrapperInit(
                    Integer.parseInt(args[1]), Arrays.copyOfRange(args, 2, args.length));
        } catch (ZygoteInit.MethodAndArgsCaller caller) {
            caller.run();
        }
    }

    static boolean isNeededFor(ZygoteArguments args) {
        return Fork.obstacle() != null
                || args.invokeWith != null
                || Debugging.isFor(args.niceName)
                || !vmOptions(args).isEmpty();
    }

    /** Runs in zygote, and returns the child's pid. */
    static int execApplication(
            ZygoteArguments args,
            String classPath,
            List<FileDescriptor> stdio,
            @Nullable FileDescriptor pipe)
            throws IOException {
        List<String> options = vmOptions(args);
        options.add(VmOptions.CLASS_PATH + classPath);
        int pipeNumber = pipe == null ? 0 : Descriptors.number(pipe);

        List<String> argv = new ArrayList<>(List.of("/system/bin/app_process"));
        argv.addAll(options);
        argv.addAll(List.of("/system/bin", "--application"));
        if (args.niceName != null) argv.add("--nice-name=" + args.niceName);
        argv.add(WrapperInit.class.getName());
        argv.addAll(List.of(Integer.toString(pipeNumber), Integer.toString(args.targetSdkVersion)));
        argv.addAll(List.of(args.remainingArgs));
        if (args.invokeWith != null) {
            argv = List.of("/system/bin/sh", "-c", args.invokeWith + quote(argv));
        }

        Spawn child = new Spawn(argv).identity(args.identity());
        if (!stdio.isEmpty()) child.stdio(stdio.get(0), stdio.get(1), stdio.get(2));
        if (pipe != null) {
            Map<String, String> environment = new HashMap<>(Environ.all());
            environment.put("BOOTDROID_KEEP_FDS", Integer.toString(pipeNumber));
            child.keep(pipe).environment(environment);
        }
        child.capabilities(args.effectiveCapabilities);
        // With its VM chosen here, app_process need not start one VM in order to choose another.
        int pid =
                args.invokeWith != null
                        ? child.exec()
                        : child.exec(VmOptions.choose(nameOf(args), options));
        try {
            Zygote.setRlimits(pid, args);
        } catch (IOException e) {
            Process.killProcessQuiet(pid);
            throw e;
        }
        return pid;
    }

    /** ART can turn these on after a fork. HotSpot reads them only as it starts. */
    private static List<String> vmOptions(ZygoteArguments args) {
        List<String> options = new ArrayList<>();
        if ((args.debugFlags & Zygote.DEBUG_ENABLE_CHECKJNI) != 0) options.add("-Xcheck:jni");
        if ((args.debugFlags & Zygote.DEBUG_ENABLE_ASSERT) != 0) options.add("-ea");
        if ((args.debugFlags & Zygote.DEBUG_ENABLE_SAFEMODE) != 0) options.add("-Xint");
        if ((args.debugFlags & Zygote.DEBUG_ENABLE_JNI_LOGGING) != 0) options.add("-verbose:jni");
        return options;
    }

    private static String nameOf(ZygoteArguments args) {
        return Objects.requireNonNullElse(args.niceName, "");
    }

    /** The wrapper is a command for the shell. The arguments after it are only text. */
    private static String quote(List<String> words) {
        StringBuilder text = new StringBuilder();
        for (String word : words) text.append(" '").append(word.replace("'", "'\\''")).append('\'');
        return text.toString();
    }

    private static void reportPid(FileDescriptor pipe) {
        try {
            byte[] pid = ByteBuffer.allocate(Integer.BYTES).putInt(Process.myPid()).array();
            Os.write(pipe, pid, 0, pid.length);
            Os.close(pipe);
        } catch (ErrnoException e) {
            Log.w(ZygoteInit.TAG, "Cannot tell zygote the pid of the wrapped process", e);
        }
    }
}
