package android.os;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/** The service {@code power}. */
@Differs("each call has only the arguments that are used here")
public interface IPowerManager extends IInterface {
    /** {@code lock} is any object of the caller's, whose death releases the lock. */
    void acquireWakeLock(IBinder lock, int flags, String tag);

    void releaseWakeLock(IBinder lock);

    boolean isInteractive();

    void goToSleep();

    void wakeUp();

    void reboot(@Nullable String reason);

    void shutdown();
}
