package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bootdroid.os.ProcessStat;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** What runs work on another thread, waits for it, or sets its priority. */
class ThreadsTest {
    /** In a process of its own, since a process has only one main thread. */
    public static class Tasks extends AsyncTask<String, String, String> {
        private static final ConditionVariable sBegun = new ConditionVariable();
        private static final ConditionVariable sGo = new ConditionVariable();

        public static void main(String[] args) {
            Thread.setDefaultUncaughtExceptionHandler(
                    (thread, e) ->
                            new Handler(Looper.getMainLooper())
                                    .post(
                                            () -> {
                                                say("crash " + e.getCause());
                                                System.exit(0);
                                            }));
            Looper.prepareMainLooper();
            AsyncTask<?, ?, ?> running = new Tasks().execute("running");
            new Tasks().execute("waiting").cancel(false);
            Tasks plain = new Tasks();
            plain.execute("plain");
            new Tasks().execute();
            try {
                plain.execute("again");
            } catch (IllegalStateException e) {
                say(e.getMessage());
            }
            sBegun.block();
            running.cancel(true);
            sGo.open();
            Looper.loop();
        }

        private static void say(String text) {
            System.out.println(Thread.currentThread().getName() + ": " + text);
        }

        @Override
        protected String doInBackground(String... names) {
            if (names.length == 0) throw new ArithmeticException();
            sBegun.open();
            sGo.block();
            publishProgress(names[0] + " at " + Process.getThreadPriority(0));
            return names[0];
        }

        @Override
        protected void onProgressUpdate(String... values) {
            say(values[0]);
        }

        @Override
        protected void onPostExecute(String result) {
            say("done " + result);
        }

        @Override
        protected void onCancelled(String result) {
            say("cancelled " + result);
        }
    }

    @Test
    void tasksRunInTurnAndEachEndsOnceOnTheMainThread(@TempDir Path temp) throws Exception {
        try (TestDevice device = new TestDevice(temp)) {
            assertThat(device.start(device.program(Tasks.class)).out().lines())
                    .containsExactly(
                            "main: Cannot execute task: the task is already running.",
                            "main: cancelled null",
                            "main: cancelled running",
                            "main: plain at 10",
                            "main: done plain",
                            "main: crash java.lang.ArithmeticException");
        }
    }

    @Test
    void aPriorityReadsBackThoughTheKernelsOnlyFalls() throws Exception {
        FutureTask<int[]> task =
                new FutureTask<>(
                        () -> {
                            Process.setThreadPriority(100);
                            int lowest = Process.getThreadPriority(0);
                            Process.setThreadPriority(
                                    Process.myTid(), Process.THREAD_PRIORITY_AUDIO);
                            return new int[] {
                                lowest,
                                Process.getThreadPriority(0),
                                ProcessStat.of(Process.myTid()).nice()
                            };
                        });
        new Thread(task).start();
        assertThat(task.get()).containsExactly(19, -16, 19);
        assertThatThrownBy(() -> Process.setThreadPriority(-1, 0))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aThreadsProcessorTimeIsPartOfItsProcesss() {
        long start = SystemClock.currentThreadTimeMillis();
        while (SystemClock.currentThreadTimeMillis() == start) Thread.onSpinWait();
        assertThat(SystemClock.currentThreadTimeMillis()).isLessThan(Process.getElapsedCpuTime());
    }

    @Test
    void namesStandForUids() {
        assertThat(Stream.of("system", "u0_a7", "12", "", "no one").map(Process::getUidForName))
                .containsExactly(1000, 10007, 12, -1, -1);
    }

    @Test
    void aCopyOfAResultReceiverReachesTheOriginalsThread() throws Exception {
        HandlerThread thread = new HandlerThread("results");
        thread.start();
        CompletableFuture<String> heard = new CompletableFuture<>();
        Parcel parcel = Parcel.obtain();
        parcel.writeParcelable(
                new ResultReceiver(new Handler(thread.getLooper())) {
                    @Override
                    protected void onReceiveResult(int code, Bundle data) {
                        heard.complete(code + " " + data + " " + Thread.currentThread().getName());
                    }
                },
                0);
        parcel.setDataPosition(0);
        parcel.<ResultReceiver>readParcelable(getClass().getClassLoader()).send(3, null);
        assertThat(heard.get()).isEqualTo("3 null results");
        thread.quit();
    }
}
