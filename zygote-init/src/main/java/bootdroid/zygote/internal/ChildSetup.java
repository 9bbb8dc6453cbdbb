package bootdroid.zygote.internal;

import static android.system.OsConstants.O_RDONLY;

import static bootdroid.internal.Native.LINUX;
import static bootdroid.internal.Native.check;

import android.system.ErrnoException;
import android.system.Os;

import com.android.internal.os.WrapperInit;

import bootdroid.os.Descriptors;
import bootdroid.os.Identity;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The steps of setting a child up that do not depend on whether it was forked. */
public final class ChildSetup {
    /** The variable that names a descriptor which the shell must hand down to what it runs. */
    public static final String KEEP_FDS = "BOOTDROID_KEEP_FDS";

    private ChildSetup() {}

    public static Identity identity(int uid, int gid, int @Nullable [] gids) {
        List<Integer> groups = new ArrayList<>();
        if (gids != null) {
            for (int group : gids) groups.add(group);
        }
        return new Identity(uid, gid, groups);
    }

    /** Limits a child, or with pid 0 this process. */
    public static void setRlimits(int pid, int @Nullable [][] rlimits) throws IOException {
        if (rlimits == null) return;
        try {
            for (int[] limit : rlimits) {
                long[] softAndHard = {limit[1], limit[2]};
                check(
                        "setrlimit " + Arrays.toString(limit),
                        LINUX.prlimit(pid, limit[0], softAndHard, null));
            }
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /**
     * Points each at /dev/null. Its number stays taken, since a Java object has yet to close it.
     */
    public static void detachDescriptors(int @Nullable [] numbers) throws IOException {
        if (numbers == null) return;
        try {
            FileDescriptor nothing = Os.open("/dev/null", O_RDONLY, 0);
            for (int number : numbers) Os.dup2(nothing, number);
            Os.close(nothing);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /** The command line on which a new {@code app_process} runs {@code WrapperInit.main}. */
    public static String[] appProcessLine(
            List<String> vmOptions,
            @Nullable String niceName,
            int targetSdkVersion,
            @Nullable FileDescriptor pipe,
            String[] args) {
        List<String> line = new ArrayList<>(List.of("/system/bin/app_process"));
        line.addAll(vmOptions);
        line.addAll(List.of("/system/bin", "--application"));
        if (niceName != null) line.add("--nice-name=" + niceName);
        line.add(WrapperInit.class.getName());
        line.add(Integer.toString(pipe == null ? 0 : Descriptors.number(pipe)));
        line.add(Integer.toString(targetSdkVersion));
        line.addAll(List.of(args));
        return line.toArray(new String[0]);
    }
}
