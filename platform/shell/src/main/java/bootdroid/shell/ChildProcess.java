package bootdroid.shell;

import static java.util.Objects.requireNonNull;

import android.os.Process;
import android.system.Os;

import bootdroid.os.Children;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Spawn;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Runs an executable of the device for the shell, and joins its descriptors to the command's
 * streams.
 */
final class ChildProcess {
    private static final int NOT_FOUND = 127;

    private ChildProcess() {}

    static int run(List<String> words, Map<String, String> environment, Streams io)
            throws IOException, InterruptedException {
        String name = words.get(0);
        List<String> argv = new ArrayList<>(words);
        argv.set(0, name.contains("/") ? io.pathOf(name) : "/system/bin/" + name);
        if (!Files.isRegularFile(DevicePaths.resolve(argv.get(0)))) {
            io.err().println("/system/bin/sh: " + name + ": not found");
            return NOT_FOUND;
        }
        environment.put("PWD", io.directory());
        Spawn child = new Spawn(argv).environment(environment);
        // zygote's pipe to a wrapped process passes through here.
        String kept = Os.getenv("BOOTDROID_KEEP_FDS");
        if (kept != null) child.keep(Descriptors.of(Integer.parseInt(kept)));
        try (InputPipe in = new InputPipe(io.in());
                OutputPipe out = new OutputPipe(io.out());
                OutputPipe err = new OutputPipe(io.err())) {
            return await(child.stdio(in.end().getFileDescriptor(), out.fd(), err.fd()).exec());
        }
    }

    /** No interrupt reaches waitpid, so another thread calls it. */
    private static int await(int pid) throws InterruptedException {
        BlockingQueue<Integer> status = new LinkedBlockingQueue<>();
        new Thread(() -> status.add(requireNonNull(Children.await(pid)).code()), "waitpid").start();
        try {
            return status.take();
        } catch (InterruptedException e) {
            Process.killProcessQuiet(pid);
            throw e;
        }
    }
}
