package bootdroid.shell;

import bootdroid.os.DurableFiles;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A command's streams, as its redirections change them from left to right, and the files that those
 * have opened.
 */
final class Redirections implements AutoCloseable {
    private final List<InputStream> mRead = new ArrayList<>();
    private final Map<PrintStream, String> mWritten = new LinkedHashMap<>();
    private Streams mIo;

    Redirections(Streams io) {
        mIo = io;
    }

    Streams streams() {
        return mIo;
    }

    void apply(String operator, String file) throws IOException {
        if (operator.equals("<")) {
            mRead.add(mIo.open(mIo.pathOf(file)));
            mIo = new Streams(mRead.get(mRead.size() - 1), mIo.out(), mIo.err(), mIo.directory());
            return;
        }
        PrintStream to =
                operator.endsWith("&1")
                        ? mIo.out()
                        : operator.endsWith("&2")
                                ? mIo.err()
                                : mIo.create(file, operator.endsWith(">>"));
        if (!operator.contains(">&")) mWritten.put(to, file);
        boolean toErr = operator.startsWith("2");
        mIo =
                new Streams(
                        mIo.in(),
                        toErr ? mIo.out() : to,
                        toErr || operator.startsWith("&") ? to : mIo.err(),
                        mIo.directory());
    }

    /** A PrintStream keeps its failures, such as a full disk, to itself. */
    void check() throws IOException {
        for (Map.Entry<PrintStream, String> file : mWritten.entrySet()) {
            if (file.getKey().checkError()) {
                throw new IOException(
                        "cannot write " + file.getValue() + DurableFiles.noteOnFullDisk(""));
            }
        }
    }

    @Override
    public void close() {
        mWritten.keySet().forEach(PrintStream::close);
        for (InputStream in : mRead) {
            try {
                in.close();
            } catch (IOException e) {
                // It was only read.
            }
        }
    }
}
