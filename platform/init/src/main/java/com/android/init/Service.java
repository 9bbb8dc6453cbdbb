package com.android.init;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.O_RDONLY;
import static android.system.OsConstants.SOCK_DGRAM;
import static android.system.OsConstants.SOCK_SEQPACKET;
import static android.system.OsConstants.SOCK_STREAM;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.os.AndroidIds;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Fork;
import bootdroid.os.Identity;
import bootdroid.os.Lifeline;
import bootdroid.os.Spawn;
import bootdroid.os.UnixSockets;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@code service} section, and how to make its process. {@link Supervisor} decides when. */
@Mirrors(value = "system/core/init/service.cpp", release = "7.0")
final class Service {
    private static final Map<String, Integer> OPTIONS =
            Map.of(
                    "class",
                    1,
                    "critical",
                    0,
                    "disabled",
                    0,
                    "group",
                    1,
                    "oneshot",
                    0,
                    "onrestart",
                    1,
                    "setenv",
                    2,
                    "socket",
                    3,
                    "user",
                    1);
    private static final Map<String, Integer> SOCKET_TYPES =
            Map.of("stream", SOCK_STREAM, "dgram", SOCK_DGRAM, "seqpacket", SOCK_SEQPACKET);

    final String name;
    final List<String> argv;
    final List<Statement> onRestart = new ArrayList<>();
    String className = "default";
    boolean critical;
    boolean oneshot;

    /** Whether {@code class_start} passes it over. */
    boolean disabled;

    private final Map<String, String> mEnvironment = new HashMap<>();
    private final Map<String, Integer> mSockets = new LinkedHashMap<>();
    private int mUid = AndroidIds.ROOT;
    private List<Integer> mGroups = List.of(AndroidIds.ROOT);

    Service(Statement header) {
        if (header.argCount() < 2) {
            throw new IllegalArgumentException("services must have a name and a program");
        }
        name = checkName(header.arg(1), "service");
        argv = header.from(2).words();
    }

    void addOption(Statement option) {
        RcParser.checkKeyword(option, OPTIONS, "option");
        switch (option.keyword()) {
            case "class" -> className = option.arg(1);
            case "critical" -> critical = true;
            case "disabled" -> disabled = true;
            case "group" -> mGroups = option.from(1).words().stream().map(Service::id).toList();
            case "oneshot" -> oneshot = true;
            case "onrestart" -> {
                RcParser.checkKeyword(option.from(1), Builtins.ARGUMENT_COUNTS, "command");
                onRestart.add(option.from(1));
            }
            case "setenv" -> mEnvironment.put(option.arg(1), option.arg(2));
            case "socket" -> {
                Integer type = SOCKET_TYPES.get(option.arg(2));
                if (type == null) {
                    throw new IllegalArgumentException(
                            "socket type must be 'dgram', 'stream' or 'seqpacket'");
                }
                mSockets.put(checkName(option.arg(1), "socket"), type);
            }
            case "user" -> mUid = id(option.arg(1));
            default -> throw new IllegalStateException("unchecked option " + option);
        }
    }

    /** Returns the pid. Each socket is bound here, and the child finds its number in a variable. */
    int spawn(Map<String, String> exported, Lifeline lifeline) throws IOException {
        Map<String, String> environment = new HashMap<>(exported);
        environment.putAll(mEnvironment);
        Spawn child = new Spawn(argv).ownProcessGroup(lifeline);
        child.identity(new Identity(mUid, mGroups.get(0), mGroups.subList(1, mGroups.size())));
        List<FileDescriptor> fds = new ArrayList<>();
        try {
            fds.add(Os.open("/dev/null", O_RDONLY, 0));
            // Android discards a service's output. In dmesg it explains a VM that fails to start.
            child.stdio(fds.get(0), FileDescriptor.out, FileDescriptor.err);
            removeSockets();
            for (Map.Entry<String, Integer> socket : mSockets.entrySet()) {
                FileDescriptor fd = Os.socket(AF_UNIX, socket.getValue(), 0);
                fds.add(fd);
                UnixSockets.bind(fd, "/dev/socket/" + socket.getKey());
                environment.put(
                        "ANDROID_SOCKET_" + socket.getKey(),
                        Integer.toString(Descriptors.number(fd)));
                child.keep(fd);
            }
            child.environment(environment);
            return Fork.obstacle() == null ? child.fork() : child.exec();
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        } finally {
            Descriptors.closeQuietly(fds.toArray(new FileDescriptor[0]));
        }
    }

    void removeSockets() throws IOException {
        for (String socket : mSockets.keySet()) {
            Files.deleteIfExists(DevicePaths.resolveNoFollow("/dev/socket/" + socket));
        }
    }

    private static String checkName(String name, String kind) {
        if (!name.matches("[\\w-]{1,16}")) {
            throw new IllegalArgumentException("invalid " + kind + " name '" + name + "'");
        }
        return name;
    }

    private static int id(String name) {
        int id = AndroidIds.parse(name);
        if (id < 0) throw new IllegalArgumentException("unknown user or group '" + name + "'");
        return id;
    }
}
