package android.os;

import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_INPUT;

import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;
import static bootdroid.internal.Native.interrupted;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;
import bootdroid.net.internal.JdkSockets;
import bootdroid.os.Descriptors;

import jnr.constants.platform.OpenFlags;
import jnr.posix.FileStat;

import org.jspecify.annotations.Nullable;

import java.io.Closeable;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Socket;
import java.util.Objects;

/**
 * A descriptor that can be sent to another process, which gets one of its own to the same open
 * file. A reliable one also tells the other end how it was closed.
 *
 * <p>Android closes one that is collected. Here only {@link #close} does.
 */
public class ParcelFileDescriptor implements Parcelable, Closeable {
    public static final int MODE_WORLD_READABLE = 0x00000001;
    public static final int MODE_WORLD_WRITEABLE = 0x00000002;
    public static final int MODE_READ_ONLY = 0x10000000;
    public static final int MODE_WRITE_ONLY = 0x20000000;
    public static final int MODE_READ_WRITE = MODE_READ_ONLY | MODE_WRITE_ONLY;
    public static final int MODE_CREATE = 0x08000000;
    public static final int MODE_TRUNCATE = 0x04000000;
    public static final int MODE_APPEND = 0x02000000;

    public static final Creator<ParcelFileDescriptor> CREATOR =
            Parcelables.creator(ParcelFileDescriptor.class, ParcelFileDescriptor::read);

    /** Hears that a file which was handed out has been closed. */
    public interface OnCloseListener {
        /** {@code e} is null after a plain close. */
        void onClose(@Nullable IOException e);
    }

    /** The other end has detached its descriptor, so no one will say how it ends. */
    public static class FileDescriptorDetachedException extends IOException {
        public FileDescriptorDetachedException() {
            super("Remote side is detached");
        }
    }

    /** What a descriptor shares with those that wrap it. Its lock guards its fields. */
    private static final class Shared {
        final FileDescriptor fd;

        /** Carries a {@link CloseStatus} each way, if the descriptor is reliable. */
        @Nullable FileDescriptor channel;

        @Nullable CloseStatus peerStatus;
        boolean closed;

        Shared(FileDescriptor fd, @Nullable FileDescriptor channel) {
            this.fd = Objects.requireNonNull(fd, "FileDescriptor must not be null");
            this.channel = channel;
        }

        synchronized @Nullable CloseStatus peerStatus() {
            if (peerStatus == null && channel != null) peerStatus = CloseStatus.read(channel);
            return peerStatus;
        }

        /** Says nothing if {@code status} is null, or if the other end has closed first. */
        synchronized void endChannel(@Nullable CloseStatus status) {
            FileDescriptor ending = channel;
            if (ending == null) return;
            if (status != null && peerStatus() == null) status.write(ending);
            Descriptors.closeQuietly(ending);
            channel = null;
        }

        /** The status goes first, so a reader that finds the end of the data can find it too. */
        synchronized void close(@Nullable CloseStatus status) {
            closed = true;
            endChannel(status);
            Descriptors.closeQuietly(fd);
        }
    }

    private final Shared mShared;

    /** Takes over {@code fd}. */
    public ParcelFileDescriptor(FileDescriptor fd) {
        this(fd, null);
    }

    /** Takes over both. The second carries the {@link CloseStatus}. */
    public ParcelFileDescriptor(FileDescriptor fd, @Nullable FileDescriptor commChannel) {
        mShared = new Shared(fd, commChannel);
        if (commChannel != null) {
            RemoteProcess.cleaner().register(mShared, () -> CloseStatus.reportLeak(commChannel));
        }
    }

    /** For a subclass that adds to another descriptor. Closing either closes both. */
    public ParcelFileDescriptor(ParcelFileDescriptor wrapped) {
        mShared = wrapped.mShared;
    }

    /** Opens the file that {@code java.io} would open. */
    public static ParcelFileDescriptor open(File file, int mode) throws FileNotFoundException {
        return new ParcelFileDescriptor(openInternal(file, mode));
    }

    /** The listener runs on the handler's thread, once the file is closed in whichever process. */
    public static ParcelFileDescriptor open(
            File file, int mode, Handler handler, OnCloseListener listener) throws IOException {
        if (handler == null || listener == null) {
            throw new IllegalArgumentException(
                    (handler == null ? "Handler" : "Listener") + " must not be null");
        }
        FileDescriptor fd = openInternal(file, mode);
        FileDescriptor[] channel = newChannel(fd);
        MessageQueue queue = handler.getLooper().getQueue();
        queue.addOnFileDescriptorEventListener(
                channel[1],
                EVENT_INPUT,
                (ready, events) -> {
                    CloseStatus status = CloseStatus.read(ready);
                    if (status == null) return EVENT_INPUT;
                    queue.removeOnFileDescriptorEventListener(ready);
                    Descriptors.closeQuietly(ready);
                    listener.onClose(status.asException());
                    return 0;
                });
        return new ParcelFileDescriptor(fd, channel[0]);
    }

    /** Reads a mode as a ContentProvider is given it. */
    public static int parseMode(String mode) {
        return switch (String.valueOf(mode)) {
            case "r" -> MODE_READ_ONLY;
            case "w", "wt" -> MODE_WRITE_ONLY | MODE_CREATE | MODE_TRUNCATE;
            case "wa" -> MODE_WRITE_ONLY | MODE_CREATE | MODE_APPEND;
            case "rw" -> MODE_READ_WRITE | MODE_CREATE;
            case "rwt" -> MODE_READ_WRITE | MODE_CREATE | MODE_TRUNCATE;
            default -> throw new IllegalArgumentException("Bad mode '" + mode + "'");
        };
    }

    public static ParcelFileDescriptor dup(FileDescriptor orig) throws IOException {
        try {
            return new ParcelFileDescriptor(Descriptors.dup(orig));
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Makes a copy. The caller still has to close {@code fd}. */
    public static ParcelFileDescriptor fromFd(int fd) throws IOException {
        return dup(Descriptors.of(fd));
    }

    public static ParcelFileDescriptor adoptFd(int fd) {
        return new ParcelFileDescriptor(Descriptors.of(fd));
    }

    /** Makes a copy, or returns null if the socket has no descriptor yet or any more. */
    public static @Nullable ParcelFileDescriptor fromSocket(Socket socket) {
        return copyOf(JdkSockets.descriptorOf(socket));
    }

    public static @Nullable ParcelFileDescriptor fromDatagramSocket(DatagramSocket datagramSocket) {
        return copyOf(JdkSockets.descriptorOf(datagramSocket));
    }

    /** Returns the end to read, then the end to write. */
    public static ParcelFileDescriptor[] createPipe() throws IOException {
        return own(pipe(), new FileDescriptor[2]);
    }

    public static ParcelFileDescriptor[] createReliablePipe() throws IOException {
        FileDescriptor[] ends = pipe();
        return own(ends, newChannel(ends));
    }

    /** Returns two ends that can each be read and written. */
    public static ParcelFileDescriptor[] createSocketPair() throws IOException {
        return own(socketPair(), new FileDescriptor[2]);
    }

    public static ParcelFileDescriptor[] createReliableSocketPair() throws IOException {
        FileDescriptor[] ends = socketPair();
        return own(ends, newChannel(ends));
    }

    /** The copy is not reliable. */
    public ParcelFileDescriptor dup() throws IOException {
        return dup(mShared.fd);
    }

    public FileDescriptor getFileDescriptor() {
        return mShared.fd;
    }

    /** The size of a file, or -1 for anything else. */
    public long getStatSize() {
        FileStat stat = POSIX.allocateStat();
        return POSIX.fstat(Descriptors.number(mShared.fd), stat) == 0 && stat.isFile()
                ? stat.st_size()
                : -1;
    }

    public int getFd() {
        synchronized (mShared) {
            if (mShared.closed) throw new IllegalStateException("Already closed");
            return Descriptors.number(mShared.fd);
        }
    }

    /** From now on the caller has to close the number. */
    public int detachFd() {
        synchronized (mShared) {
            if (mShared.closed) throw new IllegalStateException("Already closed");
            mShared.endChannel(new CloseStatus(CloseStatus.DETACHED, ""));
            return Descriptors.release(mShared.fd);
        }
    }

    @Override
    public void close() throws IOException {
        mShared.close(canDetectErrors() ? new CloseStatus(CloseStatus.OK, "") : null);
    }

    /** If this is reliable, the other end's {@link #checkError} throws with {@code msg}. */
    public void closeWithError(String msg) throws IOException {
        if (msg == null) throw new IllegalArgumentException("Message must not be null");
        mShared.close(new CloseStatus(CloseStatus.ERROR, msg));
    }

    public boolean canDetectErrors() {
        synchronized (mShared) {
            return mShared.channel != null;
        }
    }

    /** Throws if the other end has ended in any way but a plain close. Never waits. */
    public void checkError() throws IOException {
        CloseStatus status = mShared.peerStatus();
        IOException failure = status == null ? null : status.asException();
        if (failure != null) throw failure;
    }

    @Override
    public int describeContents() {
        return CONTENTS_FILE_DESCRIPTOR;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        synchronized (mShared) {
            out.writeFileDescriptor(mShared.fd);
            FileDescriptor channel = mShared.channel;
            out.writeInt(channel == null ? 0 : 1);
            if (channel != null) out.writeFileDescriptor(channel);
            // The receiver carries on, so the other end hears nothing.
            if ((flags & PARCELABLE_WRITE_RETURN_VALUE) != 0) mShared.close(null);
        }
    }

    @Override
    public String toString() {
        return "{ParcelFileDescriptor: " + Descriptors.number(mShared.fd) + "}";
    }

    private static ParcelFileDescriptor read(Parcel in) {
        FileDescriptor fd = Required.value(in.readRawFileDescriptor());
        return new ParcelFileDescriptor(fd, in.readInt() == 0 ? null : in.readRawFileDescriptor());
    }

    private static FileDescriptor openInternal(File file, int mode) throws FileNotFoundException {
        OpenFlags access =
                switch (mode & MODE_READ_WRITE) {
                    case MODE_READ_ONLY -> OpenFlags.O_RDONLY;
                    case MODE_WRITE_ONLY -> OpenFlags.O_WRONLY;
                    case MODE_READ_WRITE -> OpenFlags.O_RDWR;
                    default ->
                            throw new IllegalArgumentException(
                                    "Must specify MODE_READ_ONLY, MODE_WRITE_ONLY, or MODE_READ_WRITE");
                };
        int flags =
                access.intValue()
                        | OsConstants.O_CLOEXEC
                        | ((mode & MODE_CREATE) != 0 ? OpenFlags.O_CREAT.intValue() : 0)
                        | ((mode & MODE_TRUNCATE) != 0 ? OpenFlags.O_TRUNC.intValue() : 0)
                        | ((mode & MODE_APPEND) != 0 ? OpenFlags.O_APPEND.intValue() : 0);
        int permissions =
                0770
                        | ((mode & MODE_WORLD_READABLE) != 0 ? 04 : 0)
                        | ((mode & MODE_WORLD_WRITEABLE) != 0 ? 02 : 0);
        String path = file.getPath();
        if (path.indexOf('\0') >= 0) {
            throw new FileNotFoundException("a path cannot hold a NUL character");
        }
        try {
            long result;
            do {
                result = POSIX.open(path, flags, permissions);
            } while (interrupted(result));
            return Descriptors.of(check("open " + path, result));
        } catch (ErrnoException e) {
            throw new FileNotFoundException(e.getMessage());
        }
    }

    private static @Nullable ParcelFileDescriptor copyOf(@Nullable FileDescriptor fd) {
        return fd == null || !fd.valid() ? null : new ParcelFileDescriptor(Descriptors.dup(fd));
    }

    private static FileDescriptor[] pipe() throws IOException {
        try {
            return Os.pipe2(0);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    private static FileDescriptor[] socketPair() throws IOException {
        FileDescriptor[] ends = {new FileDescriptor(), new FileDescriptor()};
        try {
            Os.socketpair(OsConstants.AF_UNIX, OsConstants.SOCK_STREAM, 0, ends[0], ends[1]);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
        return ends;
    }

    /** Closes the descriptors that it was meant for, if it fails. */
    private static FileDescriptor[] newChannel(FileDescriptor... served) throws IOException {
        try {
            return CloseStatus.newChannel();
        } catch (IOException e) {
            Descriptors.closeQuietly(served);
            throw e;
        }
    }

    private static ParcelFileDescriptor[] own(FileDescriptor[] ends, FileDescriptor[] channel) {
        return new ParcelFileDescriptor[] {
            new ParcelFileDescriptor(ends[0], channel[0]),
            new ParcelFileDescriptor(ends[1], channel[1])
        };
    }

    /** Reads the descriptor, and closes it with itself. */
    public static class AutoCloseInputStream extends FileInputStream {
        private final ParcelFileDescriptor mPfd;

        public AutoCloseInputStream(ParcelFileDescriptor pfd) {
            super(pfd.getFileDescriptor());
            mPfd = pfd;
        }

        /** The JDK's asks for the file's position, which a pipe does not have. */
        @Override
        public byte[] readAllBytes() throws IOException {
            return readNBytes(Integer.MAX_VALUE);
        }

        @Override
        public byte[] readNBytes(int len) throws IOException {
            return new FilterInputStream(this) {}.readNBytes(len);
        }

        @Override
        public void close() throws IOException {
            try {
                mPfd.close();
            } finally {
                super.close();
            }
        }
    }

    /** Writes the descriptor, and closes it with itself. */
    public static class AutoCloseOutputStream extends FileOutputStream {
        private final ParcelFileDescriptor mPfd;

        public AutoCloseOutputStream(ParcelFileDescriptor pfd) {
            super(pfd.getFileDescriptor());
            mPfd = pfd;
        }

        @Override
        public void close() throws IOException {
            try {
                mPfd.close();
            } finally {
                super.close();
            }
        }
    }
}
