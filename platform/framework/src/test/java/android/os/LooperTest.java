package android.os;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

class LooperTest {
    private final BlockingQueue<String> mSeen = new LinkedBlockingQueue<>();

    @Test
    void messagesRunOnTheLoopersThreadInOrderThenTheIdleHandlerOnce() throws InterruptedException {
        HandlerThread thread = new HandlerThread("worker");
        thread.setDaemon(true);
        thread.start();
        Handler handler =
                new Handler(thread.getLooper()) {
                    @Override
                    public void handleMessage(Message message) {
                        mSeen.add(Thread.currentThread().getName() + " " + message.what);
                    }
                };
        handler.post(
                () -> {
                    thread.getLooper().getQueue().addIdleHandler(() -> !mSeen.add("idle"));
                    handler.sendMessageDelayed(handler.obtainMessage(9, null), 3_600_000);
                    for (int what = 1; what <= 3; what++) handler.sendEmptyMessage(what);
                    handler.removeMessages(2, null);
                });
        assertThat(List.of(mSeen.take(), mSeen.take(), mSeen.take()))
                .containsExactly("worker 1", "worker 3", "idle");

        handler.sendMessageDelayed(handler.obtainMessage(4, null), 1);
        assertThat(mSeen.take()).isEqualTo("worker 4");
    }
}
