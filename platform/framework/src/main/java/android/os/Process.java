package android.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;

import bootdroid.internal.CpuClocks;
import bootdroid.os.AndroidIds;
import bootdroid.os.Descriptors;
import bootdroid.os.ProcessName;
import bootdroid.os.ProcessTable;

import org.jspecify.annotations.Nullable;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Who this process is, and the client's side of the zygote socket, on which system_server asks for
 * each app process.
 */
public class Process {
    public static final String ZYGOTE_SOCKET = "zygote";
    public static final String SECONDARY_ZYGOTE_SOCKET = "zygote_secondary";

    public static final int ROOT_UID = AndroidIds.ROOT;
    public static final int SYSTEM_UID = AndroidIds.SYSTEM;
    public static final int PHONE_UID = 1001;
    public static final int SHELL_UID = AndroidIds.SHELL;
    public static final int FIRST_APPLICATION_UID = AndroidIds.FIRST_APP;
    public static final int LAST_APPLICATION_UID = 19999;
    public static final int FIRST_SHARED_APPLICATION_GID = 50000;

    public static final int THREAD_PRIORITY_DEFAULT = 0;
    public static final int THREAD_PRIORITY_BACKGROUND = 10;
    public static final int THREAD_PRIORITY_LOWEST = 19;
    public static final int THREAD_PRIORITY_FOREGROUND = -2;
    public static final int THREAD_PRIORITY_DISPLAY = -4;
    public static final int THREAD_PRIORITY_URGENT_DISPLAY = -8;
    public static final int THREAD_PRIORITY_AUDIO = -16;
    public static final int THREAD_PRIORITY_URGENT_AUDIO = -19;
    public static final int THREAD_PRIORITY_MORE_FAVORABLE = -1;
    public static final int THREAD_PRIORITY_LESS_FAVORABLE = 1;

    public static final int SIGNAL_QUIT = 3;
    public static final int SIGNAL_KILL = 9;
    public static final int SIGNAL_USR1 = 10;

    /** The options that stand for the bits of {@code debugFlags}, lowest first. */
    private static final List<String> DEBUG_OPTIONS =
            List.of(
                    "--enable-debugger",
                    "--enable-checkjni",
                    "--enable-assert",
                    "--enable-safemode",
                    "--enable-jni-logging",
                    "--enable-jit",
                    "--generate-debug-info");

    private static final List<String> MOUNT_MODES = List.of("none", "default", "read", "write");

    // The open connections. This class's lock guards them, and keeps each request with its reply.
    @SuppressWarnings("checkstyle:StaticVariableName") // Android's name.
    private static @Nullable ZygoteState primaryZygoteState;

    @SuppressWarnings("checkstyle:StaticVariableName")
    private static @Nullable ZygoteState secondaryZygoteState;

    /** zygote's reply. */
    public static final class ProcessStartResult {
        public int pid;

        /** Whether the process runs under a wrapper, and so needs longer to start. */
        public boolean usingWrapper;
    }

    /** A connection to a zygote, and the ABIs that it runs. */
    public static class ZygoteState {
        final LocalSocket socket = new LocalSocket();
        List<String> abiList = List.of();
        boolean mClosed;

        private ZygoteState() {}

        /** Sends a count and then each argument on a line. Returns the stream of the reply. */
        DataInputStream send(List<String> args) throws IOException {
            String request = args.size() + "\n" + String.join("\n", args) + "\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new DataInputStream(socket.getInputStream());
        }

        public static ZygoteState connect(String socketAddress) throws IOException {
            ZygoteState zygote = new ZygoteState();
            try {
                zygote.socket.connect(
                        new LocalSocketAddress(
                                socketAddress, LocalSocketAddress.Namespace.RESERVED));
                DataInputStream reply = zygote.send(List.of("--query-abi-list"));
                String abis = new String(reply.readNBytes(reply.readInt()), UTF_8);
                Log.i("Zygote", "Process: zygote socket opened, supported ABIS: " + abis);
                zygote.abiList = List.of(abis.split(","));
                return zygote;
            } catch (IOException e) {
                zygote.close();
                throw e;
            }
        }

        /** The next request connects again, perhaps to a zygote that init has restarted. */
        public void close() {
            Descriptors.closeQuietly(socket.getFileDescriptor());
            mClosed = true;
        }
    }

    /** Everything here is static. The constructor is public only because Android's is. */
    public Process() {}

    /**
     * Has zygote start a process that runs the main of {@code processClass}. Returns as soon as the
     * process exists, before it has run any of that.
     */
    public static ProcessStartResult start(
            String processClass,
            @Nullable String niceName,
            int uid,
            int gid,
            int @Nullable [] gids,
            int debugFlags,
            int mountExternal,
            int targetSdkVersion,
            @Nullable String seInfo,
            String abi,
            @Nullable String instructionSet,
            @Nullable String appDataDir,
            String @Nullable [] zygoteArgs) {
        try {
            return startViaZygote(
                    processClass,
                    niceName,
                    uid,
                    gid,
                    gids,
                    debugFlags,
                    mountExternal,
                    targetSdkVersion,
                    seInfo,
                    abi,
                    instructionSet,
                    appDataDir,
                    zygoteArgs);
        } catch (ZygoteStartFailedEx e) {
            throw new RuntimeException(
                    "Starting VM process through Zygote failed: " + e.getMessage(), e);
        }
    }

    /** Spells the request out as zygote's options. */
    private static ProcessStartResult startViaZygote(
            String processClass,
            @Nullable String niceName,
            int uid,
            int gid,
            int @Nullable [] gids,
            int debugFlags,
            int mountExternal,
            int targetSdkVersion,
            @Nullable String seInfo,
            String abi,
            @Nullable String instructionSet,
            @Nullable String appDataDir,
            String @Nullable [] extraArgs)
            throws ZygoteStartFailedEx {
        ArrayList<String> args = new ArrayList<>();
        args.addAll(List.of("--runtime-args", "--setuid=" + uid, "--setgid=" + gid));
        for (int bit = 0; bit < DEBUG_OPTIONS.size(); bit++) {
            if ((debugFlags & 1 << bit) != 0) args.add(DEBUG_OPTIONS.get(bit));
        }
        if (mountExternal != 0) args.add("--mount-external-" + MOUNT_MODES.get(mountExternal));
        args.add("--target-sdk-version=" + targetSdkVersion);
        if (gids != null && gids.length > 0) {
            StringJoiner groups = new StringJoiner(",", "--setgroups=", "");
            for (int group : gids) groups.add(Integer.toString(group));
            args.add(groups.toString());
        }
        if (niceName != null) args.add("--nice-name=" + niceName);
        if (seInfo != null) args.add("--seinfo=" + seInfo);
        if (instructionSet != null) args.add("--instruction-set=" + instructionSet);
        if (appDataDir != null) args.add("--app-data-dir=" + appDataDir);
        args.add(processClass);
        if (extraArgs != null) args.addAll(List.of(extraArgs));

        synchronized (Process.class) {
            return zygoteSendArgsAndGetResult(openZygoteSocketIfNeeded(abi), args);
        }
    }

    private static ZygoteState openZygoteSocketIfNeeded(String abi) throws ZygoteStartFailedEx {
        primaryZygoteState = reconnect(primaryZygoteState, ZYGOTE_SOCKET, abi);
        if (primaryZygoteState.abiList.contains(abi)) return primaryZygoteState;
        secondaryZygoteState = reconnect(secondaryZygoteState, SECONDARY_ZYGOTE_SOCKET, abi);
        if (secondaryZygoteState.abiList.contains(abi)) return secondaryZygoteState;
        throw new ZygoteStartFailedEx("Unsupported zygote ABI: " + abi, null);
    }

    private static ZygoteState reconnect(@Nullable ZygoteState last, String name, String abi)
            throws ZygoteStartFailedEx {
        try {
            return last != null && !last.mClosed ? last : ZygoteState.connect(name);
        } catch (IOException e) {
            throw new ZygoteStartFailedEx("cannot reach " + name + " for ABI " + abi, e);
        }
    }

    private static ProcessStartResult zygoteSendArgsAndGetResult(
            ZygoteState zygote, ArrayList<String> args) throws ZygoteStartFailedEx {
        for (String arg : args) {
            // A line end would let whoever chose this argument add others, such as --setuid=0.
            if (arg.contains("\n") || arg.contains("\r")) {
                throw new ZygoteStartFailedEx("embedded newlines not allowed", null);
            }
        }
        ProcessStartResult result = new ProcessStartResult();
        try {
            // 6.0.1 leaves the flag unread after a failure, and misreads every later reply.
            DataInputStream reply = zygote.send(args);
            result.pid = reply.readInt();
            result.usingWrapper = reply.readBoolean();
        } catch (IOException e) {
            zygote.close();
            throw new ZygoteStartFailedEx("zygote did not reply", e);
        }
        if (result.pid < 0) throw new ZygoteStartFailedEx("fork() failed", null);
        return result;
    }

    public static int myPid() {
        return Os.getpid();
    }

    public static int myTid() {
        return Os.gettid();
    }

    public static int myUid() {
        return ProcessTable.self().uid();
    }

    public static UserHandle myUserHandle() {
        return new UserHandle(UserHandle.getUserId(myUid()));
    }

    /** Reads a name such as {@code system} or {@code u0_a7}, or a number. -1 for anything else. */
    public static int getUidForName(String name) {
        if (!name.matches("u0_a[0-9]{1,4}")) return AndroidIds.parse(name);
        return FIRST_APPLICATION_UID + Integer.parseInt(name.substring("u0_a".length()));
    }

    /** Each of Android's users has a group of the same name and number. */
    public static int getGidForName(String name) {
        return getUidForName(name);
    }

    public static boolean is64Bit() {
        return "64".equals(System.getProperty("sun.arch.data.model"));
    }

    /** Early Android could run with everything in one process. No later one can, nor can this. */
    public static boolean supportsProcesses() {
        return true;
    }

    /** The milliseconds of processor time that this process has used. */
    public static long getElapsedCpuTime() {
        return CpuClocks.processMillis();
    }

    public static void setThreadPriority(int priority) {
        setThreadPriority(0, priority);
    }

    /** For a thread of this process, or with 0 the calling one. See {@link ThreadPriorities}. */
    public static void setThreadPriority(int tid, int priority) {
        ThreadPriorities.set(tid == 0 ? myTid() : tid, priority);
    }

    public static int getThreadPriority(int tid) {
        return ThreadPriorities.get(tid == 0 ? myTid() : tid);
    }

    /** Sets the name that {@code ps} shows. */
    public static void setArgV0(String text) {
        ProcessName.set(text);
    }

    public static void killProcess(int pid) {
        sendSignal(pid, SIGNAL_KILL);
    }

    public static void killProcessQuiet(int pid) {
        sendSignalQuiet(pid, SIGNAL_KILL);
    }

    public static void sendSignal(int pid, int signal) {
        Log.i("Process", "Sending signal. PID: " + pid + " SIG: " + signal);
        sendSignalQuiet(pid, signal);
    }

    public static void sendSignalQuiet(int pid, int signal) {
        try {
            Os.kill(pid, signal);
        } catch (ErrnoException e) {
            // As on Android, the caller is not told: the process may have ended a moment before.
        }
    }
}
