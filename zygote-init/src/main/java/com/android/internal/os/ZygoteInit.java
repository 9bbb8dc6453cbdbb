package com.android.internal.os;

import static java.util.Objects.requireNonNull;

import android.R;
import android.content.res.Resources;
import android.net.LocalServerSocket;
import android.os.Process;
import android.os.SystemClock;
import android.os.SystemProperties;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.system.StructPollfd;
import android.util.EventLog;
import android.util.Log;

import com.android.internal.os.ZygoteConnection.Arguments;

import dalvik.system.PathClassLoader;

import bootdroid.debug.internal.FollowedBoot;
import bootdroid.debug.internal.Jdwp;
import bootdroid.net.internal.SocketFiles;
import bootdroid.os.AndroidIds;
import bootdroid.os.Descriptors;
import bootdroid.os.Environ;
import bootdroid.os.Isolation;
import bootdroid.os.Poll;
import bootdroid.os.Program;
import bootdroid.zygote.internal.ExecFallback;
import bootdroid.zygote.internal.ServerClasses;

import com.google.common.base.Throwables;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.nio.file.FileSystems;
import java.text.BreakIterator;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import java.util.zip.Inflater;

/**
 * zygote's main. It loads once what every app needs, forks system_server, and then forks an app for
 * each request on its socket. The children share that memory, and start in milliseconds.
 *
 * <p>zygote has one thread of its own, and no Binder. Where it cannot fork, {@link ExecFallback}
 * starts each child in a new VM.
 */
public class ZygoteInit {
    static final String TAG = "Zygote";

    private static final int LOG_BOOT_PROGRESS_PRELOAD_START = 3020;
    private static final int LOG_BOOT_PROGRESS_PRELOAD_END = 3030;

    /** 6.0.1 tries once a second, for ever. */
    private static final int SECONDARY_ZYGOTE_TRIES = 10;

    private static @Nullable LocalServerSocket sServerSocket;
    private static boolean sPreloadComplete;

    private ZygoteInit() {}

    public static void main(String[] argv) {
        Program.requireDevice(ZygoteInit.class);
        try {
            // Left out: enabling DDMS, and turning systrace off.
            SamplingProfilerIntegration.start();
            Options options = new Options(argv);
            registerZygoteSocket(options.socketName);
            if (!options.lazyPreload) {
                EventLog.writeEvent(LOG_BOOT_PROGRESS_PRELOAD_START, SystemClock.uptimeMillis());
                preload();
                EventLog.writeEvent(LOG_BOOT_PROGRESS_PRELOAD_END, SystemClock.uptimeMillis());
            }
            if (!options.lazyPreload) LaunchRehearsal.finish(); // Ours, to save time.
            SamplingProfilerIntegration.writeZygoteSnapshot();
            gcAndFinalize();
            if (options.startSystemServer) startSystemServer(options.abiList, options.socketName);

            Log.i(TAG, "Accepting command socket connections");
            runSelectLoop(options.abiList);
        } catch (MethodAndArgsCaller caller) {
            caller.run(); // Only children get here, with the frames that made them gone.
        } catch (RuntimeException e) {
            Log.e(TAG, "Zygote died with exception", e);
            closeServerSocket();
            throw e;
        }
    }

    /** init made the socket, so it is there, with its owner and mode, before zygote is. */
    private static void registerZygoteSocket(String socketName) {
        try {
            sServerSocket = new LocalServerSocket(SocketFiles.fromInit(socketName));
            ZygoteDescriptors.allow(getServerSocketFileDescriptor());
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Returns null for a peer that is turned away. */
    private static @Nullable ZygoteConnection acceptCommandPeer(String abiList) {
        try {
            return new ZygoteConnection(requireNonNull(sServerSocket).accept(), abiList);
        } catch (IOException e) {
            Log.w(TAG, "Cannot accept a connection: " + e.getMessage());
            return null;
        }
    }

    /** Each child calls this, or it could accept the requests that are meant for zygote. */
    static void closeServerSocket() {
        if (sServerSocket != null) Descriptors.closeQuietly(getServerSocketFileDescriptor());
        sServerSocket = null;
    }

    static FileDescriptor getServerSocketFileDescriptor() {
        return requireNonNull(sServerSocket).getFileDescriptor();
    }

    static void preload() {
        Log.d(TAG, "begin preload");
        preloadClasses();
        LaunchRehearsal.begin(); // Ours, to save time.
        preloadResources();
        // Left out: OpenGL here, and WebView at the end.
        preloadSharedLibraries();
        preloadTextResources();
        Log.d(TAG, "end preload");
        sPreloadComplete = true;
    }

    /** For {@code --enable-lazy-preload}, from 8.0. Returns false if it was done before. */
    static boolean lazyPreload() {
        if (sPreloadComplete) return false;
        preload();
        gcAndFinalize();
        return true;
    }

    /** Only the JDK may load libzip, libnio and libnet, so each is loaded by using it. */
    private static void preloadSharedLibraries() {
        Log.i(TAG, "Preloading shared libraries...");
        new Inflater().end();
        FileSystems.getDefault();
        InetAddress.getLoopbackAddress();
    }

    /**
     * Android maps hyphenation patterns. The JDK's tables are for lines, numbers and time zones.
     */
    private static void preloadTextResources() {
        BreakIterator.getLineInstance();
        DecimalFormatSymbols.getInstance();
        TimeZone.getAvailableIDs();
    }

    private static void preloadClasses() {
        Log.i(TAG, "Preloading classes...");
        long start = SystemClock.uptimeMillis();
        Isolation.setEffectiveId(AndroidIds.NOBODY); // No static initialiser runs as root.
        int count = PreloadedClasses.load();
        Isolation.setEffectiveId(AndroidIds.ROOT);
        logPreloaded(count, "classes", start);
    }

    /** 6.0.1 takes both lists from arrays in framework-res.apk. */
    private static void preloadResources() {
        Log.i(TAG, "Preloading resources...");
        long start = SystemClock.uptimeMillis();
        logPreloaded(preloadDrawables(R.drawable.sym_def_app_icon), "resources", start);
        start = SystemClock.uptimeMillis();
        int colors = preloadColorStateLists(R.color.background_dark, R.color.background_light);
        logPreloaded(colors, "resources", start);
    }

    private static int preloadColorStateLists(int... ids) {
        for (int id : ids) Resources.getSystem().getColor(id);
        return ids.length;
    }

    private static int preloadDrawables(int... ids) {
        for (int id : ids) Resources.getSystem().getDrawable(id);
        return ids.length;
    }

    private static void logPreloaded(int count, String what, long start) {
        long millis = SystemClock.uptimeMillis() - start;
        Log.i(TAG, "...preloaded " + count + " " + what + " in " + millis + "ms.");
    }

    /** Garbage left now would be collected by each child, in its own copy of the pages. */
    static void gcAndFinalize() {
        System.gc();
    }

    /** Runs in the child that becomes system_server. It throws the call to its main. */
    private static void handleSystemServerProcess(Arguments parsedArgs) throws MethodAndArgsCaller {
        closeServerSocket();
        Os.umask(0077);
        Process.setArgV0(requireNonNull(parsedArgs.niceName));
        String classPath = systemServerClassPath();
        // Left out: performSystemServerDexOpt. These jars have JVM classes, and need no compiling.
        if (parsedArgs.invokeWith != null) {
            Environ.set("CLASSPATH", classPath);
            WrapperInit.execApplication(
                    parsedArgs.invokeWith,
                    parsedArgs.niceName,
                    parsedArgs.targetSdkVersion,
                    null,
                    null,
                    parsedArgs.remainingArgs);
        } else {
            ClassLoader loader = new PathClassLoader(classPath, ClassLoader.getSystemClassLoader());
            Thread.currentThread().setContextClassLoader(loader);
            ServerClasses.loadAhead(loader); // Ours, to save time.
            Jdwp.enter(parsedArgs.niceName);
            RuntimeInit.zygoteInit(parsedArgs.targetSdkVersion, parsedArgs.remainingArgs, loader);
        }
    }

    /** The services' classes, which stay out of zygote and so out of every app. */
    private static String systemServerClassPath() {
        return Objects.requireNonNullElse(Os.getenv("SYSTEMSERVERCLASSPATH"), "");
    }

    /** Returns true in zygote. In the child, throws the call to SystemServer's main. */
    private static boolean startSystemServer(String abiList, String socketName)
            throws MethodAndArgsCaller {
        long capabilities =
                posixCapabilitiesAsBits(
                        OsConstants.CAP_KILL,
                        OsConstants.CAP_SYS_MODULE,
                        OsConstants.CAP_SYS_NICE,
                        OsConstants.CAP_SYS_RESOURCE,
                        OsConstants.CAP_SYS_TIME,
                        OsConstants.CAP_SYS_TTY_CONFIG,
                        OsConstants.CAP_NET_ADMIN,
                        OsConstants.CAP_NET_BIND_SERVICE,
                        OsConstants.CAP_NET_BROADCAST,
                        OsConstants.CAP_NET_RAW,
                        OsConstants.CAP_BLOCK_SUSPEND);
        Arguments args =
                new Arguments(
                        "--setuid=1000",
                        "--setgid=1000",
                        "--setgroups=1001,1002,1003,1004,1005,1006,1007,1008,1009,1010,"
                                + "1018,1021,1032,3001,3002,3003,3006,3007",
                        "--capabilities=" + capabilities,
                        "--nice-name=system_server",
                        "--runtime-args",
                        "com.android.server.SystemServer");
        ZygoteConnection.applyDebuggerSystemProperty(args);
        ZygoteConnection.applyInvokeWithSystemProperty(args);
        lazyPreload();

        int pid;
        ExecFallback fallback = args.fallback();
        if (fallback.isNeeded()) {
            pid = fallback.start(systemServerClassPath(), null, null);
        } else {
            pid =
                    Zygote.forkSystemServer(
                            args.uid,
                            args.gid,
                            args.gids,
                            args.debugFlags,
                            null,
                            args.permittedCapabilities,
                            args.effectiveCapabilities);
        }
        if (pid == 0) {
            if (hasSecondZygote(abiList)) waitForSecondaryZygote(socketName);
            handleSystemServerProcess(args);
        }
        ZygoteChildren.dieWith(pid);
        return true;
    }

    private static long posixCapabilitiesAsBits(int... capabilities) {
        long bits = 0;
        for (int capability : capabilities) bits |= 1L << capability;
        return bits;
    }

    /** If the device has ABIs that this zygote does not run, another zygote must. */
    private static boolean hasSecondZygote(String abiList) {
        return !abiList.equals(SystemProperties.get("ro.product.cpu.abilist"));
    }

    /** system_server may need either zygote for its first app. */
    private static void waitForSecondaryZygote(String socketName) {
        boolean primary = socketName.equals(Process.ZYGOTE_SOCKET);
        String other = primary ? Process.SECONDARY_ZYGOTE_SOCKET : Process.ZYGOTE_SOCKET;
        for (int tries = 0; tries < SECONDARY_ZYGOTE_TRIES; tries++) {
            try {
                Process.ZygoteState.connect(other).close();
                return;
            } catch (IOException notYet) {
                Log.w(TAG, "Got error connecting to zygote, retrying. msg= " + notYet.getMessage());
                SystemClock.sleep(1000);
            }
        }
        Log.w(TAG, "Going on without " + other);
    }

    /** zygote never leaves this loop. Each child leaves it by throwing the call to its main. */
    private static void runSelectLoop(String abiList) throws MethodAndArgsCaller {
        List<ZygoteConnection> peers = new ArrayList<>();
        while (true) {
            ZygoteChildren.reap(); // On Android a signal handler does this.

            List<FileDescriptor> fds = new ArrayList<>();
            for (ZygoteConnection peer : peers) fds.add(peer.getFileDesciptor());
            fds.add(getServerSocketFileDescriptor());
            fds.add(ZygoteChildren.signal());
            StructPollfd[] pollFds = Poll.forReading(fds);
            try {
                Os.poll(pollFds, ZygoteConnection.millisUntilDue(peers));
            } catch (ErrnoException e) {
                throw new IllegalStateException("poll failed", e);
            }

            boolean someoneConnects = pollFds[peers.size()].revents != 0;
            for (int i = peers.size() - 1; i >= 0; i--) {
                if (pollFds[i].revents == 0 && !peers.get(i).isDue()) continue;
                FollowedBoot.beforeRequest(); // Ours, for `boot --debug boot`.
                boolean done = peers.get(i).runOnce();
                if (done) peers.remove(i);
            }
            if (someoneConnects) {
                ZygoteConnection newPeer = acceptCommandPeer(abiList);
                if (newPeer != null && newPeer.admit(peers.size())) peers.add(newPeer);
            }
        }
    }

    /** The arguments from {@code app_process}. */
    private static final class Options {
        boolean startSystemServer;
        boolean lazyPreload;
        String abiList = "";
        String socketName = Process.ZYGOTE_SOCKET;

        Options(String[] argv) {
            for (String arg : List.of(argv).subList(1, argv.length)) {
                String value = arg.substring(arg.indexOf('=') + 1);
                switch (Arguments.nameOf(arg)) {
                    case "start-system-server" -> startSystemServer = true;
                    case "--enable-lazy-preload" -> lazyPreload = true;
                    case "--abi-list=" -> abiList = value;
                    case "--socket-name=" -> socketName = value;
                    default -> throw new RuntimeException("Unknown command line argument: " + arg);
                }
            }
            if (abiList.isEmpty()) throw new RuntimeException("No ABI list supplied.");
        }
    }

    /**
     * A call to a child's main, thrown so that it unwinds the stack first. The child is born deep
     * inside zygote's loop, and would otherwise carry those frames, and all they hold, for life.
     */
    public static class MethodAndArgsCaller extends Exception implements Runnable {
        private final Method mMethod;
        private final String[] mArgs;

        public MethodAndArgsCaller(Method method, String[] args) {
            mMethod = method;
            mArgs = args;
        }

        @Override
        public void run() {
            try {
                mMethod.invoke(null, (Object) mArgs);
            } catch (InvocationTargetException e) {
                Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
                throw new RuntimeException(e.getCause());
            } catch (IllegalAccessException e) {
                throw new RuntimeException(e);
            }
        }
    }
}
