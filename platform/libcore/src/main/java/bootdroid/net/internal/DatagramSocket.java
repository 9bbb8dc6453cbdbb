package bootdroid.net.internal;

import bootdroid.os.Descriptors;

import org.newsclub.net.unix.AFUNIXDatagramChannel;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;

/** One end of a Unix datagram socket, such as logd's. Descriptors that come along are dropped. */
public final class DatagramSocket {
    private final AFUNIXDatagramChannel mChannel;
    private final FileDescriptor mFd;

    private DatagramSocket(AFUNIXDatagramChannel channel) throws IOException {
        mChannel = channel;
        mFd = channel.getFileDescriptor();
    }

    /** The receiving end. It never waits. */
    public static DatagramSocket receiveOn(FileDescriptor bound) throws IOException {
        AFUNIXDatagramChannel channel = Junixsocket.wrap(bound, AFUNIXDatagramChannel.class);
        channel.configureBlocking(false);
        return new DatagramSocket(channel);
    }

    /** A sending end, which waits for room no longer than the timeout. */
    public static DatagramSocket sendTo(String path, int timeoutMillis) throws IOException {
        Junixsocket.load();
        DatagramSocket socket = new DatagramSocket(AFUNIXDatagramChannel.open());
        try {
            socket.mChannel.socket().setSoTimeout(timeoutMillis);
            SocketFiles.connect(path, socket.mChannel::connect);
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    public FileDescriptor fd() {
        return mFd;
    }

    /** Returns the datagram's size, or 0 if none has come. */
    public int receive(byte[] bytes) throws IOException {
        return Math.max(0, mChannel.read(ByteBuffer.wrap(bytes)));
    }

    /** Returns false if the receiver has no room. */
    public boolean send(byte[] bytes, boolean mayWait) throws IOException {
        boolean interrupted = Thread.interrupted(); // A channel would close itself.
        try {
            mChannel.configureBlocking(mayWait);
            return mChannel.write(ByteBuffer.wrap(bytes)) > 0;
        } finally {
            if (interrupted) Thread.currentThread().interrupt();
        }
    }

    public void close() {
        Descriptors.closeQuietly(mFd);
    }
}
