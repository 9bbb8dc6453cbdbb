package bootdroid.testing.internal;

import static android.system.OsConstants.POLLIN;

import bootdroid.log.LogEntry;
import bootdroid.net.internal.DatagramSocket;
import bootdroid.net.internal.SocketFiles;
import bootdroid.os.Poll;

import org.newsclub.net.unix.AFSocketType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stands in for logd on this VM's test device. Its lines have logcat's brief format. */
public final class TestLog implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final DatagramSocket mSocket =
            DatagramSocket.receiveOn(
                    SocketFiles.bind("/dev/socket/logdw", AFSocketType.SOCK_DGRAM));
    private final List<String> mLines = new ArrayList<>();

    public TestLog() throws IOException {
        Thread reader = new Thread(this::follow, "TestLog");
        reader.setDaemon(true);
        reader.start();
    }

    /** All that has been logged so far. */
    public synchronized List<String> lines() {
        drain();
        return List.copyOf(mLines);
    }

    /** Waits for the first line that has {@code regex} in it. */
    public synchronized Matcher await(String regex) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (System.nanoTime() < deadline) {
            for (String line : mLines) {
                Matcher matcher = Pattern.compile(regex, Pattern.DOTALL).matcher(line);
                if (matcher.find()) return matcher;
            }
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        throw new AssertionError("no " + regex + " in:\n" + String.join("\n", mLines));
    }

    @Override
    public synchronized void close() {
        mSocket.close();
    }

    private void follow() {
        try {
            while (mSocket.fd().valid()) {
                if (Poll.isReady(mSocket.fd(), POLLIN, 100)) drain();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void drain() {
        byte[] datagram = new byte[LogEntry.HEADER_SIZE + LogEntry.MAX_PAYLOAD];
        try {
            while (mSocket.fd().valid() && mSocket.receive(datagram) > 0) {
                mLines.add(String.valueOf(LogEntry.read(new ByteArrayInputStream(datagram))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        notifyAll();
    }
}
