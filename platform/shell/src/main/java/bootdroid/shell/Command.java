package bootdroid.shell;

import android.os.RemoteException;

import java.io.IOException;

/**
 * A command of the device's shell. It runs on a thread of the shell's process, and an interrupt
 * ends it.
 */
interface Command {
    /** Returns the exit status. The message of an exception goes to stderr, and the status is 1. */
    int run(Arguments args, Streams io) throws IOException, RemoteException, InterruptedException;
}
