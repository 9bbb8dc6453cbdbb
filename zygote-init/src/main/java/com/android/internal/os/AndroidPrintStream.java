package com.android.internal.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.util.Log;

import bootdroid.internal.FramesBelowMain;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Writes each line to the log. */
final class AndroidPrintStream extends PrintStream {
    /** A longer line is logged in parts. */
    private static final int MAX_LINE = 64 * 1024;

    AndroidPrintStream(int priority, String tag) {
        super(
                new OutputStream() {
                    private final ByteArrayOutputStream mLine = new ByteArrayOutputStream();
                    private final FramesBelowMain mFrames = new FramesBelowMain();

                    @Override
                    public void write(int value) {
                        if (value != '\n') mLine.write(value);
                        if (value == '\n' || mLine.size() == MAX_LINE) {
                            String line = mFrames.filter(mLine.toString(UTF_8));
                            if (line != null) Log.println(priority, tag, line);
                            mLine.reset();
                        }
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int count) {
                        for (int i = 0; i < count; i++) write(bytes[offset + i]);
                    }
                },
                false,
                UTF_8);
    }
}
