package com.android.logd;

import android.net.LocalServerSocket;
import android.net.LocalSocket;

import bootdroid.Mirrors;
import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;
import bootdroid.log.LogReader;
import bootdroid.net.internal.DatagramSocket;
import bootdroid.net.internal.SocketFiles;
import bootdroid.os.AndroidIds;
import bootdroid.os.Identity;
import bootdroid.os.Poll;
import bootdroid.os.ProcessTable;
import bootdroid.os.Program;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * {@code /system/bin/logd}: keeps the log in memory. The main thread takes entries from {@code
 * logdw}, and each reader on {@code logdr} has a thread. {@link LogReader} describes the request.
 */
@Mirrors("system/core/logd/main.cpp")
public final class Logd {
    private static final int MAX_REQUEST = 100;

    private final LogStore mStore = new LogStore();
    private final DatagramSocket mWriters = DatagramSocket.receiveOn(SocketFiles.fromInit("logdw"));
    private final LocalServerSocket mReaders = new LocalServerSocket(SocketFiles.fromInit("logdr"));
    private final byte[] mDatagram = new byte[LogEntry.HEADER_SIZE + LogEntry.MAX_PAYLOAD];

    private Logd() throws IOException {}

    public static void main(String[] args) throws IOException {
        Program.requireDevice(Logd.class);
        new Logd().run();
    }

    private void run() throws IOException {
        while (true) {
            List<FileDescriptor> ready =
                    Poll.readable(List.of(mWriters.fd(), mReaders.getFileDescriptor()), -1);
            // Writers first, so that a reader sees all that was logged before it connected.
            takeEntries();
            if (ready.contains(mReaders.getFileDescriptor())) {
                LocalSocket reader = mReaders.accept();
                new Thread(() -> serve(reader), "logd.reader").start();
            }
        }
    }

    private void takeEntries() throws IOException {
        // More than a socket queues, yet few enough that a flood does not shut readers out.
        for (int left = 1024; left > 0; left--) {
            int size = mWriters.receive(mDatagram);
            if (size == 0) return;
            store(size);
        }
    }

    private void store(int size) {
        try {
            LogEntry entry = LogEntry.read(new ByteArrayInputStream(mDatagram, 0, size));
            if (entry != null) mStore.add(entry);
        } catch (IOException e) {
            System.err.println("logd: dropped a datagram: " + e.getMessage());
        }
    }

    private void serve(LocalSocket reader) {
        try (reader) {
            String[] request = readLine(reader.getInputStream()).split(" lids=| tail=");
            if (request.length != 3) return;
            Set<LogBuffer> buffers = EnumSet.noneOf(LogBuffer.class);
            for (String id : request[1].split(",")) buffers.add(LogBuffer.of(Integer.parseInt(id)));
            int tail = Integer.parseInt(request[2]);
            // Without the group that READ_LOGS gives, an app sees only its own process's lines.
            int pid = reader.getPeerCredentials().getPid();
            Identity who = ProcessTable.identify(pid);
            boolean seesAll =
                    who.uid() <= AndroidIds.SHELL || who.groups().contains(AndroidIds.parse("log"));
            if (request[0].equals("clear")) {
                if (seesAll) mStore.clear(buffers);
                return;
            }

            OutputStream out = new BufferedOutputStream(reader.getOutputStream());
            List<LogEntry> entries = new ArrayList<>();
            long next = mStore.copy(0, buffers, entries);
            if (tail > 0) entries.subList(0, Math.max(0, entries.size() - tail)).clear();
            while (true) {
                for (LogEntry entry : entries) {
                    if (seesAll || entry.pid() == pid) out.write(entry.bytes());
                }
                out.flush();
                if (!request[0].equals("stream")) return;
                entries.clear();
                mStore.await(next);
                next = mStore.copy(next, buffers, entries);
            }
        } catch (IOException | IllegalArgumentException | InterruptedException e) {
            // The reader has gone, or made no sense. Hanging up answers both.
        }
    }

    private static String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c >= 0 && c != '\n' && line.length() < MAX_REQUEST; c = in.read()) {
            line.append((char) c);
        }
        return line.toString();
    }
}
