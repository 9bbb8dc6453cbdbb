package android.os;

import android.content.Context;

import bootdroid.Differs;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

/** Keeps the device awake, puts it to sleep, and reboots it. */
public final class PowerManager {
    public static final int PARTIAL_WAKE_LOCK = 1;
    public static final int FULL_WAKE_LOCK = 0x1a;
    public static final int ACQUIRE_CAUSES_WAKEUP = 0x10000000;

    private final IPowerManager mService =
            Required.service(Context.POWER_SERVICE, IPowerManager.class);

    @Differs("finds its service itself")
    public PowerManager() {}

    public WakeLock newWakeLock(int levelAndFlags, String tag) {
        return new WakeLock(levelAndFlags, tag);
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

        private WakeLock(int flags, String tag) {
            mFlags = flags;
            mTag = tag;
        }

        public synchronized void setReferenceCounted(boolean value) {
            mRefCounted = value;
        }

        public synchronized void acquire() {
            if (mCount == 0) mService.acquireWakeLock(mToken, mFlags, mTag);
            mCount = mRefCounted ? mCount + 1 : 1;
        }

        public synchronized void release() {
            if (mCount == 0 && mRefCounted) {
                throw new RuntimeException("WakeLock under-locked " + mTag);
            }
            if (mCount > 0 && --mCount == 0) mService.releaseWakeLock(mToken);
        }

        public synchronized boolean isHeld() {
            return mCount > 0;
        }
    }
}
