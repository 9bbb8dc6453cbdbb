package android.system;

import static android.system.OsConstants.EPERM;
import static android.system.OsConstants.ESRCH;
import static android.system.OsConstants.O_CLOEXEC;

import static bootdroid.internal.Native.LINUX;
import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;
import static bootdroid.internal.Native.interrupted;
import static bootdroid.internal.Structs.POLLFD;
import static bootdroid.os.Descriptors.number;

import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Environ;
import bootdroid.os.ProcessTable;

import jnr.ffi.Pointer;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.Arrays;

/**
 * System calls, for any process and thread.
 *
 * <p>Unlike Android's, these stay inside the device: paths are the device's, and signals reach only
 * its processes. An interrupted call is made again, and new descriptors close on exec.
 */
public final class Os {
    /** JNR copies a whole array to C and back, so a read offers a bounded one. */
    private static final int MAX_READ = 64 * 1024;

    private Os() {}

    public static FileDescriptor open(String path, int flags, int mode) throws ErrnoException {
        try {
            String host = path.equals("/dev/null") ? path : DevicePaths.resolve(path).toString();
            long result;
            do {
                result = POSIX.open(host, flags | O_CLOEXEC, mode);
            } while (interrupted(result));
            return Descriptors.of(check("open " + path, result));
        } catch (IOException e) {
            throw new ErrnoException("open " + e.getMessage(), EPERM);
        }
    }

    /** Does not wake a thread that is blocked on {@code fd}; for a socket, shutdown does. */
    public static void close(FileDescriptor fd) throws ErrnoException {
        int number = Descriptors.release(fd);
        check("close", POSIX.close(number));
    }

    public static FileDescriptor dup2(FileDescriptor oldFd, int newFd) throws ErrnoException {
        return Descriptors.of(check("dup2", POSIX.dup2(number(oldFd), newFd)));
    }

    public static int fcntlInt(FileDescriptor fd, int cmd, int arg) throws ErrnoException {
        return check("fcntl", POSIX.libc().fcntl(number(fd), cmd, arg));
    }

    /** Returns the end to read, then the end to write. */
    public static FileDescriptor[] pipe2(int flags) throws ErrnoException {
        int[] ends = new int[2];
        check("pipe2", LINUX.pipe2(ends, flags | O_CLOEXEC));
        return new FileDescriptor[] {Descriptors.of(ends[0]), Descriptors.of(ends[1])};
    }

    /** Returns 0 at the end of the file. */
    public static int read(FileDescriptor fd, byte[] bytes, int byteOffset, int byteCount)
            throws ErrnoException {
        byte[] buffer = new byte[Math.min(byteCount, MAX_READ)];
        long result;
        do {
            result = POSIX.read(number(fd), buffer, buffer.length);
        } while (interrupted(result));
        int count = check("read", result);
        System.arraycopy(buffer, 0, bytes, byteOffset, count);
        return count;
    }

    public static int write(FileDescriptor fd, byte[] bytes, int byteOffset, int byteCount)
            throws ErrnoException {
        byte[] buffer = Arrays.copyOfRange(bytes, byteOffset, byteOffset + byteCount);
        long result;
        do {
            result = POSIX.write(number(fd), buffer, byteCount);
        } while (interrupted(result));
        return check("write", result);
    }

    /** Returns how many entries have events, after at most {@code timeoutMs} (-1: no limit). */
    public static int poll(StructPollfd[] fds, int timeoutMs) throws ErrnoException {
        Pointer array = POLLFD.allocate(fds.length);
        for (int i = 0; i < fds.length; i++) {
            FileDescriptor fd = fds[i].fd;
            Pointer entry = POLLFD.element(array, i);
            POLLFD.fd.set(entry, fd == null ? -1 : number(fd));
            POLLFD.events.set(entry, fds[i].events);
        }
        long result;
        do {
            result = LINUX.poll(array, fds.length, timeoutMs);
        } while (interrupted(result));
        int ready = check("poll", result);
        for (int i = 0; i < fds.length; i++) {
            fds[i].revents = POLLFD.revents.get(POLLFD.element(array, i));
        }
        return ready;
    }

    public static FileDescriptor socket(int domain, int type, int protocol) throws ErrnoException {
        return Descriptors.of(check("socket", LINUX.socket(domain, type | O_CLOEXEC, protocol)));
    }

    public static void socketpair(
            int domain, int type, int protocol, FileDescriptor fd1, FileDescriptor fd2)
            throws ErrnoException {
        int[] ends = new int[2];
        check("socketpair", POSIX.socketpair(domain, type | O_CLOEXEC, protocol, ends));
        Descriptors.setNumber(fd1, ends[0]);
        Descriptors.setNumber(fd2, ends[1]);
    }

    public static void listen(FileDescriptor fd, int backlog) throws ErrnoException {
        check("listen", LINUX.listen(number(fd), backlog));
    }

    public static void shutdown(FileDescriptor fd, int how) throws ErrnoException {
        check("shutdown", LINUX.shutdown(number(fd), how));
    }

    public static int getpid() {
        return POSIX.getpid();
    }

    public static int gettid() {
        return LINUX.gettid();
    }

    public static int setsid() throws ErrnoException {
        return check("setsid", POSIX.setsid());
    }

    /** Signals one process of this device. Any other is "no such process". */
    public static void kill(int pid, int signal) throws ErrnoException {
        if (pid != getpid() && ProcessTable.find(pid) == null) {
            throw new ErrnoException("kill", ESRCH);
        }
        check("kill", POSIX.kill(pid, signal));
    }

    public static int prctl(int option, long arg2, long arg3, long arg4, long arg5)
            throws ErrnoException {
        return check("prctl", LINUX.prctl(option, arg2, arg3, arg4, arg5));
    }

    public static int umask(int mask) {
        return POSIX.umask(mask);
    }

    /** Use this, not {@link System#getenv}, which a forked daemon inherits from init. */
    public static @Nullable String getenv(String name) {
        return Environ.get(name);
    }

    public static int getpgid(int pid) throws ErrnoException {
        return check("getpgid", POSIX.getpgid(pid));
    }

    public static void setpgid(int pid, int pgid) throws ErrnoException {
        check("setpgid", POSIX.setpgid(pid, pgid));
    }

    public static String strerror(int errno) {
        return POSIX.strerror(errno);
    }
}
