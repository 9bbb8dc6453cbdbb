package com.android.internal.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Collects a peer's bytes into requests: a count on one line, and then that many lines. */
@Mirrors(
        value = "frameworks/base/core/java/com/android/internal/os/ZygoteCommandBuffer.java",
        release = "12")
final class ZygoteCommandBuffer {
    static final int MAX_ZYGOTE_ARGC = 1024;
    static final int MAX_REQUEST_BYTES = 64 * 1024;

    private final ByteArrayOutputStream mLine = new ByteArrayOutputStream();
    private final List<String> mArgs = new ArrayList<>();
    private final Deque<List<String>> mComplete = new ArrayDeque<>();
    private int mCount;
    private int mSize;

    /** Throws if the bytes cannot be part of a request. */
    void append(byte[] bytes, int length) throws IOException {
        for (int i = 0; i < length; i++) {
            if (++mSize > MAX_REQUEST_BYTES) {
                throw new IOException("a request is longer than 64 KiB");
            }
            if (bytes[i] == '\n') {
                String line = mLine.toString(UTF_8);
                mLine.reset();
                addLine(line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
            } else {
                mLine.write(bytes[i]);
            }
        }
    }

    /** Takes the oldest whole request, if there is one. */
    @Nullable List<String> poll() {
        return mComplete.poll();
    }

    boolean hasRequest() {
        return !mComplete.isEmpty();
    }

    boolean hasPartOfRequest() {
        return mSize > 0;
    }

    private void addLine(String line) throws IOException {
        if (mCount == 0) {
            mCount = parseCount(line);
            return;
        }
        mArgs.add(line);
        if (mArgs.size() == mCount) {
            mComplete.add(List.copyOf(mArgs));
            mArgs.clear();
            mCount = 0;
            mSize = 0;
        }
    }

    private static int parseCount(String line) throws IOException {
        try {
            int count = Integer.parseInt(line);
            if (count >= 1 && count <= MAX_ZYGOTE_ARGC) return count;
            throw new IOException(
                    "the argument count " + count + " is not from 1 to " + MAX_ZYGOTE_ARGC);
        } catch (NumberFormatException e) {
            throw new IOException("invalid wire format: the argument count is not a number", e);
        }
    }
}
