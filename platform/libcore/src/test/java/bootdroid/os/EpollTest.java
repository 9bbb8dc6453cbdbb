package bootdroid.os;

import static bootdroid.internal.Linux.POLLOUT;

import static org.assertj.core.api.Assertions.assertThat;

import android.system.ErrnoException;
import android.system.Os;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import java.io.FileDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The end of an empty pipe that is written to is always ready. */
class EpollTest {
    private Epoll mEpoll;
    private FileDescriptor[] mFirst;
    private FileDescriptor[] mSecond;

    @BeforeEach
    void open() throws ErrnoException {
        mEpoll = new Epoll();
        mFirst = Os.pipe2(0);
        mSecond = Os.pipe2(0);
    }

    @AfterEach
    void close() {
        mEpoll.close();
        Descriptors.closeQuietly(mFirst);
        Descriptors.closeQuietly(mSecond);
    }

    @Test
    void listenersRunForAsLongAsTheyAreReadyButNeverTwoAtOnce() throws InterruptedException {
        AtomicInteger inside = new AtomicInteger();
        AtomicInteger alone = new AtomicInteger();
        Runnable listener =
                () -> {
                    if (inside.incrementAndGet() == 1) alone.incrementAndGet();
                    Thread.yield();
                    inside.decrementAndGet();
                };
        mEpoll.watch(mFirst[1], POLLOUT, listener);
        mEpoll.watch(mSecond[1], POLLOUT, listener);

        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 4; i++) threads.add(new Thread(() -> dispatch(500)));
        threads.forEach(Thread::start);
        for (Thread thread : threads) thread.join();

        assertThat(alone).hasValue(4 * 500);
    }

    @Test
    void aListenerMayForgetItsDescriptorAndWatchAnother() {
        List<String> heard = new ArrayList<>();
        mEpoll.watch(
                mFirst[1],
                POLLOUT,
                () -> {
                    heard.add("first");
                    mEpoll.forget(mFirst[1]);
                    mEpoll.watch(mSecond[1], POLLOUT, () -> heard.add("second"));
                });

        dispatch(3);

        assertThat(heard).containsExactly("first", "second", "second");
    }

    @Test
    void aWakeUpEndsOneWaitAndNoMore() {
        AtomicInteger heard = new AtomicInteger();
        mEpoll.wakeOne();
        mEpoll.dispatchOne();

        mEpoll.watch(mFirst[1], POLLOUT, heard::incrementAndGet);
        dispatch(3);

        assertThat(heard).hasValue(3);
    }

    private void dispatch(int times) {
        for (int i = 0; i < times; i++) mEpoll.dispatchOne();
    }
}
