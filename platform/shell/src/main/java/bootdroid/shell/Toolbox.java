package bootdroid.shell;

import android.os.RemoteException;
import android.system.Os;

import bootdroid.os.Program;
import bootdroid.text.Causes;

import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Runs one of the shell's commands as a process, for init. Each has a file in {@code /system/bin}
 * that names this class and the command, where Android has a link to toolbox or toybox.
 */
public final class Toolbox {
    private static final int REBOOT_WAIT_MS = 5000;

    private Toolbox() {}

    public static void main(String[] args) throws InterruptedException {
        Program.requireDevice(Toolbox.class);
        String directory = Objects.toString(Os.getenv("PWD"), "/");
        Streams io = new Streams(System.in, System.out, System.err, directory);
        int status = 1;
        try {
            Command command = Commands.ALL.get(args[0]);
            if (command == null) throw new IOException("no such command");
            status = command.run(new Arguments(List.of(args).subList(1, args.length)), io);
        } catch (IOException | RemoteException | RuntimeException e) {
            io.err().println(args[0] + ": " + Causes.of(e));
        }
        // reboot asks init only a moment after it has returned.
        if (args[0].equals("reboot") && status == 0) Thread.sleep(REBOOT_WAIT_MS);
        System.exit(status);
    }
}
