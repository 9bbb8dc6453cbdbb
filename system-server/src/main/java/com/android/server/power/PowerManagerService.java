package com.android.server.power;

import android.Manifest;
import android.content.Context;
import android.content.Intent;
import android.os.Binder;
import android.os.IBinder;
import android.os.IPowerManager;
import android.os.PowerManager;
import android.os.RemoteException;
import android.os.SystemProperties;
import android.util.EventLog;
import android.util.Slog;

import com.android.server.SystemService;
import com.android.server.Watchdog;
import com.android.server.am.ActivityManagerService;
import com.android.server.display.DisplayManagerService;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;
import bootdroid.hardware.Sysfs;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * The service {@code power}: wake locks, sleep, and the way down. The screen sleeps only when it is
 * told to, and the host's processor never does; {@code /sys/power/state} says {@code mem} when a
 * device's would.
 */
public final class PowerManagerService extends SystemService {
    private static final String TAG = "PowerManagerService";
    private static final int EVENT_POWER_SCREEN_STATE = 2728;

    private record WakeLock(int flags, String tag, int uid, int pid, IBinder.DeathRecipient link) {}

    private final Map<IBinder, WakeLock> mWakeLocks = new LinkedHashMap<>();
    private final AtomicBoolean mShuttingDown = new AtomicBoolean();
    private Consumer<Boolean> mNotifier = awake -> {};
    private boolean mAwake = true;

    public PowerManagerService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        publishBinderService(Context.POWER_SERVICE, new BinderService());
        Watchdog.getInstance().addMonitor(this::updatePowerState, TAG);
    }

    @Differs("takes the services that it tells of sleep")
    public synchronized void systemReady(
            ActivityManagerService activities, DisplayManagerService display) {
        mNotifier =
                awake -> {
                    display.setOn(awake);
                    activities.onWakefulnessChanged(awake);
                    getContext()
                            .sendBroadcast(
                                    new Intent(
                                                    awake
                                                            ? Intent.ACTION_SCREEN_ON
                                                            : Intent.ACTION_SCREEN_OFF)
                                            .addFlags(
                                                    Intent.FLAG_RECEIVER_REGISTERED_ONLY
                                                            | Intent.FLAG_RECEIVER_FOREGROUND));
                };
        display.setOn(mAwake);
        updatePowerState();
    }

    private synchronized void setAwake(boolean awake) {
        if (awake == mAwake) return;
        mAwake = awake;
        Slog.i(
                TAG,
                (awake ? "Waking up from sleep" : "Going to sleep")
                        + " (uid "
                        + Binder.getCallingUid()
                        + ")...");
        EventLog.writeEvent(EVENT_POWER_SCREEN_STATE, awake ? 1 : 0);
        // An app may not send SCREEN_ON, though it may cause it.
        long caller = Binder.clearCallingIdentity();
        try {
            mNotifier.accept(awake);
        } finally {
            Binder.restoreCallingIdentity(caller);
        }
        updatePowerState();
    }

    private synchronized void acquire(IBinder lock, int flags, String tag) {
        release(lock);
        WakeLock wakeLock =
                new WakeLock(
                        flags,
                        tag,
                        Binder.getCallingUid(),
                        Binder.getCallingPid(),
                        () -> release(lock));
        try {
            lock.linkToDeath(wakeLock.link(), 0);
        } catch (RemoteException e) {
            throw new IllegalArgumentException("Wake lock is already dead.", e);
        }
        mWakeLocks.put(lock, wakeLock);
        if ((flags & PowerManager.ACQUIRE_CAUSES_WAKEUP) != 0 && isScreen(flags)) setAwake(true);
        updatePowerState();
    }

    private synchronized void release(IBinder lock) {
        WakeLock wakeLock = mWakeLocks.remove(lock);
        if (wakeLock == null) return;
        lock.unlinkToDeath(wakeLock.link(), 0);
        updatePowerState();
    }

    private synchronized void updatePowerState() {
        boolean needed =
                mAwake || mWakeLocks.values().stream().anyMatch(lock -> isPartial(lock.flags()));
        Sysfs.write("/sys/power/state", needed ? "on" : "mem");
    }

    private void shutdownOrRebootInternal(boolean reboot, @Nullable String reason) {
        Permissions.enforce(Manifest.permission.REBOOT);
        if (!mShuttingDown.getAndSet(true)) {
            new ShutdownThread(getContext(), reboot, reason).start();
        }
    }

    /** Asks init to power off at once, with no word to any app. */
    public static void lowLevelShutdown() {
        SystemProperties.set("sys.powerctl", "shutdown");
    }

    /** Asks init to reboot at once. Android's waits for that, and this returns. */
    public static void lowLevelReboot(@Nullable String reason) {
        SystemProperties.set("sys.powerctl", reason == null ? "reboot" : "reboot," + reason);
    }

    private static boolean isPartial(int flags) {
        return levelOf(flags).equals("PARTIAL");
    }

    private static boolean isScreen(int flags) {
        return !isPartial(flags) && !levelOf(flags).equals("PROXIMITY_SCREEN_OFF");
    }

    private static String levelOf(int flags) {
        return switch (flags & PowerManager.WAKE_LOCK_LEVEL_MASK) {
            case PowerManager.PARTIAL_WAKE_LOCK -> "PARTIAL";
            case PowerManager.SCREEN_DIM_WAKE_LOCK -> "SCREEN_DIM";
            case PowerManager.SCREEN_BRIGHT_WAKE_LOCK -> "SCREEN_BRIGHT";
            case PowerManager.PROXIMITY_SCREEN_OFF_WAKE_LOCK -> "PROXIMITY_SCREEN_OFF";
            default -> "FULL";
        };
    }

    private final class BinderService extends ServiceStub implements IPowerManager {
        @Override
        public void acquireWakeLock(IBinder lock, int flags, String tag) {
            Permissions.enforce(Manifest.permission.WAKE_LOCK);
            acquire(lock, flags, tag);
        }

        @Override
        public void releaseWakeLock(IBinder lock) {
            release(lock);
        }

        @Override
        public boolean isInteractive() {
            synchronized (PowerManagerService.this) {
                return mAwake;
            }
        }

        @Override
        public void goToSleep() {
            Permissions.enforce(Manifest.permission.DEVICE_POWER);
            setAwake(false);
        }

        @Override
        public void wakeUp() {
            Permissions.enforce(Manifest.permission.DEVICE_POWER);
            setAwake(true);
        }

        @Override
        public void reboot(@Nullable String reason) {
            shutdownOrRebootInternal(true, reason);
        }

        @Override
        public void shutdown() {
            shutdownOrRebootInternal(false, null);
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            synchronized (PowerManagerService.this) {
                out.println(
                        "POWER MANAGER (dumpsys power)\n\nPower Manager State:\n  mWakefulness="
                                + (mAwake ? "Awake" : "Asleep"));
                out.println("\nWake Locks: size=" + mWakeLocks.size());
                for (WakeLock lock : mWakeLocks.values()) {
                    out.println(
                            "  "
                                    + levelOf(lock.flags())
                                    + "_WAKE_LOCK '"
                                    + lock.tag()
                                    + "' (uid="
                                    + lock.uid()
                                    + ", pid="
                                    + lock.pid()
                                    + ")");
                }
            }
        }
    }
}
