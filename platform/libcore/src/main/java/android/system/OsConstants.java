package android.system;

import bootdroid.internal.Linux;

import jnr.constants.platform.AddressFamily;
import jnr.constants.platform.Errno;
import jnr.constants.platform.Fcntl;
import jnr.constants.platform.OpenFlags;
import jnr.constants.platform.Shutdown;
import jnr.constants.platform.Signal;
import jnr.constants.platform.Sock;
import jnr.constants.platform.WaitFlags;

/** The numbers of the system call interface. As on Android, most are looked up for the host. */
public final class OsConstants {
    public static final int EPERM = Errno.EPERM.intValue();
    public static final int ESRCH = Errno.ESRCH.intValue();
    public static final int EINTR = Errno.EINTR.intValue();
    public static final int EAGAIN = Errno.EAGAIN.intValue();
    public static final int EINVAL = Errno.EINVAL.intValue();

    public static final int O_RDONLY = OpenFlags.O_RDONLY.intValue();
    public static final int O_NONBLOCK = OpenFlags.O_NONBLOCK.intValue();
    public static final int O_CLOEXEC = OpenFlags.O_CLOEXEC.intValue();

    public static final int F_SETFD = Fcntl.F_SETFD.intValue();
    public static final int F_SETFL = Fcntl.F_SETFL.intValue();
    public static final int F_SETOWN = Fcntl.F_SETOWN.intValue();
    public static final int FD_CLOEXEC = 1;

    public static final int AF_UNIX = AddressFamily.AF_UNIX.intValue();
    public static final int SOCK_STREAM = Sock.SOCK_STREAM.intValue();
    public static final int SOCK_DGRAM = Sock.SOCK_DGRAM.intValue();
    public static final int SOCK_SEQPACKET = Sock.SOCK_SEQPACKET.intValue();
    public static final int SHUT_RD = Shutdown.SHUT_RD.intValue();
    public static final int SHUT_WR = Shutdown.SHUT_WR.intValue();
    public static final int SHUT_RDWR = Shutdown.SHUT_RDWR.intValue();

    public static final int POLLIN = Linux.POLLIN;
    public static final int POLLOUT = Linux.POLLOUT;

    public static final int SIGKILL = Signal.SIGKILL.intValue();
    public static final int SIGTERM = Signal.SIGTERM.intValue();
    public static final int WNOHANG = WaitFlags.WNOHANG.intValue();

    public static final int PR_SET_NO_NEW_PRIVS = 38;

    public static final int CAP_KILL = 5;
    public static final int CAP_NET_BIND_SERVICE = 10;
    public static final int CAP_NET_BROADCAST = 11;
    public static final int CAP_NET_ADMIN = 12;
    public static final int CAP_NET_RAW = 13;
    public static final int CAP_SYS_MODULE = 16;
    public static final int CAP_SYS_NICE = 23;
    public static final int CAP_SYS_RESOURCE = 24;
    public static final int CAP_SYS_TIME = 25;
    public static final int CAP_SYS_TTY_CONFIG = 26;
    public static final int CAP_BLOCK_SUSPEND = 36;

    private OsConstants() {}
}
