package android.os;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** The service {@code power}. */
@Differs("each call has only the arguments that are used here")
public interface IPowerManager extends IInterface {
    /** {@code lock} is any object of the caller's, whose death releases the lock. */
    @Code(1)
    void acquireWakeLock(IBinder lock, int flags, String tag);

    @Code(3)
    void releaseWakeLock(IBinder lock);

    @Code(12)
    boolean isInteractive();

    @Code(10)
    void goToSleep();

    @Code(9)
    void wakeUp();

    @Code(16)
    void reboot(@Nullable String reason);

    @Code(17)
    void shutdown();
}
