package com.android.init;

import static android.system.OsConstants.O_RDONLY;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.os.AndroidIds;
import bootdroid.os.Descriptors;
import bootdroid.os.Fork;
import bootdroid.os.Identity;
import bootdroid.os.Lifeline;
import bootdroid.os.Spawn;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A {@code service} section, and how to make its process. {@link Supervisor} decides when. */
@Mirrors(value = "system/core/init/service.cpp", release = "7.0")
final class Service {
    final Statement header;
    final String name;
    final List<String> argv;
    final List<Statement> onRestart = new ArrayList<>();
    List<String> classes = List.of("default");
    boolean critical;
    boolean oneshot;
    boolean overrides;

    /** Whether {@code class_start} passes it over. */
    boolean disabled;

    private final Map<String, String> mEnvironment = new HashMap<>();
    private final List<ServiceSocket> mSockets = new ArrayList<>();
    private final List<String> mPidFiles = new ArrayList<>();
    private int mUid = AndroidIds.ROOT;
    private List<Integer> mGroups = List.of(AndroidIds.ROOT);

    Service(Statement header, Consumer<Problem> problems) {
        if (header.argCount() < 2) {
            throw new IllegalArgumentException("services must have a name and a program");
        }
        this.header = header;
        name = header.arg(1);
        argv = header.from(2).words();
        if (!name.matches("[\\w@.-]+")) {
            throw new IllegalArgumentException("invalid service name '" + name + "'");
        }
        if (!name.matches("[\\w-]{1,16}")) {
            problems.accept(
                    header.warning(
                            "in Android 6.0.1 the name '"
                                    + name
                                    + "' must have at most 16 characters, and no . or @"));
        }
    }

    /** The nameless service of {@code exec [LABEL [USER [GROUP]...] --] PROGRAM [ARGUMENT]...}. */
    static Service forExec(Statement command) {
        int dashes = Math.max(0, command.words().indexOf("--"));
        List<String> words = new ArrayList<>(List.of("service", "exec"));
        words.addAll(argvOfExec(command));
        Service service =
                new Service(new Statement(command.file(), command.line(), words), Kmsg::report);
        service.oneshot = true;
        if (dashes > 2) {
            List<Integer> ids = ids(command, command.words().subList(2, dashes), Kmsg::report);
            service.mUid = ids.get(0);
            if (ids.size() > 1) service.mGroups = ids.subList(1, ids.size());
        }
        return service;
    }

    static List<String> argvOfExec(Statement command) {
        return command.from(Math.max(0, command.words().indexOf("--")) + 1).words();
    }

    void addOption(Statement option, Consumer<Problem> problems) {
        Keywords.OPTION.check(option, problems);
        List<String> args = option.from(1).words();
        switch (option.keyword()) {
            case "class" -> classes = args;
            case "critical" -> critical = true;
            case "disabled" -> disabled = true;
            case "group" -> mGroups = ids(option, args, problems);
            case "oneshot" -> oneshot = true;
            case "onrestart" -> {
                Keywords.COMMAND.check(option.from(1), problems);
                onRestart.add(option.from(1));
            }
            case "override" -> overrides = true;
            case "setenv" -> mEnvironment.put(option.arg(1), option.arg(2));
            case "socket" -> mSockets.add(ServiceSocket.parse(option, problems));
            case "user" -> mUid = ids(option, args, problems).get(0);
            case "writepid" -> mPidFiles.addAll(args);
            default -> {} // The rest need a kernel or SELinux, or belong to another release.
        }
    }

    /** Returns the pid. Each socket is bound here, and the child finds its number in a variable. */
    int spawn(List<String> moreArgs, Map<String, String> exported, Lifeline lifeline)
            throws IOException {
        Map<String, String> environment = new HashMap<>(exported);
        mEnvironment.forEach((key, value) -> environment.put(key, ClassPaths.complete(key, value)));
        List<String> words = new ArrayList<>(argv);
        words.addAll(moreArgs);
        Spawn child = new Spawn(words).ownProcessGroup(lifeline);
        child.identity(new Identity(mUid, mGroups.get(0), mGroups.subList(1, mGroups.size())));
        List<FileDescriptor> fds = new ArrayList<>();
        try {
            fds.add(Os.open("/dev/null", O_RDONLY, 0));
            // Android discards a service's output. In dmesg it explains a VM that fails to start.
            child.stdio(fds.get(0), FileDescriptor.out, FileDescriptor.err);
            for (ServiceSocket socket : mSockets) {
                FileDescriptor fd = socket.create();
                fds.add(fd);
                environment.put(
                        "ANDROID_SOCKET_" + socket.name(),
                        Integer.toString(Descriptors.number(fd)));
                child.keep(fd);
            }
            child.environment(environment);
            int pid = Fork.obstacle() == null ? Fork.spawn(child) : child.exec();
            writePid(pid);
            return pid;
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        } finally {
            Descriptors.closeQuietly(fds);
        }
    }

    void removeSockets() throws IOException {
        for (ServiceSocket socket : mSockets) socket.remove();
    }

    private void writePid(int pid) {
        for (String file : mPidFiles) {
            try {
                FileCommands.write(file, Integer.toString(pid));
            } catch (IOException e) {
                Kmsg.error("couldn't write " + pid + " to " + file);
            }
        }
    }

    /** Later releases and vendors have more names. An unknown one gets the fewest rights. */
    static List<Integer> ids(Statement statement, List<String> names, Consumer<Problem> problems) {
        List<Integer> ids = new ArrayList<>();
        for (String name : names) {
            int id = AndroidIds.parse(name);
            if (id < 0) {
                problems.accept(
                        statement.warning("Android 6.0.1 has no user or group '" + name + "'"));
            }
            ids.add(id < 0 ? AndroidIds.NOBODY : id);
        }
        return ids;
    }
}
