package bootdroid.shell;

import static android.system.OsConstants.O_RDONLY;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import android.os.RemoteException;
import android.system.ErrnoException;
import android.system.Os;

import bootdroid.os.Children;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Environ;
import bootdroid.os.Spawn;
import bootdroid.shell.Command.Streams;
import bootdroid.text.TextFiles;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The device's shell, and {@code /system/bin/sh}. It runs its own commands and the device's
 * executables, never the host's. {@code NAME=VALUE} before an executable sets a variable for it.
 */
public final class Sh {
    private static final int NOT_FOUND = 127;

    private static final Map<String, Command> COMMANDS =
            Map.ofEntries(
                    entry("am", new Am()),
                    entry("dmesg", Toolbox::dmesg),
                    entry("dumpsys", ServiceTools::dumpsys),
                    entry("echo", Toolbox::echo),
                    entry("getprop", Toolbox::getprop),
                    entry("help", Sh::help),
                    entry("kill", Toolbox::kill),
                    entry("logcat", new Logcat()),
                    entry("ps", Toolbox::ps),
                    entry("service", ServiceTools::service),
                    entry("setprop", Toolbox::setprop),
                    entry("start", (args, io) -> Toolbox.control("ctl.start", args)),
                    entry("stop", (args, io) -> Toolbox.control("ctl.stop", args)));

    private Sh() {}

    /** Takes {@code -c SCRIPT}, or the path of a script. */
    public static void main(String[] args) throws IOException {
        boolean inline = args.length == 2 && args[0].equals("-c");
        if (!inline && args.length != 1) {
            System.err.println("usage: sh -c SCRIPT | sh FILE");
            System.exit(2);
        }
        String script = inline ? args[1] : TextFiles.read(DevicePaths.resolve(args[0]), args[0]);
        System.exit(run(script, new Streams(System.out, System.err)));
    }

    /** Returns the status of the last command. */
    static int run(String script, Streams io) {
        List<List<String>> commands;
        try {
            commands = ShellParser.parse(script);
        } catch (IllegalArgumentException e) {
            io.err().println("sh: " + e.getMessage());
            return 2;
        }
        int status = 0;
        for (List<String> words : commands) status = execute(words, io);
        return status;
    }

    private static int execute(List<String> words, Streams io) {
        Map<String, String> environment = new HashMap<>(Environ.all());
        int first = 0;
        for (; first < words.size() && words.get(first).matches("(?s)\\w+=.*"); first++) {
            String[] assignment = words.get(first).split("=", 2);
            environment.put(assignment[0], assignment[1]);
        }
        if (first == words.size()) return 0;
        String name = words.get(first);
        List<String> args = words.subList(first + 1, words.size());
        try {
            Command command = COMMANDS.get(name);
            return command != null
                    ? command.run(new Arguments(args), io)
                    : spawn(name, args, environment, io);
        } catch (IOException | RemoteException | ErrnoException | RuntimeException e) {
            io.err().println(name + ": " + e.getMessage());
            return 1;
        }
    }

    private static int spawn(
            String name, List<String> args, Map<String, String> environment, Streams io)
            throws IOException, ErrnoException {
        List<String> argv = new ArrayList<>(args);
        argv.add(0, name.contains("/") ? name : "/system/bin/" + name);
        if (!Files.isRegularFile(DevicePaths.resolve(argv.get(0)))) {
            io.err().println("/system/bin/sh: " + name + ": not found");
            return NOT_FOUND;
        }
        Spawn child = new Spawn(argv).environment(environment);
        // zygote's pipe to a wrapped process passes through here.
        String kept = Os.getenv("BOOTDROID_KEEP_FDS");
        if (kept != null) child.keep(Descriptors.of(Integer.parseInt(kept)));

        FileDescriptor in = Os.open("/dev/null", O_RDONLY, 0);
        try (OutputPipe out = new OutputPipe(io.out());
                OutputPipe err = new OutputPipe(io.err())) {
            return requireNonNull(Children.await(child.stdio(in, out.fd(), err.fd()).exec()))
                    .code();
        } finally {
            Os.close(in);
        }
    }

    private static int help(Arguments args, Streams io) {
        args.end();
        io.out()
                .println(
                        "Commands: "
                                + String.join(" ", new TreeSet<>(COMMANDS.keySet()))
                                + " app_process exit");
        return 0;
    }
}
