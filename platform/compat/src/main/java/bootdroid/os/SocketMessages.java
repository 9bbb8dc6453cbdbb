package bootdroid.os;

import static bootdroid.os.Descriptors.number;

import android.system.ErrnoException;

import jnr.ffi.Memory;
import jnr.ffi.Pointer;
import jnr.ffi.Runtime;

import java.io.FileDescriptor;
import java.util.List;

/**
 * {@code sendmsg} and {@code recvmsg}: bytes over a Unix socket, with descriptors attached.
 *
 * @deprecated Use {@link android.net.LocalSocket}.
 */
@Deprecated
public final class SocketMessages {
    /** The kernel's limit for one message. */
    public static final int MAX_DESCRIPTORS = 253;

    /** The most that one call moves. */
    public static final int MAX_BYTES = 32 * 1024;

    /** Makes a call fail with EAGAIN where it would wait. */
    public static final int MSG_DONTWAIT = 0x40;

    private static final int MSG_CMSG_CLOEXEC = 0x40000000;
    private static final long SOL_SOCKET_SCM_RIGHTS = 1L << 32 | 1;

    // One block of native memory holds a msghdr, an iovec, a cmsghdr with descriptors, and data.
    private static final int MSG_IOV = 16;
    private static final int MSG_IOVLEN = 24;
    private static final int MSG_CONTROL = 32;
    private static final int MSG_CONTROLLEN = 40;
    private static final int IOV_BASE = 56;
    private static final int IOV_LEN = 64;
    private static final int CMSG_LEN = 72;
    private static final int CMSG_KIND = 80;
    private static final int CMSG_DATA = 88;
    private static final int DATA = CMSG_DATA + (MAX_DESCRIPTORS + 1) * Integer.BYTES;

    private static final ThreadLocal<Pointer> sBlock =
            ThreadLocal.withInitial(SocketMessages::newBlock);

    private SocketMessages() {}

    /** Sends some of the bytes and all of the descriptors. Returns how many bytes went. */
    public static int send(
            FileDescriptor socket,
            byte[] bytes,
            int offset,
            int count,
            List<FileDescriptor> fds,
            int flags)
            throws ErrnoException {
        if (fds.size() > MAX_DESCRIPTORS) {
            throw new IllegalArgumentException("more than " + MAX_DESCRIPTORS + " descriptors");
        }
        Pointer block = sBlock.get();
        int size = Math.min(count, MAX_BYTES);
        block.put(DATA, bytes, offset, size);
        block.putLong(IOV_LEN, size);
        int end = CMSG_DATA;
        for (FileDescriptor fd : fds) {
            block.putInt(end, number(fd));
            end += Integer.BYTES;
        }
        block.putLong(CMSG_LEN, end - CMSG_LEN);
        block.putLong(CMSG_KIND, SOL_SOCKET_SCM_RIGHTS);
        block.putLong(MSG_CONTROLLEN, fds.isEmpty() ? 0 : end - CMSG_LEN);
        return LibC.check("sendmsg", () -> LibC.C.sendmsg(number(socket), block, flags));
    }

    /** Returns how many bytes came, 0 at the end. The caller owns what is added to {@code fds}. */
    public static int receive(
            FileDescriptor socket,
            byte[] bytes,
            int offset,
            int count,
            List<FileDescriptor> fds,
            int flags)
            throws ErrnoException {
        Pointer block = sBlock.get();
        block.putLong(IOV_LEN, Math.min(count, MAX_BYTES));
        block.putLong(MSG_CONTROLLEN, DATA - CMSG_LEN);
        int size =
                LibC.check(
                        "recvmsg",
                        () -> LibC.C.recvmsg(number(socket), block, flags | MSG_CMSG_CLOEXEC));
        block.get(DATA, bytes, offset, size);
        if (block.getLong(MSG_CONTROLLEN) > 0) {
            long end = CMSG_LEN + block.getLong(CMSG_LEN);
            for (int at = CMSG_DATA; at < end; at += Integer.BYTES) {
                fds.add(Descriptors.of(block.getInt(at)));
            }
        }
        return size;
    }

    private static Pointer newBlock() {
        Pointer block = Memory.allocateDirect(Runtime.getSystemRuntime(), DATA + MAX_BYTES, false);
        block.setMemory(0, CMSG_DATA, (byte) 0);
        block.putLong(MSG_IOV, block.address() + IOV_BASE);
        block.putLong(MSG_IOVLEN, 1);
        block.putLong(MSG_CONTROL, block.address() + CMSG_LEN);
        block.putLong(IOV_BASE, block.address() + DATA);
        return block;
    }
}
