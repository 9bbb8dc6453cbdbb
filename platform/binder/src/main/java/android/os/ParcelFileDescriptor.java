package android.os;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;
import bootdroid.os.Descriptors;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/**
 * A descriptor that can be sent to another process, which gets one of its own to the same open
 * file.
 */
public class ParcelFileDescriptor implements Parcelable, Closeable {
    public static final Creator<ParcelFileDescriptor> CREATOR =
            Parcelables.creator(
                    ParcelFileDescriptor.class, in -> Required.value(in.readFileDescriptor()));

    private final FileDescriptor mFd;

    /** Takes over {@code fd}. */
    public ParcelFileDescriptor(FileDescriptor fd) {
        mFd = fd;
    }

    public static ParcelFileDescriptor dup(FileDescriptor orig) throws IOException {
        return new ParcelFileDescriptor(Descriptors.dup(orig));
    }

    /** Returns the end to read, then the end to write. */
    public static ParcelFileDescriptor[] createPipe() throws IOException {
        try {
            return own(Os.pipe2(0));
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /** Returns two ends that can each be read and written. */
    public static ParcelFileDescriptor[] createSocketPair() throws IOException {
        FileDescriptor[] ends = {new FileDescriptor(), new FileDescriptor()};
        try {
            Os.socketpair(OsConstants.AF_UNIX, OsConstants.SOCK_STREAM, 0, ends[0], ends[1]);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
        return own(ends);
    }

    private static ParcelFileDescriptor[] own(FileDescriptor[] ends) {
        return new ParcelFileDescriptor[] {
            new ParcelFileDescriptor(ends[0]), new ParcelFileDescriptor(ends[1])
        };
    }

    public ParcelFileDescriptor dup() throws IOException {
        return dup(mFd);
    }

    public FileDescriptor getFileDescriptor() {
        return mFd;
    }

    public int getFd() {
        return Descriptors.number(mFd);
    }

    @Override
    public void close() throws IOException {
        Descriptors.closeQuietly(mFd);
    }

    @Override
    public int describeContents() {
        return CONTENTS_FILE_DESCRIPTOR;
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        out.writeFileDescriptor(mFd);
        if ((flags & PARCELABLE_WRITE_RETURN_VALUE) != 0) Descriptors.closeQuietly(mFd);
    }

    /** Reads the descriptor, and closes it with itself. */
    public static class AutoCloseInputStream extends FileInputStream {
        public AutoCloseInputStream(ParcelFileDescriptor pfd) {
            super(pfd.mFd);
        }
    }

    /** Writes the descriptor, and closes it with itself. */
    public static class AutoCloseOutputStream extends FileOutputStream {
        public AutoCloseOutputStream(ParcelFileDescriptor pfd) {
            super(pfd.mFd);
        }
    }
}
