package com.android.init;

import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;

import android.os.SystemClock;
import android.system.ErrnoException;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Runs the commands of the rc language. One that fails is logged, and its action goes on. */
@Mirrors("system/core/init/builtins.cpp")
final class Builtins {
    private static final int DEFAULT_WAIT_SECONDS = 5;

    private final ActionQueue mActions;
    private final Supervisor mServices;
    private final PropertyService mProperties;
    private String mPowerRequest = "";

    Builtins(ActionQueue actions, Supervisor services, PropertyService properties) {
        mActions = actions;
        mServices = services;
        mProperties = properties;
    }

    /**
     * {@code shutdown} or {@code reboot} once {@code powerctl} has asked for it, and until then
     * empty.
     */
    String powerRequest() {
        return mPowerRequest;
    }

    void execute(Statement command) {
        try {
            run(command);
        } catch (IOException | ErrnoException e) {
            Kmsg.report(command.error(command.keyword() + " failed: " + e));
        } catch (IllegalArgumentException e) {
            Kmsg.report(command.error(command.keyword() + " failed: " + e.getMessage()));
        }
    }

    private void run(Statement command) throws IOException, ErrnoException {
        String first = command.argOr(1, "");
        String second = command.argOr(2, "");
        switch (command.keyword()) {
            case "class_reset", "class_start", "class_stop" ->
                    mServices.controlClass(command.keyword(), first);
            case "enable", "restart", "start", "stop" ->
                    mServices.control(command.keyword(), first);
            case "exec" -> mServices.exec(Service.forExec(command));
            case "export" -> mServices.environment.put(first, ClassPaths.complete(first, second));
            case "setrlimit" -> setrlimit(command);
            case "trigger" -> mActions.trigger(first);
            case "powerctl" -> powerctl(Expansion.expand(first));

            case "load_persist_props" -> mProperties.loadPersistent();
            case "load_system_props" -> mProperties.loadSystem();
            case "setprop" -> mProperties.set(first, Expansion.expand(second));

            case "chmod" -> FileCommands.chmod(first, second);
            case "copy" -> FileCommands.copy(first, second);
            case "chown" -> FileCommands.chown(command);
            case "mkdir" -> FileCommands.mkdir(command);
            case "rm", "rmdir" -> FileCommands.remove(first, command.keyword().equals("rmdir"));
            case "symlink" -> FileCommands.symlink(first, second);
            case "wait" ->
                    await(
                            first,
                            second.isEmpty() ? DEFAULT_WAIT_SECONDS : Integer.parseInt(second));
            case "write" -> FileCommands.write(first, Expansion.expand(second));

            // The rest need a kernel or SELinux, or belong to another release.
            default ->
                    Kmsg.report(command.warning("skipped: " + String.join(" ", command.words())));
        }
    }

    /** As on Android, init does nothing else meanwhile. */
    private static void await(String path, int seconds) throws IOException {
        long deadline = SystemClock.uptimeMillis() + seconds * 1000L;
        while (!Files.exists(DevicePaths.resolve(path))) {
            if (SystemClock.uptimeMillis() >= deadline) {
                throw new IllegalArgumentException(path + " did not appear");
            }
            SystemClock.sleep(10);
        }
    }

    /** Limits init, and so each service that starts afterwards. */
    private static void setrlimit(Statement command) throws ErrnoException {
        int resource = Integer.parseInt(command.arg(1));
        long soft = Long.parseLong(command.arg(2));
        long hard = Long.parseLong(command.arg(3));
        check("setrlimit", POSIX.setrlimit(resource, soft, hard));
    }

    /** There is no recovery or bootloader, so a target after the comma is ignored. */
    private void powerctl(String request) {
        String verb = request.split(",", 2)[0];
        if (!List.of("shutdown", "reboot").contains(verb)) {
            throw new IllegalArgumentException("unrecognized command '" + request + "'");
        }
        mPowerRequest = verb;
    }
}
