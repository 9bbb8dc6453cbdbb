package bootdroid.shell;

import android.system.Os;

import bootdroid.os.Isolation;

import java.io.InterruptedIOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * {@code umask}. A process has one mask and many shells, so a shell that has set its own lends it
 * to the process while it makes a file, and the others wait to make theirs.
 */
final class Umask {
    /** The mask of a shell that has not set one. */
    static final int INHERITED = -1;

    private static final ReadWriteLock LOCK = new ReentrantReadWriteLock();

    /** The time in which a mask is the process's. */
    interface Hold extends AutoCloseable {
        @Override
        void close();
    }

    private Umask() {}

    static Hold hold(int mask) throws InterruptedIOException {
        Lock lock = mask == INHERITED ? LOCK.readLock() : LOCK.writeLock();
        acquire(lock);
        if (mask == INHERITED) return lock::unlock;
        // Where every file is the host user's, that user keeps access.
        int before = Os.umask(Isolation.isOn() ? mask : mask & 077);
        return () -> {
            Os.umask(before);
            lock.unlock();
        };
    }

    static int run(ShellState shell, List<String> args, Streams io) throws InterruptedIOException {
        boolean symbolic = Builtins.flags(args, "S").containsKey('S');
        if (!args.isEmpty()) {
            if (args.size() > 1 || !args.get(0).matches("0*[0-7]{1,3}")) {
                throw new IllegalArgumentException(
                        "'" + String.join(" ", args) + "' is not an octal mask");
            }
            shell.umask = Integer.parseInt(args.get(0), 8);
            return 0;
        }
        int mask = shell.umask == INHERITED ? ofProcess() : shell.umask;
        StringJoiner rights = new StringJoiner(",");
        for (int who = 0; who < 3; who++) {
            StringBuilder text = new StringBuilder().append("ugo".charAt(who)).append('=');
            for (int i = 0; i < 3; i++) {
                if ((mask & (0400 >> (3 * who + i))) == 0) text.append("rwx".charAt(i));
            }
            rights.add(text);
        }
        io.out().println(symbolic ? rights.toString() : String.format("0%02o", mask));
        return 0;
    }

    private static int ofProcess() throws InterruptedIOException {
        acquire(LOCK.writeLock());
        int mask = Os.umask(0);
        Os.umask(mask);
        LOCK.writeLock().unlock();
        return mask;
    }

    private static void acquire(Lock lock) throws InterruptedIOException {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }
}
