package com.android.init;

import static java.util.Map.entry;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The commands of the rc language. One that fails is logged, and its action goes on. */
@Mirrors("system/core/init/builtins.cpp")
final class Builtins {
    /** Each command, and the fewest arguments that it takes. */
    static final Map<String, Integer> ARGUMENT_COUNTS =
            Map.ofEntries(
                    entry("class_start", 1),
                    entry("class_stop", 1),
                    entry("export", 2),
                    entry("load_system_props", 0),
                    entry("mkdir", 1),
                    entry("powerctl", 1),
                    entry("restart", 1),
                    entry("setprop", 2),
                    entry("start", 1),
                    entry("stop", 1),
                    entry("trigger", 1),
                    entry("write", 2));

    private final ActionQueue mActions;
    private final Supervisor mServices;
    private final PropertyService mProperties;
    private boolean mShutdownRequested;

    Builtins(ActionQueue actions, Supervisor services, PropertyService properties) {
        mActions = actions;
        mServices = services;
        mProperties = properties;
    }

    boolean isShutdownRequested() {
        return mShutdownRequested;
    }

    void execute(Statement command) {
        try {
            switch (command.keyword()) {
                case "class_start" -> mServices.startClass(command.arg(1));
                case "class_stop" -> mServices.stopClass(command.arg(1));
                case "export" -> mServices.environment.put(command.arg(1), command.arg(2));
                case "load_system_props" -> mProperties.load("/system/build.prop");
                case "mkdir" -> mkdir(DevicePaths.resolve(command.arg(1)));
                case "powerctl" -> powerctl(PropertyService.expand(command.arg(1)));
                case "restart", "start", "stop" ->
                        mServices.control(command.keyword(), command.arg(1));
                case "setprop" ->
                        mProperties.set(command.arg(1), PropertyService.expand(command.arg(2)));
                case "trigger" -> mActions.trigger(command.arg(1));
                case "write" ->
                        Files.writeString(
                                DevicePaths.resolve(command.arg(1)),
                                PropertyService.expand(command.arg(2)));
                default -> throw new IllegalStateException("unchecked command " + command);
            }
        } catch (IOException | IllegalArgumentException e) {
            Kmsg.log(
                    command.describe(
                            command.keyword()
                                    + " failed: "
                                    + (e instanceof IOException ? e : e.getMessage())));
        }
    }

    /** Every file belongs to the host's user, so the mode and owner are not applied. */
    private static void mkdir(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) Files.createDirectory(directory);
    }

    private void powerctl(String request) {
        if (!request.split(",", 2)[0].equals("shutdown")) {
            throw new IllegalArgumentException("only shutdown is supported, not '" + request + "'");
        }
        mShutdownRequested = true;
    }
}
