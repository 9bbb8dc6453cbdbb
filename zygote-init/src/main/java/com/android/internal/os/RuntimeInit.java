package com.android.internal.os;

import android.os.SystemProperties;
import android.util.Log;

import com.android.internal.logging.AndroidHandler;
import com.android.internal.os.ZygoteInit.MethodAndArgsCaller;
import com.android.runtime.AndroidRuntime;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.TimeZone;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/**
 * Makes a plain VM into an Android process, on its main thread, just before its main. There are
 * three ways in: {@link #zygoteInit} after a fork, {@link #main} from the command line, and {@link
 * #wrapperInit} after {@code main} for a child that zygote started in a new VM.
 */
public class RuntimeInit {
    private RuntimeInit() {}

    /**
     * Called by {@code app_process} with this class's name and {@code tool} or {@code application}.
     */
    public static void main(String[] argv) {
        // A tool keeps its terminal.
        if (argv.length == 2 && argv[1].equals("application")) redirectLogStreams();
        commonInit();
        nativeFinishInit();
    }

    /** Always throws: the call to the main of the class that {@code argv} names. */
    public static void zygoteInit(
            int targetSdkVersion, String[] argv, @Nullable ClassLoader classLoader)
            throws MethodAndArgsCaller {
        redirectLogStreams();
        commonInit();
        nativeZygoteInit();
        applicationInit(argv, classLoader);
    }

    /** Like {@link #zygoteInit}, for a process in which {@link #main} has done the rest. */
    public static void wrapperInit(int targetSdkVersion, String[] argv) throws MethodAndArgsCaller {
        applicationInit(argv, null);
    }

    /** An app has no terminal, so what it prints goes to the log. */
    public static void redirectLogStreams() {
        System.setOut(new AndroidPrintStream(Log.INFO, "System.out"));
        System.setErr(new AndroidPrintStream(Log.WARN, "System.err"));
    }

    private static void commonInit() {
        Thread.setDefaultUncaughtExceptionHandler(new KillApplicationHandler());
        prepareLibraries();
    }

    /** Points the JDK at the device's time zone, log and name. */
    static void prepareLibraries() {
        TimeZone.setDefault(
                TimeZone.getTimeZone(SystemProperties.get("persist.sys.timezone", "GMT")));
        LogManager.getLogManager().reset();
        Logger.getLogger("").addHandler(new AndroidHandler());
        System.setProperty("http.agent", getDefaultUserAgent());
    }

    private static String getDefaultUserAgent() {
        return "Dalvik/"
                + System.getProperty("java.vm.version")
                + " (Linux; U; Android "
                + SystemProperties.get("ro.build.version.release")
                + "; "
                + SystemProperties.get("ro.product.model")
                + " Build/"
                + SystemProperties.get("ro.build.id")
                + ")";
    }

    /** Starts Binder's threads. From here on, other processes can call this one. */
    private static void nativeZygoteInit() {
        AndroidRuntime.getRuntime().onZygoteInit();
    }

    /** Starts Binder's threads too, and calls the class from the command line. */
    private static void nativeFinishInit() {
        try {
            AndroidRuntime.getRuntime().onStarted();
        } catch (IOException e) {
            throw new RuntimeException(e.getMessage(), e);
        }
    }

    private static void applicationInit(String[] argv, @Nullable ClassLoader classLoader)
            throws MethodAndArgsCaller {
        int name = 0;
        while (name < argv.length && argv[name].startsWith("--")) {
            if (argv[name++].equals("--")) break;
        }
        if (name == argv.length) {
            throw new IllegalArgumentException("Missing classname argument to RuntimeInit!");
        }
        invokeStaticMain(argv[name], Arrays.copyOfRange(argv, name + 1, argv.length), classLoader);
    }

    private static void invokeStaticMain(
            String className, String[] argv, @Nullable ClassLoader classLoader)
            throws MethodAndArgsCaller {
        ClassLoader loader = classLoader != null ? classLoader : ClassLoader.getSystemClassLoader();
        try {
            Method main = Class.forName(className, true, loader).getMethod("main", String[].class);
            if (!Modifier.isStatic(main.getModifiers())) throw new NoSuchMethodException("main");
            throw new MethodAndArgsCaller(main, argv);
        } catch (ClassNotFoundException e) {
            throw new RuntimeException("Missing class when invoking static main " + className, e);
        } catch (NoSuchMethodException e) {
            throw new RuntimeException("Missing static main on " + className, e);
        }
    }
}
