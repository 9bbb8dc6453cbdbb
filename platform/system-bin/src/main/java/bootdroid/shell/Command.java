package bootdroid.shell;

import android.os.RemoteException;

import java.io.IOException;
import java.io.PrintStream;

/** A command of the device's shell. It runs on the session's thread, and starts no process. */
interface Command {
    /** Returns the exit status. The message of an exception goes to stderr, and the status is 1. */
    int run(Arguments args, Streams io) throws IOException, RemoteException;

    /** Where a command's output goes. */
    record Streams(PrintStream out, PrintStream err) {}
}
