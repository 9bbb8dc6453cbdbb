package com.android.runtime;

import android.os.SystemProperties;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.debug.internal.DebugPlan;
import bootdroid.debug.internal.Jdwp;
import bootdroid.os.DevicePaths;
import bootdroid.os.Fork;
import bootdroid.os.Vm;
import bootdroid.os.internal.DexPath;

import com.google.common.base.Splitter;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns {@code dalvik.vm} properties into the HotSpot options that do what ART's would. */
@Mirrors("frameworks/base/core/jni/AndroidRuntime.cpp")
public final class VmOptions {
    /** The option that adds device paths to the class path, as {@code CLASSPATH} does. */
    public static final String CLASS_PATH = "-Djava.class.path=";

    /** Set in each VM that this class has chosen, to the name of the process it was chosen for. */
    private static final String CHOSEN_FOR = "android.vm.process";

    private VmOptions() {}

    static boolean inEffect() {
        return System.getProperty(CHOSEN_FOR) != null;
    }

    static boolean isZygote() {
        return "zygote".equals(System.getProperty(CHOSEN_FOR));
    }

    static boolean checkJni() {
        return switch (SystemProperties.get("dalvik.vm.checkjni")) {
            case "true" -> true;
            case "false" -> false;
            default -> SystemProperties.get("ro.kernel.android.checkjni").equals("1");
        };
    }

    /** The VM for a process, with {@code extra} options last. */
    public static Vm choose(String processName, List<String> extra) throws IOException {
        List<String> options = new ArrayList<>();
        options.add("-D" + CHOSEN_FOR + "=" + processName);
        options.add("-Xms" + SystemProperties.get("dalvik.vm.heapstartsize", "4m"));
        options.add("-Xmx" + SystemProperties.get("dalvik.vm.heapsize", "16m"));
        options.add("-XX:-ClassUnloading"); // 6.0.1 never unloads a class.
        if (checkJni()) options.add("-Xcheck:jni");
        if (List.of("int:portable", "int:fast")
                .contains(SystemProperties.get("dalvik.vm.execution-mode"))) {
            options.add("-Xint");
        }
        if (isDebuggable(processName) || extra.contains(Jdwp.WANTED)) {
            options.addAll(Jdwp.vmOptions(processName, Fork.obstacle() == null));
        }
        addLocale(options);
        String more = SystemProperties.get("dalvik.vm.extra-opts");
        options.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(more));

        List<String> classPath = new ArrayList<>();
        addPaths(classPath, Os.getenv("BOOTCLASSPATH"), false);
        if (classPath.isEmpty()) throw new IOException("BOOTCLASSPATH is not set");
        boolean isTool = processName.equals("app_process");
        addPaths(classPath, Os.getenv("CLASSPATH"), isTool);
        for (String option : extra) {
            if (option.startsWith(CLASS_PATH)) {
                addPaths(classPath, option.substring(CLASS_PATH.length()), isTool);
            } else if (!option.equals("-Xzygote") && !option.equals(Jdwp.WANTED)) {
                options.add(option); // -Xzygote only tells ART to expect a fork.
            }
        }
        return new Vm(classPath, options);
    }

    /** As on Android, that is zygote and its children. A tool has to be asked for. */
    private static boolean isDebuggable(String processName) {
        return processName.equals("app_process") ? DebugPlan.names(processName) : DebugPlan.isOn();
    }

    private static void addLocale(List<String> options) {
        String builtIn = SystemProperties.get("ro.product.locale", "en-US");
        String[] parts = SystemProperties.get("persist.sys.locale", builtIn).split("-", -1);
        options.add("-Duser.language=" + parts[0]);
        options.add("-Duser.country=" + (parts.length > 1 ? parts[parts.length - 1] : ""));
    }

    private static void addPaths(List<String> classPath, @Nullable String paths, boolean mayBeDex)
            throws IOException {
        if (paths == null) return;
        for (String path : Splitter.on(':').omitEmptyStrings().split(paths)) {
            // Each process works in the device's root. A shell says where its user is.
            String from = path.startsWith("/") ? "" : Objects.toString(Os.getenv("PWD"), "") + "/";
            Path entry = DevicePaths.resolve(from + path);
            for (Path file : mayBeDex ? DexPath.expand(entry) : List.of(entry)) {
                classPath.add(DevicePaths.root().relativize(file).toString());
            }
        }
    }
}
