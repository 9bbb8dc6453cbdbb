package android.os;

import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_INPUT;
import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_OUTPUT;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import android.util.StringBuilderPrinter;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

class LooperTest {
    private static final long HOUR = 3_600_000;

    private final HandlerThread mThread = new HandlerThread("looper");
    private final BlockingQueue<Object> mSeen = new LinkedBlockingQueue<>();
    private Handler mHandler;

    @BeforeEach
    void start() {
        mThread.start();
        mHandler = new Handler(mThread.getLooper(), message -> mSeen.add(message.what));
    }

    @AfterEach
    void stop() {
        mThread.quit();
    }

    @Test
    void messagesRunInTheOrderTheyAreDueUnlessRemoved() throws Exception {
        Runnable removed = () -> mSeen.add("removed");
        mHandler.post(
                () -> {
                    mHandler.sendEmptyMessageDelayed(4, 20);
                    mHandler.sendEmptyMessageAtTime(2, 1);
                    mHandler.sendMessage(mHandler.obtainMessage(9, this));
                    mHandler.sendEmptyMessageAtTime(3, 1);
                    mHandler.post(removed);
                    mHandler.sendMessageAtFrontOfQueue(mHandler.obtainMessage(1));
                    mHandler.removeCallbacks(removed);
                    mHandler.removeMessages(9, this);
                    mHandler.removeMessages(2, this);
                });
        assertThat(take(4)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aMessageThatHasRunOrWasRecycledIsEmptyAndCannotBeSent() throws Exception {
        Message ran = mHandler.obtainMessage(1, this);
        ran.sendToTarget();
        mHandler.sendEmptyMessage(2);
        assertThat(take(2)).containsExactly(1, 2);
        Message recycled = mHandler.obtainMessage(3, this);
        recycled.recycle();
        Message removed = mHandler.obtainMessage(4, this);
        mHandler.sendMessageDelayed(removed, HOUR);
        mHandler.removeMessages(4);

        for (Message message : List.of(ran, recycled, removed)) {
            assertThat(message.obj).isNull();
            assertThatThrownBy(() -> mHandler.sendMessage(message))
                    .isInstanceOf(IllegalStateException.class);
            assertThatThrownBy(message::recycle).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void aDumpListsWhatWaitsAndANullTaskRemovesNothing() {
        mHandler.sendMessageDelayed(mHandler.obtainMessage(5, 6, 0, "x"), 2 * HOUR - 60_000);
        mHandler.removeCallbacks(null);
        StringBuilder text = new StringBuilder();
        mHandler.dump(new StringBuilderPrinter(text), ">");
        assertThat(text)
                .containsPattern(">  Looper \\(looper, tid ")
                .containsPattern(
                        "Message 0: \\{ when=\\+1h5\\dm\\d+s\\d+ms what=5 arg1=6 obj=x target=android.os.Handler }")
                .contains("(Total messages: 1, ");
    }

    @Test
    void aThreadHasALooperOnlyWhileItRuns() throws Exception {
        assertThat(new HandlerThread("new").getLooper()).isNull();
        assertThat(mThread.quit()).isTrue();
        mThread.join();
        assertThat(mThread.getLooper()).isNull();
        assertThat(mThread.quitSafely()).isFalse();
    }

    @Test
    void aListenerHearsOfInputAndOfTheEndWhileMessagesGoOn() throws Exception {
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        InputStream in = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0]);
        OutputStream out = new ParcelFileDescriptor.AutoCloseOutputStream(pipe[1]);
        mThread.getLooper()
                .getQueue()
                .addOnFileDescriptorEventListener(
                        pipe[0].getFileDescriptor(),
                        EVENT_INPUT,
                        (fd, events) -> {
                            mSeen.add(events + ":" + assertDoesNotThrow(() -> in.read()));
                            return events & EVENT_INPUT;
                        });
        out.write(7);
        assertThat(take(1)).containsExactly("1:7");
        mHandler.sendEmptyMessageDelayed(1, 5);
        assertThat(take(1)).containsExactly(1);
        out.close();
        assertThat(take(1)).containsExactly("4:-1");
        mHandler.sendEmptyMessage(2);
        assertThat(take(1)).containsExactly(2);
        in.close();
    }

    @Test
    void aListenersAnswerDoesNotUndoItsReplacement() throws Exception {
        MessageQueue queue = mThread.getLooper().getQueue();
        ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
        queue.addOnFileDescriptorEventListener(
                pipe[1].getFileDescriptor(),
                EVENT_OUTPUT,
                (fd, events) -> {
                    queue.addOnFileDescriptorEventListener(
                            fd, EVENT_OUTPUT, (same, later) -> mSeen.add("second") ? 0 : later);
                    return 0;
                });
        assertThat(take(1)).containsExactly("second");
        for (ParcelFileDescriptor end : pipe) end.close();
    }

    @Test
    void theOpenerOfAFileHearsHowItWasClosed(@TempDir File temp) throws Exception {
        int mode = ParcelFileDescriptor.parseMode("w");
        ParcelFileDescriptor.OnCloseListener listener = e -> mSeen.add(String.valueOf(e));
        ParcelFileDescriptor.open(new File(temp, "f"), mode, mHandler, listener).close();
        assertThat(take(1)).containsExactly("null");
        ParcelFileDescriptor.open(new File(temp, "f"), mode, mHandler, listener)
                .closeWithError("no");
        assertThat(take(1)).containsExactly("java.io.IOException: Remote error: no");
    }

    @Test
    void aBarrierHoldsBackAllButAsynchronousMessages() throws Exception {
        MessageQueue queue = mThread.getLooper().getQueue();
        int token = queue.postSyncBarrier();
        mHandler.sendEmptyMessage(2);
        Message urgent = mHandler.obtainMessage(1);
        urgent.setAsynchronous(true);
        urgent.sendToTarget();
        assertThat(mSeen.take()).isEqualTo(1);
        assertThat(mHandler.hasMessages(2)).isTrue();
        queue.removeSyncBarrier(token);
        assertThat(mSeen.take()).isEqualTo(2);
        assertThatThrownBy(() -> queue.removeSyncBarrier(token))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anIdleHandlerRunsOnceNothingIsDue() throws Exception {
        mHandler.post(
                () -> {
                    Looper.myQueue()
                            .addIdleHandler(
                                    () -> !(mSeen.add("idle") && mHandler.sendEmptyMessage(2)));
                    mHandler.sendEmptyMessage(1);
                    mHandler.sendEmptyMessageDelayed(9, HOUR);
                });
        assertThat(take(3)).containsExactly(1, "idle", 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyASafeQuitRunsWhatIsDue(boolean safely) throws Exception {
        mHandler.post(
                () -> {
                    mHandler.sendEmptyMessage(1);
                    mHandler.sendEmptyMessageDelayed(9, HOUR);
                    if (safely) mThread.quitSafely();
                    if (!safely) mThread.quit();
                });
        mThread.join();
        assertThat(mSeen).containsExactlyElementsOf(safely ? List.of(1) : List.of());
        assertThat(mHandler.sendEmptyMessage(2)).isFalse();
    }

    @Test
    void aMessageCannotWaitTwice() {
        Message message = mHandler.obtainMessage(1);
        mHandler.sendMessageDelayed(message, HOUR);
        assertThatThrownBy(() -> mHandler.sendMessage(message))
                .hasMessageContaining("already in use");
    }

    @Test
    void aPrinterHearsOfEachMessage() throws Exception {
        mThread.getLooper().setMessageLogging(mSeen::add);
        mHandler.sendEmptyMessage(5);

        assertThat(take(3))
                .containsExactly(
                        ">>>>> Dispatching to " + mHandler + " null: 5",
                        5,
                        "<<<<< Finished to " + mHandler + " null");
    }

    @Test
    void aThreadMayLowerItsPriorityAndNoOtherThreads() {
        int before = Process.getThreadPriority(mThread.getThreadId());
        HandlerThread low = new HandlerThread("low", Process.THREAD_PRIORITY_LOWEST);
        low.start();
        Looper looper = low.getLooper();

        assertThat(Process.getThreadPriority(low.getThreadId())).isEqualTo(19);
        assertThat(Process.getThreadPriority(mThread.getThreadId())).isEqualTo(before);
        looper.quit();
    }

    private List<Object> take(int count) throws InterruptedException {
        List<Object> seen = new ArrayList<>();
        while (seen.size() < count) seen.add(mSeen.take());
        return seen;
    }
}
