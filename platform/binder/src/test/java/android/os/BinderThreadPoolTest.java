package android.os;

import static bootdroid.internal.Linux.POLLIN;

import static org.assertj.core.api.Assertions.assertThat;

import android.system.ErrnoException;
import android.system.Os;

import bootdroid.os.Descriptors;

import com.google.common.util.concurrent.Uninterruptibles;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import java.io.FileDescriptor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A byte in a pipe stands for a socket's data, which may hold several calls. */
class BinderThreadPoolTest {
    private final BlockingQueue<List<Runnable>> mArrivals = new LinkedBlockingQueue<>();
    private BinderThreadPool mPool;
    private FileDescriptor[] mPipe;

    @BeforeEach
    void start() throws ErrnoException {
        mPool = new BinderThreadPool();
        mPipe = Os.pipe2(0);
        mPool.sockets.watch(mPipe[0], POLLIN, this::receive);
        mPool.addThread();
    }

    @AfterEach
    void stop() {
        mPool.sockets.forget(mPipe[0]);
        Descriptors.closeQuietly(mPipe);
    }

    /** The first round starts the threads, and the later ones have to wake them. */
    @Test
    void callsThatArriveTogetherRunSideBySide() throws Exception {
        for (int round = 0; round < 200; round++) {
            CountDownLatch running = new CountDownLatch(5);
            Runnable meet =
                    () -> {
                        running.countDown();
                        Uninterruptibles.awaitUninterruptibly(running);
                    };

            send(Collections.nCopies(5, meet));

            assertThat(running.await(30, TimeUnit.SECONDS)).as("round " + round).isTrue();
        }
    }

    @Test
    void anInterruptThatACallLeavesReachesNoOther() throws Exception {
        BlockingQueue<Boolean> seen = new LinkedBlockingQueue<>();
        Runnable call =
                () -> {
                    seen.add(Thread.currentThread().isInterrupted());
                    Thread.currentThread().interrupt();
                };

        send(Collections.nCopies(100, call));

        List<Boolean> all = new ArrayList<>();
        while (all.size() < 100) all.add(seen.take());
        assertThat(all).containsOnly(false);
    }

    private void send(List<Runnable> calls) throws ErrnoException {
        mArrivals.add(calls);
        Os.write(mPipe[1], new byte[1], 0, 1);
    }

    private void receive() {
        try {
            Os.read(mPipe[0], new byte[1], 0, 1);
        } catch (ErrnoException e) {
            throw new IllegalStateException(e);
        }
        mArrivals.remove().forEach(mPool::execute);
    }
}
