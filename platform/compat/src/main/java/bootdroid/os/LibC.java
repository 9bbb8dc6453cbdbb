package bootdroid.os;

import static android.system.OsConstants.EINTR;

import android.system.ErrnoException;

import jnr.ffi.LibraryLoader;
import jnr.ffi.Pointer;
import jnr.ffi.Runtime;
import jnr.ffi.annotations.In;
import jnr.ffi.annotations.Out;

import org.jspecify.annotations.Nullable;

import java.util.function.LongSupplier;

/**
 * The host's C library.
 *
 * @deprecated Use {@link android.system.Os}.
 */
@Deprecated
public interface LibC {
    LibC C = LibraryLoader.create(LibC.class).load("c");

    /** Makes a call, again if a signal interrupts it, and turns -1 into an exception. */
    static int check(String name, LongSupplier call) throws ErrnoException {
        while (true) {
            long result = call.getAsLong();
            if (result != -1) return (int) result;
            int errno = Runtime.getSystemRuntime().getLastError();
            if (errno != EINTR) throw new ErrnoException(name, errno);
        }
    }

    String strerror(int errno);

    int open(String path, int flags, int mode);

    int close(int fd);

    int dup2(int oldFd, int newFd);

    int pipe2(@Out int[] fds, int flags);

    int fcntl(int fd, int command, long argument);

    long read(int fd, @Out byte[] buffer, long count);

    long write(int fd, @In byte[] buffer, long count);

    int poll(int[] fdsAndEvents, long count, int timeoutMillis);

    int epoll_create1(int flags);

    int epoll_ctl(int epoll, int operation, int fd, @In int[] event);

    int epoll_wait(int epoll, @Out int[] events, int count, int timeoutMillis);

    long getrandom(@Out long[] buffer, long size, int flags);

    int umask(int mask);

    int socket(int domain, int type, int protocol);

    int socketpair(int domain, int type, int protocol, @Out int[] fds);

    int bind(int fd, @In byte[] address, int length);

    int connect(int fd, @In byte[] address, int length);

    int listen(int fd, int backlog);

    int accept4(int fd, @Nullable Pointer address, @Nullable Pointer length, int flags);

    int shutdown(int fd, int how);

    int getsockopt(int fd, int level, int option, @Out int[] value, int[] length);

    int setsockopt(int fd, int level, int option, @In long[] value, int length);

    long sendmsg(int fd, Pointer message, int flags);

    long recvmsg(int fd, Pointer message, int flags);

    int getpid();

    int gettid();

    int nice(int increment);

    int setsid();

    int setpgid(int pid, int pgid);

    int kill(int pid, int signal);

    int waitpid(int pid, @Out int[] status, int options);

    int prctl(int option, long arg2, long arg3, long arg4, long arg5);

    int prlimit(int pid, int resource, @In long[] softAndHard, @Nullable Pointer previous);

    int execve(String path, Pointer argv, Pointer environment);

    int posix_spawn(
            @Out int[] pid,
            String path,
            Pointer actions,
            Pointer attributes,
            Pointer argv,
            Pointer environment);

    int posix_spawn_file_actions_init(Pointer actions);

    int posix_spawn_file_actions_adddup2(Pointer actions, int oldFd, int newFd);

    int posix_spawn_file_actions_addclose(Pointer actions, int fd);

    int posix_spawn_file_actions_addchdir_np(Pointer actions, String path);

    int posix_spawn_file_actions_destroy(Pointer actions);

    int posix_spawnattr_init(Pointer attributes);

    int posix_spawnattr_setflags(Pointer attributes, short flags);
}
