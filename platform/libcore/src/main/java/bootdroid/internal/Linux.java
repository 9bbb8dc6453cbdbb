package bootdroid.internal;

import jnr.ffi.Pointer;
import jnr.ffi.annotations.In;
import jnr.ffi.annotations.Out;
import jnr.ffi.types.size_t;

import org.jspecify.annotations.Nullable;

/**
 * The functions that JNR-POSIX lacks, bound by JNR-FFI, and the numbers that jnr-constants lacks.
 * Those are the same on x86-64 and arm64.
 */
public interface Linux {
    int F_DUPFD_CLOEXEC = 1030;
    int F_SETSIG = 10;
    int O_PATH = 010000000;

    int POLLIN = 1;
    int POLLOUT = 4;
    int POLLHUP = 16;

    int pipe2(@Out int[] fds, int flags);

    int poll(Pointer fds, long count, int timeoutMillis);

    int eventfd(int count, int flags);

    int epoll_create1(int flags);

    int epoll_ctl(int epoll, int operation, int fd, @In Pointer event);

    int epoll_wait(int epoll, @Out Pointer events, int count, int timeoutMillis);

    int socket(int domain, int type, int protocol);

    int bind(int fd, @In byte[] address, int size);

    int listen(int fd, int backlog);

    int shutdown(int fd, int how);

    long getrandom(@Out long[] buffer, @size_t long size, int flags);

    int gettid();

    void _exit(int status);

    int prctl(int option, long arg2, long arg3, long arg4, long arg5);

    int prlimit(int pid, int resource, @In long[] softAndHard, @Nullable Pointer previous);

    int setgroups(@size_t long count, @In int[] groups);

    int capset(Pointer header, @In Pointer sets);

    int mount(String source, String target, String type, long flags, String options);

    int posix_spawn_file_actions_addchdir_np(Pointer actions, String path);
}
