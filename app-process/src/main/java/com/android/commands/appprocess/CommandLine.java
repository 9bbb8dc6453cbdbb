package com.android.commands.appprocess;

import com.android.runtime.VmOptions;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** {@code app_process [VM options] PARENT_DIR [--own-options] [CLASS [arguments]]}, taken apart. */
@Mirrors("frameworks/base/cmds/app_process/app_main.cpp")
final class CommandLine {
    private static final String NICE_NAME = "--nice-name=";

    final List<String> vmOptions = new ArrayList<>();
    boolean zygote;
    boolean startSystemServer;
    boolean application;
    @Nullable String niceName;
    @Nullable String className;

    /** For the class, or in zygote mode for ZygoteInit. */
    final List<String> rest;

    CommandLine(String... args) {
        Deque<String> left = new ArrayDeque<>(List.of(args));
        while (!left.isEmpty() && left.getFirst().startsWith("-")) {
            String option = left.pop();
            if (option.equals("--")) break;
            boolean takesPath = option.equals("-cp") || option.equals("-classpath");
            vmOptions.add(
                    takesPath && !left.isEmpty() ? VmOptions.CLASS_PATH + left.pop() : option);
        }
        left.poll(); // The parent directory, which Android has long stopped using.
        while (!left.isEmpty() && takeOwnOption(left.getFirst())) left.pop();
        if (!left.isEmpty() && !left.getFirst().startsWith("--")) className = left.pop();
        rest = List.copyOf(left);
    }

    private boolean takeOwnOption(String option) {
        switch (option) {
            case "--zygote" -> {
                zygote = true;
                niceName = "zygote";
            }
            case "--start-system-server" -> startSystemServer = true;
            case "--application" -> application = true;
            default -> {
                if (!option.startsWith(NICE_NAME)) return false;
                niceName = option.substring(NICE_NAME.length());
            }
        }
        return true;
    }
}
