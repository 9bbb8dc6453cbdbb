package com.android.internal.os;

import bootdroid.Mirrors;
import bootdroid.os.Identity;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One request to zygote. In 6.0.1 this is {@code ZygoteConnection.Arguments}. */
@Mirrors(
        value = "frameworks/base/core/java/com/android/internal/os/ZygoteArguments.java",
        release = "10")
final class ZygoteArguments {
    private static final Set<String> ONLY_ONCE =
            Set.of(
                    "--setuid=",
                    "--setgid=",
                    "--setgroups=",
                    "--nice-name=",
                    "--seinfo=",
                    "--capabilities=",
                    "--invoke-with");

    int uid;
    int gid;
    List<Integer> gids = List.of();
    long permittedCapabilities;
    long effectiveCapabilities;
    int debugFlags;
    int targetSdkVersion;
    @Nullable String niceName;
    @Nullable String invokeWith;
    boolean abiListQuery;
    boolean preloadDefault;

    /** Each is a resource, its soft limit and its hard limit. */
    final List<List<Integer>> rlimits = new ArrayList<>();

    // Accepted, with nothing to do here: no SELinux, no storage mounts and one instruction set.
    int mountExternal;
    @Nullable String seInfo;
    @Nullable String instructionSet;
    @Nullable String appDataDir;

    /** What follows the options: the class and its arguments. */
    final String[] remainingArgs;

    private final Set<String> mSeen = new HashSet<>();

    /** Throws {@link IllegalArgumentException} for a bad request. */
    ZygoteArguments(List<String> args) {
        int next = 0;
        while (next < args.size() && parseOption(args.get(next))) {
            if (args.get(next++).equals("--invoke-with")) {
                if (next == args.size()) {
                    throw new IllegalArgumentException("--invoke-with requires argument");
                }
                invokeWith = args.get(next++);
            }
        }
        if (next < args.size() && args.get(next).equals("--")) next++;
        remainingArgs = args.subList(next, args.size()).toArray(new String[0]);

        if (abiListQuery && remainingArgs.length > 0) {
            throw new IllegalArgumentException("Unexpected arguments after --query-abi-list.");
        }
        if (!abiListQuery && !preloadDefault && !specifies("--runtime-args")) {
            throw new IllegalArgumentException(
                    remainingArgs.length > 0
                            ? "Unexpected argument : " + remainingArgs[0]
                            : "--runtime-args is missing");
        }
    }

    /** An option up to and with its {@code =}, or all of it if it has none. */
    static String nameOf(String option) {
        int equals = option.indexOf('=');
        return equals < 0 ? option : option.substring(0, equals + 1);
    }

    boolean specifies(String optionName) {
        return mSeen.contains(optionName);
    }

    Identity identity() {
        return new Identity(uid, gid, gids);
    }

    /** Returns false for an argument that is no option. */
    private boolean parseOption(String arg) {
        String name = nameOf(arg);
        String value = arg.substring(name.length());
        if (!mSeen.add(name)) {
            if (ONLY_ONCE.contains(name)) {
                throw new IllegalArgumentException("Duplicate arg specified");
            }
            if (name.equals("--target-sdk-version=")) {
                throw new IllegalArgumentException("Duplicate target-sdk-version specified");
            }
        }
        switch (name) {
            case "--runtime-args", "--invoke-with" -> {}
            case "--query-abi-list" -> abiListQuery = true;
            case "--preload-default" -> preloadDefault = true;
            case "--setuid=" -> uid = Integer.parseInt(value);
            case "--setgid=" -> gid = Integer.parseInt(value);
            case "--setgroups=" -> gids = numbers(value.split(","));
            case "--capabilities=" -> parseCapabilities(value.split(",", 2));
            case "--rlimit=" -> parseRlimit(value.split(","));
            case "--target-sdk-version=" -> targetSdkVersion = Integer.parseInt(value);
            case "--nice-name=" -> niceName = value;
            case "--seinfo=" -> seInfo = value;
            case "--instruction-set=" -> instructionSet = value;
            case "--app-data-dir=" -> appDataDir = value;
            case "--enable-debugger" -> debugFlags |= Zygote.DEBUG_ENABLE_DEBUGGER;
            case "--enable-checkjni" -> debugFlags |= Zygote.DEBUG_ENABLE_CHECKJNI;
            case "--enable-assert" -> debugFlags |= Zygote.DEBUG_ENABLE_ASSERT;
            case "--enable-safemode" -> debugFlags |= Zygote.DEBUG_ENABLE_SAFEMODE;
            case "--enable-jni-logging" -> debugFlags |= Zygote.DEBUG_ENABLE_JNI_LOGGING;
            case "--enable-jit" -> debugFlags |= Zygote.DEBUG_ENABLE_JIT;
            case "--generate-debug-info" -> debugFlags |= Zygote.DEBUG_GENERATE_DEBUG_INFO;
            case "--mount-external-default" -> mountExternal = Zygote.MOUNT_EXTERNAL_DEFAULT;
            case "--mount-external-read" -> mountExternal = Zygote.MOUNT_EXTERNAL_READ;
            case "--mount-external-write" -> mountExternal = Zygote.MOUNT_EXTERNAL_WRITE;
            default -> {
                return false;
            }
        }
        return true;
    }

    private void parseCapabilities(String[] sets) {
        permittedCapabilities = Long.decode(sets[0]);
        effectiveCapabilities = Long.decode(sets[sets.length - 1]);
    }

    private void parseRlimit(String[] fields) {
        if (fields.length != 3) {
            throw new IllegalArgumentException("--rlimit= should have 3 comma-delimited ints");
        }
        rlimits.add(numbers(fields));
    }

    private static List<Integer> numbers(String[] fields) {
        List<Integer> numbers = new ArrayList<>();
        for (String field : fields) numbers.add(Integer.valueOf(field));
        return numbers;
    }
}
