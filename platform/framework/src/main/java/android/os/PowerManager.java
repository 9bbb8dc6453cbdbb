package android.os;

import android.content.Context;

import bootdroid.Differs;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** Keeps the device awake, puts it to sleep, and reboots it. */
public final class PowerManager {
    public static final int PARTIAL_WAKE_LOCK = 1;
    public static final int SCREEN_DIM_WAKE_LOCK = 6;
    public static final int SCREEN_BRIGHT_WAKE_LOCK = 0xa;
    public static final int FULL_WAKE_LOCK = 0x1a;
    public static final int PROXIMITY_SCREEN_OFF_WAKE_LOCK = 0x20;
    public static final int WAKE_LOCK_LEVEL_MASK = 0xffff;
    public static final int ACQUIRE_CAUSES_WAKEUP = 0x10000000;
    public static final int ON_AFTER_RELEASE = 0x20000000;
    public static final int RELEASE_FLAG_WAIT_FOR_NO_PROXIMITY = 1;

    private final IPowerManager mService =
            Required.service(Context.POWER_SERVICE, IPowerManager.class);

    @Differs("finds its service itself")
    public PowerManager() {}

    public WakeLock newWakeLock(int levelAndFlags, String tag) {
        int level = levelAndFlags & WAKE_LOCK_LEVEL_MASK;
        if (!isWakeLockLevelSupported(level) && level != PROXIMITY_SCREEN_OFF_WAKE_LOCK) {
            throw new IllegalArgumentException("Must specify a valid wake lock level.");
        }
        if (tag == null) throw new IllegalArgumentException("The tag must not be null.");
        return new WakeLock(levelAndFlags, tag);
    }

    /** No proximity sensor turns the screen off here, so a lock of that level does nothing. */
    public boolean isWakeLockLevelSupported(int level) {
        return level == PARTIAL_WAKE_LOCK
                || level == SCREEN_DIM_WAKE_LOCK
                || level == SCREEN_BRIGHT_WAKE_LOCK
                || level == FULL_WAKE_LOCK;
    }

    public boolean isInteractive() {
        return mService.isInteractive();
    }

    public boolean isScreenOn() {
        return isInteractive();
    }

    public void goToSleep(long time) {
        mService.goToSleep();
    }

    public void wakeUp(long time) {
        mService.wakeUp();
    }

    public void reboot(@Nullable String reason) {
        mService.reboot(reason);
    }

    public void shutdown(boolean confirm, boolean wait) {
        mService.shutdown();
    }

    /** Held from the first acquire until as many releases, or until the process dies. */
    public final class WakeLock {
        private final IBinder mToken = new Binder();
        private final int mFlags;
        private final String mTag;
        private boolean mRefCounted = true;
        private int mCount;
        private boolean mHeld;
        private final Runnable mReleaser = this::release;

        /** Made by the first acquire that has a timeout. */
        private @Nullable Handler mHandler;

        private WakeLock(int flags, String tag) {
            mFlags = flags;
            mTag = tag;
        }

        /** Without counting, one release undoes every acquire. */
        public synchronized void setReferenceCounted(boolean value) {
            mRefCounted = value;
        }

        public synchronized void acquire() {
            if (!mRefCounted || mCount == 0) {
                cancelTimeouts();
                mService.acquireWakeLock(mToken, mFlags, mTag);
                mHeld = true;
            }
            if (mRefCounted) mCount++;
        }

        /** The main thread makes the matching release, after {@code timeout} milliseconds. */
        public synchronized void acquire(long timeout) {
            if (mHandler == null) mHandler = new Handler(Looper.getMainLooper());
            acquire();
            mHandler.postDelayed(mReleaser, timeout);
        }

        public void release() {
            release(0);
        }

        /** The only flag is about the proximity sensor, and so has no effect. */
        public synchronized void release(int flags) {
            if (mRefCounted && mCount == 0) {
                throw new RuntimeException("WakeLock under-locked " + mTag);
            }
            if (mRefCounted && --mCount > 0) return;
            cancelTimeouts();
            if (mHeld) mService.releaseWakeLock(mToken);
            mHeld = false;
        }

        public synchronized boolean isHeld() {
            return mHeld;
        }

        /** Has no effect: a device here keeps no battery statistics to charge anyone in. */
        public void setWorkSource(@Nullable WorkSource ws) {}

        @Override
        public synchronized String toString() {
            return "WakeLock{"
                    + Integer.toHexString(System.identityHashCode(this))
                    + " held="
                    + mHeld
                    + ", refCount="
                    + mCount
                    + "}";
        }

        private void cancelTimeouts() {
            if (mHandler != null) mHandler.removeCallbacks(mReleaser);
        }
    }
}
