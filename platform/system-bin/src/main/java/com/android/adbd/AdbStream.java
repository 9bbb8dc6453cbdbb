package com.android.adbd;

import bootdroid.Mirrors;
import bootdroid.text.BulkInputStream;
import bootdroid.text.BulkOutputStream;

import org.jspecify.annotations.Nullable;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/**
 * One stream of a connection. Each side waits for an OKAY before it writes again, so neither need
 * hold more than a packet.
 */
@Mirrors("system/core/adb/sockets.cpp")
final class AdbStream implements Closeable {
    /** For a client that does not wait. Beyond this, its connection is left unread. */
    private static final int MAX_UNREAD = 16;

    final InputStream in = new Input();
    final OutputStream out = new Output();

    private final Transport mTransport;
    private final int mId;
    private final int mRemoteId;
    private final int mMaxPayload;
    private final Deque<ByteBuffer> mUnread = new ArrayDeque<>();
    private boolean mMayWrite = true;
    private boolean mClosed;
    private boolean mSaidClose;
    private @Nullable Thread mOwner;

    AdbStream(Transport transport, int id, int remoteId, int maxPayload) {
        mTransport = transport;
        mId = id;
        mRemoteId = remoteId;
        mMaxPayload = maxPayload;
    }

    /** Has the calling thread interrupted when the client closes the stream. */
    synchronized void interruptOnClose() {
        mOwner = Thread.currentThread();
    }

    synchronized void receive(Packet packet) throws InterruptedException {
        if (packet.command() == Packet.CLSE) onPeerClosed();
        if (packet.command() == Packet.OKAY) mMayWrite = true;
        if (packet.command() == Packet.WRTE) {
            while (mUnread.size() >= MAX_UNREAD && !mClosed) wait();
            if (!mClosed) mUnread.add(packet.data());
        }
        notifyAll();
    }

    synchronized void onPeerClosed() {
        if (mOwner != null && !mClosed) mOwner.interrupt();
        mClosed = true;
        notifyAll();
    }

    /** May be called again. */
    @Override
    public void close() {
        synchronized (this) {
            if (mSaidClose) return;
            mSaidClose = true;
            mClosed = true;
            notifyAll();
        }
        mTransport.send(Packet.of(Packet.CLSE, mId, mRemoteId));
    }

    private synchronized void await(BooleanSupplier condition) throws InterruptedIOException {
        try {
            while (!condition.getAsBoolean() && !mClosed) wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private final class Input extends BulkInputStream {
        private ByteBuffer mCurrent = ByteBuffer.allocate(0);

        @Override
        protected int readSome(byte[] bytes, int offset, int count) throws IOException {
            while (!mCurrent.hasRemaining()) {
                synchronized (AdbStream.this) {
                    await(() -> !mUnread.isEmpty());
                    if (mUnread.isEmpty()) return -1;
                    mCurrent = mUnread.pop();
                    AdbStream.this.notifyAll();
                }
                mTransport.send(Packet.of(Packet.OKAY, mId, mRemoteId));
            }
            int size = Math.min(count, mCurrent.remaining());
            mCurrent.get(bytes, offset, size);
            return size;
        }
    }

    /** An interrupt does not end a write: half of a shell packet would spoil the rest. */
    private final class Output extends BulkOutputStream {
        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            boolean interrupted = false;
            try {
                for (int at = offset; at < offset + count; ) {
                    try {
                        takeTurn();
                    } catch (InterruptedIOException e) {
                        interrupted |= Thread.interrupted();
                        continue;
                    }
                    mTransport.send(
                            Packet.of(
                                    Packet.WRTE,
                                    mId,
                                    mRemoteId,
                                    Arrays.copyOfRange(
                                            bytes,
                                            at,
                                            Math.min(at + mMaxPayload, offset + count))));
                    at += mMaxPayload;
                }
            } finally {
                if (interrupted) Thread.currentThread().interrupt();
            }
        }

        private void takeTurn() throws IOException {
            synchronized (AdbStream.this) {
                await(() -> mMayWrite);
                if (mClosed) throw new IOException("the stream is closed");
                mMayWrite = false;
            }
        }
    }
}
