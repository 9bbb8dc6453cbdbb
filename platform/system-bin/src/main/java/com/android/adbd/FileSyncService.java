package com.android.adbd;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import bootdroid.Mirrors;
import bootdroid.os.DurableFiles;
import bootdroid.proc.internal.Mounts;
import bootdroid.text.BulkInputStream;
import bootdroid.text.Causes;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code adb push} and {@code pull}. A request is four letters, a length and a path. A file comes
 * and goes in DATA chunks, and then DONE.
 */
@Mirrors("system/core/adb/file_sync_service.cpp")
final class FileSyncService {
    private static final int MAX_PATH = 1024;
    private static final int MAX_CHUNK = 64 * 1024;
    private static final int S_IFMT = 0170000;
    private static final int S_IFLNK = 0120000;

    private final DataInputStream mIn;
    private final DataOutputStream mOut;

    FileSyncService(InputStream in, OutputStream out) {
        mIn = new DataInputStream(in);
        mOut = new DataOutputStream(new BufferedOutputStream(out, Packet.MAX_PAYLOAD));
    }

    void run() throws IOException {
        try {
            for (String request = readId(); !request.equals("QUIT"); request = readId()) {
                String path = new String(mIn.readNBytes(readLength(MAX_PATH)), UTF_8);
                switch (request) {
                    case "STAT" ->
                            write(
                                    "STAT",
                                    stat(
                                            path.endsWith("/")
                                                    ? Mounts.resolve(path)
                                                    : Mounts.resolveNoFollow(path)));
                    case "LIST" -> list(Mounts.resolve(path));
                    case "SEND" -> receiveFile(path);
                    case "RECV" -> sendFile(Mounts.resolve(path));
                    default -> throw new IOException("unknown command " + request);
                }
                mOut.flush();
            }
        } catch (IOException e) {
            byte[] reason = Causes.of(e).getBytes(UTF_8);
            write("FAIL", reason.length);
            mOut.write(reason);
            mOut.flush();
        }
    }

    /** The mode, size and time, or zeros. */
    private static int[] stat(Path file) {
        try {
            Map<String, Object> stat =
                    Files.readAttributes(file, "unix:mode,size,lastModifiedTime", NOFOLLOW_LINKS);
            return new int[] {
                (int) requireNonNull(stat.get("mode")),
                (int) (long) requireNonNull(stat.get("size")),
                (int) ((FileTime) requireNonNull(stat.get("lastModifiedTime"))).to(TimeUnit.SECONDS)
            };
        } catch (IOException none) {
            return new int[3];
        }
    }

    private void list(Path directory) throws IOException {
        boolean listable = Files.isDirectory(directory) && Files.isReadable(directory);
        for (String name : listable ? Mounts.list(directory) : List.<String>of()) {
            int[] stat = stat(Mounts.child(directory, name));
            write("DENT", stat[0], stat[1], stat[2], name.getBytes(UTF_8).length);
            mOut.write(name.getBytes(UTF_8));
        }
        write("DONE", 0, 0, 0, 0);
    }

    private void sendFile(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] chunk = in.readNBytes(MAX_CHUNK);
                    chunk.length > 0;
                    chunk = in.readNBytes(MAX_CHUNK)) {
                write("DATA", chunk.length);
                mOut.write(chunk);
            }
        }
        write("DONE", 0);
    }

    /** The file appears only when all of it has come. */
    private void receiveFile(String pathAndMode) throws IOException {
        Matcher request = Pattern.compile("(?s)(.*?)(?:,(\\d{1,9}))?").matcher(pathAndMode);
        Chunks chunks = new Chunks();
        try {
            int mode =
                    request.matches() && request.group(2) != null
                            ? Integer.parseInt(request.group(2))
                            : 0644;
            Path file = Mounts.resolve(request.group(1));
            if ((mode & S_IFMT) == S_IFLNK) throw new IOException("symlinks cannot be pushed");
            if (request.group(1).endsWith("/") && !Files.exists(file)) {
                throw new IOException("No such directory");
            }
            if (Files.isDirectory(file)) throw new IOException("Is a directory");
            if (Mounts.isGenerated(file)) throw new IOException("Read-only file system");
            if (file.startsWith(Mounts.resolve("/.bootdroid"))) {
                throw new IOException("Permission denied");
            }
            Files.createDirectories(file.getParent());
            DurableFiles.replace(file, chunks, (mode & 0777) | 0444);
            if (chunks.mTime != 0) {
                Files.setLastModifiedTime(
                        file,
                        FileTime.from(Integer.toUnsignedLong(chunks.mTime), TimeUnit.SECONDS));
            }
            write("OKAY", 0);
        } catch (IOException e) {
            chunks.transferTo(
                    OutputStream.nullOutputStream()); // The client reads only when it has sent all.
            throw e;
        }
    }

    private String readId() throws IOException {
        return new String(ByteBuffer.allocate(4).putInt(mIn.readInt()).array(), US_ASCII);
    }

    private int readLength(int max) throws IOException {
        int length = Integer.reverseBytes(mIn.readInt());
        if (length < 0 || length > max) {
            throw new IOException("a length of more than " + max + " bytes");
        }
        return length;
    }

    private void write(String id, int... words) throws IOException {
        mOut.writeBytes(id);
        for (int word : words) mOut.writeInt(Integer.reverseBytes(word));
    }

    /** A pushed file's content. It ends only at DONE; any other end is a failure. */
    private final class Chunks extends BulkInputStream {
        private int mLeft;
        private boolean mEnded;
        private int mTime;

        @Override
        protected int readSome(byte[] bytes, int offset, int count) throws IOException {
            while (mLeft == 0 && !mEnded) {
                mEnded = true; // Unless this is a whole, good header.
                String id = readId();
                if (id.equals("DONE")) {
                    mTime = Integer.reverseBytes(mIn.readInt());
                } else if (id.equals("DATA")) {
                    mLeft = readLength(MAX_CHUNK);
                    mEnded = false;
                } else {
                    throw new IOException("invalid data message");
                }
            }
            if (mEnded) return -1;
            int size = Math.min(count, mLeft);
            mIn.readFully(bytes, offset, size);
            mLeft -= size;
            return size;
        }
    }
}
