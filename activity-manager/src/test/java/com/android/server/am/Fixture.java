package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.RETURNS_DEFAULTS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;

import android.app.ActivityThread;
import android.app.Notification;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.IPackageManager;
import android.os.Binder;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.Process;
import android.os.ServiceManager;
import android.os.SystemProperties;
import android.util.EventLog;
import android.util.Slog;
import android.view.WindowManagerInternal;

import com.android.server.SystemServiceManager;

import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.MockedStatic;
import org.mockito.stubbing.Answer;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The real activity manager, with all around it faked: zygote, the apps, the other services and the
 * clock. Everything runs on the test's thread, so a test never waits. It acts, calls {@link
 * #settle} to let the apps answer or {@link #advance} to let time pass, and looks at the result.
 */
abstract class Fixture {
    static final int HOME_UID = 10_000;
    static final int APP_UID = 10_001;
    static final int OTHER_UID = 10_002;

    @RegisterExtension final OneThread mThread = new OneThread();

    final FakePackages mPackages = new FakePackages();
    final WindowManagerInternal mWindows = mock(WindowManagerInternal.class);
    final SystemServiceManager mSystemServices = mock(SystemServiceManager.class);

    /** Every process that zygote has started, in order. */
    final List<FakeApp> mApps = new ArrayList<>();

    /**
     * The names of the processes that do not attach, or answer, until the test does it for them.
     */
    final Set<String> mSilent = new HashSet<>();

    /** What the apps were told, such as {@code A.pause}. */
    final List<String> mCalls = new ArrayList<>();

    /** What the apps are yet to do. */
    final Deque<Runnable> mAnswers = new ArrayDeque<>();

    /** Log lines, and events as {@code am_proc_bound[0, 5000001, home]}, in one order. */
    final List<String> mLog = new ArrayList<>();

    final List<String> mKilled = new ArrayList<>();
    final Map<String, String> mProperties = new HashMap<>(Map.of("ro.product.cpu.abi", "jvm"));
    final Map<String, IBinder> mPublished = new HashMap<>();
    final Map<String, String> mSettings = new HashMap<>();
    final Map<IBinder, Runnable> mOnDrawn = new HashMap<>();
    final BlockingQueue<Message> mUiMessages = new LinkedBlockingQueue<>();

    ActivityManagerService mService;
    MockedStatic<Process> mZygote;
    MockedStatic<ActivityThread> mActivityThread;
    TestDevice mDevice;
    boolean mUsingWrapper;

    private final Map<Runnable, Long> mTimers = new LinkedHashMap<>();
    private final List<MockedStatic<?>> mStatics = new ArrayList<>();
    private long mNow = 1;

    /** Ends Looper.loop when the queue is empty, without ending the Looper. */
    private static final class QueueIsEmpty extends Error {}

    private final class FakeInjector extends Injector {
        FakeInjector() {
            super(Looper.myLooper());
        }

        @Override
        Handler getUiHandler() {
            return new Handler() {
                @Override
                public boolean sendMessageAtTime(Message msg, long uptimeMillis) {
                    return mUiMessages.add(msg);
                }
            };
        }

        @Override
        String getGlobalSetting(String name) {
            return mSettings.get(name);
        }

        @Override
        void putGlobalSetting(String name, String value) {
            mSettings.put(name, value);
        }

        @Override
        long uptimeMillis() {
            return mNow;
        }

        @Override
        void postDelayed(Runnable task, long millis) {
            mTimers.put(task, mNow + millis);
        }

        @Override
        void removeCallbacks(Runnable task) {
            mTimers.remove(task);
        }

        @Override
        IPackageManager packageManager() {
            return mPackages.service;
        }

        @Override
        void postNotification(String packageName, int id, Notification notification) {
            mCalls.add("notification " + id + (notification == null ? " gone" : " shown"));
        }

        @Override
        boolean isAlive(int pid) {
            return mApps.stream().anyMatch(app -> app.pid == pid && app.alive);
        }

        @Override
        void killProcess(int pid) {
            FakeApp victim = mApps.stream().filter(app -> app.pid == pid).findAny().orElse(null);
            mKilled.add(victim == null ? "pid " + pid : victim.name);
            if (victim != null) victim.die();
        }
    }

    @BeforeEach
    final void createService(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        Looper.prepare();
        Looper.myQueue()
                .addIdleHandler(
                        () -> {
                            throw new QueueIsEmpty();
                        });
        fakeTheProcessAround();
        doAnswer(call -> mOnDrawn.put(call.getArgument(0), call.getArgument(2)))
                .when(mWindows)
                .addAppToken(any(), any(), any());
        mService = new ActivityManagerService(new FakeInjector());
        mService.setSystemServiceManager(mSystemServices);
        mService.setWindowManager(mWindows);
    }

    @AfterEach
    final void destroyService() {
        mStatics.forEach(MockedStatic::close);
        mDevice.close();
    }

    private void fakeTheProcessAround() {
        mZygote =
                fake(
                        Process.class,
                        call ->
                                call.getMethod().getName().equals("start")
                                        ? fork(call.getArgument(1), call.getArgument(2))
                                        : call.callRealMethod());
        mActivityThread = fake(ActivityThread.class, RETURNS_DEFAULTS);
        mActivityThread.when(ActivityThread::getPackageManager).thenReturn(mPackages.service);
        fake(
                ServiceManager.class,
                call ->
                        call.getMethod().getName().equals("addService")
                                ? mPublished.put(call.getArgument(0), call.getArgument(1))
                                : mPublished.get(call.<String>getArgument(0)));
        fake(
                SystemProperties.class,
                call ->
                        switch (call.getMethod().getName()) {
                            case "set" -> mProperties.put(call.getArgument(0), call.getArgument(1));
                            case "getInt" -> call.getArgument(1);
                            default -> mProperties.getOrDefault(call.<String>getArgument(0), "");
                        });
        fake(Slog.class, call -> log(call.getArgument(1)));
        fake(
                EventLog.class,
                call -> {
                    List<Object> values = Arrays.asList(call.getArguments());
                    return log(eventName(call.getArgument(0)) + values.subList(1, values.size()));
                });
    }

    private <T> MockedStatic<T> fake(Class<T> type, Answer<?> answer) {
        MockedStatic<T> fake = mockStatic(type, answer);
        mStatics.add(fake);
        return fake;
    }

    private int log(String line) {
        mLog.add(line);
        return line.length();
    }

    private static String eventName(int tag) throws IllegalAccessException {
        for (Field field : EventLogTags.class.getDeclaredFields()) {
            if (field.getType() == int.class && field.getInt(null) == tag) {
                return field.getName().toLowerCase(Locale.ROOT);
            }
        }
        throw new AssertionError("no event has the tag " + tag);
    }

    /** The pids are above any that the kernel gives out. */
    private Process.ProcessStartResult fork(String name, int uid) {
        FakeApp app = new FakeApp(this, name, uid, 5_000_001 + mApps.size());
        mApps.add(app);
        app.answer(app::attach);
        Process.ProcessStartResult result = new Process.ProcessStartResult();
        result.pid = app.pid;
        result.usingWrapper = mUsingWrapper;
        return result;
    }

    /** Runs the boot to its end, and forgets what was said on the way. */
    final void boot() {
        mService.systemReady(() -> {});
        settle();
        mService.bootAnimationComplete();
        settle();
        mCalls.clear();
        mLog.clear();
    }

    /** Lets the apps and the handler do all that they can without time passing. */
    final void settle() {
        advance(0);
    }

    final void advance(long millis) {
        long end = mNow + millis;
        while (true) {
            runMessages();
            Runnable next = mAnswers.poll();
            if (next == null) {
                Map.Entry<Runnable, Long> first =
                        mTimers.entrySet().stream().min(Map.Entry.comparingByValue()).orElse(null);
                if (first == null || first.getValue() > end) break;
                next = first.getKey();
                mNow = mTimers.remove(next);
            }
            next.run();
        }
        mNow = end;
    }

    private static void runMessages() {
        if (!Looper.myQueue().isIdle()) assertThrows(QueueIsEmpty.class, Looper::loop);
    }

    /** An ANR is reported on a thread of its own. This waits for that, and closes the app. */
    final void answerAnrDialog() throws InterruptedException {
        Message dialog = mUiMessages.poll(30, TimeUnit.SECONDS);
        assertThat(dialog).as("the ANR's message to android.ui").isNotNull();
        mService.mUiHandler.dispatchMessage(dialog);
        settle();
    }

    /** Makes a call as if it had come over Binder. */
    static <T> T callAs(int uid, int pid, Supplier<T> call) {
        long before = Binder.clearCallingIdentity();
        Binder.restoreCallingIdentity((long) uid << 32 | pid);
        try {
            return call.get();
        } finally {
            Binder.restoreCallingIdentity(before);
        }
    }

    static void runAs(int uid, int pid, Runnable call) {
        callAs(
                uid,
                pid,
                () -> {
                    call.run();
                    return null;
                });
    }

    /** The latest process of this name. */
    final FakeApp app(String name) {
        return mApps.get(started().lastIndexOf(name));
    }

    final List<String> started() {
        return mApps.stream().map(app -> app.name).toList();
    }

    /** Starts an activity from outside any, as {@code am start} does. */
    final int open(ActivityInfo activity) {
        int result = mService.startActivity(intentFor(activity), null, -1);
        settle();
        return result;
    }

    static Intent intentFor(ComponentInfo component) {
        return new Intent().setComponent(component.getComponentName());
    }

    final ActivityRecord top() {
        return mService.mStackSupervisor.topRunningActivityLocked();
    }

    /**
     * The tasks from the top down, as {@code B A / Other}. Home is named only if it is in front.
     */
    final String tasks() {
        StringBuilder text = new StringBuilder();
        TaskRecord task = null;
        for (ActivityRecord r : mService.mStackSupervisor.activities()) {
            if (task != null) text.append(r.task == task ? " " : " / ");
            text.append(r.info.name);
            task = r.task;
        }
        return text.toString().replace(" / Home", "");
    }

    /** What {@code dumpsys activity} prints. */
    final String dump(String... args) {
        StringWriter text = new StringWriter();
        mService.dump(FileDescriptor.out, new PrintWriter(text), args);
        return text.toString();
    }

    final String log() {
        return String.join("\n", mLog);
    }
}
