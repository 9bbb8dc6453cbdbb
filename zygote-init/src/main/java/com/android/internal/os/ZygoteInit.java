package com.android.internal.os;

import static java.util.Objects.requireNonNull;

import android.R;
import android.content.res.Resources;
import android.graphics.drawable.Drawable;
import android.os.Process;
import android.os.SystemClock;
import android.system.Os;
import android.util.EventLog;
import android.util.Log;

import dalvik.system.PathClassLoader;

import bootdroid.os.AndroidIds;
import bootdroid.os.Fork;
import bootdroid.os.Isolation;

import com.google.common.base.Throwables;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;

/**
 * zygote's main. It loads once what every app needs, forks system_server, and then forks an app for
 * each request on its socket. The children share that memory, and start in milliseconds.
 *
 * <p>zygote has one thread of its own, and no Binder. Where it cannot fork, {@link WrapperInit}
 * starts each child in a new VM.
 */
public class ZygoteInit {
    static final String TAG = "Zygote";

    private static final int LOG_BOOT_PROGRESS_PRELOAD_START = 3020;
    private static final int LOG_BOOT_PROGRESS_PRELOAD_END = 3030;

    /** The eleven capabilities that system_server keeps, among them KILL, SYS_NICE and SYS_TIME. */
    private static final long SYSTEM_SERVER_CAPABILITIES = 0x1007813c20L;

    private static boolean sPreloaded;

    private ZygoteInit() {}

    public static void main(String[] argv) {
        try {
            Options options = new Options(argv);
            ZygoteServer server = registerZygoteSocket(options.socketName, options.abiList);
            if (!options.lazyPreload) {
                EventLog.writeEvent(LOG_BOOT_PROGRESS_PRELOAD_START, SystemClock.uptimeMillis());
                preload();
                EventLog.writeEvent(LOG_BOOT_PROGRESS_PRELOAD_END, SystemClock.uptimeMillis());
            }
            gcAndFinalize();
            if (options.startSystemServer) startSystemServer(server);
            if (!options.lazyPreload && Fork.obstacle() == null) {
                LaunchRehearsal.run(); // While system_server starts, zygote has time to spare.
                gcAndFinalize();
            }
            runSelectLoop(server);
        } catch (MethodAndArgsCaller caller) {
            caller.run(); // Only children get here, with the frames that made them gone.
        } catch (IOException e) {
            throw new RuntimeException("Zygote died with exception", e);
        }
    }

    /** init made the socket, so it is there, with its owner and mode, before zygote is. */
    private static ZygoteServer registerZygoteSocket(String socketName, String abiList)
            throws IOException {
        return new ZygoteServer(socketName, abiList);
    }

    /** Returns false if it was done before. */
    static boolean preload() {
        if (sPreloaded) return false;
        sPreloaded = true;
        Log.d(TAG, "begin preload");
        preloadClasses();
        preloadResources();
        preloadSharedLibraries();
        PreloadedData.loadTextResources();
        Log.d(TAG, "end preload");
        return true;
    }

    private static void preloadClasses() {
        Log.i(TAG, "Preloading classes...");
        long start = SystemClock.uptimeMillis();
        Isolation.setEffectiveId(AndroidIds.NOBODY); // No static initialiser runs as root.
        int count = PreloadedClasses.load();
        Isolation.setEffectiveId(AndroidIds.ROOT);
        logPreloaded(count, "classes", start);
    }

    private static void preloadSharedLibraries() {
        Log.i(TAG, "Preloading shared libraries...");
        PreloadedData.loadSharedLibraries();
    }

    private static void preloadResources() {
        Log.i(TAG, "Preloading resources...");
        long start = SystemClock.uptimeMillis();
        Resources system = Resources.getSystem();
        List<Drawable> drawables = List.of(system.getDrawable(R.drawable.sym_def_app_icon));
        logPreloaded(drawables.size(), "resources", start);
        start = SystemClock.uptimeMillis();
        List<Integer> colors =
                List.of(
                        system.getColor(R.color.background_dark),
                        system.getColor(R.color.background_light));
        logPreloaded(colors.size(), "resources", start);
    }

    private static void logPreloaded(int count, String what, long start) {
        long millis = SystemClock.uptimeMillis() - start;
        Log.i(TAG, "...preloaded " + count + " " + what + " in " + millis + "ms.");
    }

    /** Garbage left now would be collected by each child, in its own copy of the pages. */
    static void gcAndFinalize() {
        System.gc();
    }

    /** Returns in zygote. In the child, throws the call to SystemServer's main. */
    private static void startSystemServer(ZygoteServer server)
            throws IOException, MethodAndArgsCaller {
        ZygoteArguments args =
                new ZygoteArguments(
                        List.of(
                                "--setuid=1000",
                                "--setgid=1000",
                                "--setgroups=1001,1002,1003,1004,1005,1006,1007,1008,1009,1010,"
                                        + "1018,1021,1032,3001,3002,3003,3006,3007",
                                "--capabilities=" + SYSTEM_SERVER_CAPABILITIES,
                                "--nice-name=system_server",
                                "--runtime-args",
                                "com.android.server.SystemServer"));
        ZygoteConnection.applyDebuggerSystemProperty(args);
        ZygoteConnection.applyInvokeWithSystemProperty(args);
        preload();

        int pid =
                WrapperInit.isNeededFor(args)
                        ? WrapperInit.execApplication(
                                args, systemServerClassPath(), List.of(), null)
                        : Zygote.forkSystemServer(args, server.descriptors());
        if (pid == 0) handleSystemServerProcess(args, server);

        Log.i(TAG, "System server process " + pid + " has been created");
        server.dieWith(pid);
    }

    private static void handleSystemServerProcess(ZygoteArguments args, ZygoteServer server)
            throws MethodAndArgsCaller {
        server.close();
        Os.umask(0077);
        ClassLoader loader =
                new PathClassLoader(systemServerClassPath(), ClassLoader.getSystemClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        RuntimeInit.zygoteInit(args.targetSdkVersion, args.remainingArgs, loader);
    }

    /** The services' classes, which stay out of zygote and so out of every app. */
    private static String systemServerClassPath() {
        return Objects.requireNonNullElse(Os.getenv("SYSTEMSERVERCLASSPATH"), "");
    }

    /** zygote never leaves this loop. Each child leaves it by throwing the call to its main. */
    private static void runSelectLoop(ZygoteServer server) throws IOException, MethodAndArgsCaller {
        Log.i(TAG, "Accepting command socket connections");
        while (true) {
            for (ZygoteConnection peer : server.select()) peer.runOnce();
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
                switch (ZygoteArguments.nameOf(arg)) {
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
