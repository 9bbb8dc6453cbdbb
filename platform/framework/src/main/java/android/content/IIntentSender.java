package android.content;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/**
 * The activity manager's end of a PendingIntent. Whoever holds it may send the intent as its
 * creator.
 */
@Differs("it also answers what 6.0.1 asks the activity manager")
public interface IIntentSender extends IInterface {
    /** Returns false if it has been cancelled. */
    @Code(1)
    boolean send();

    @Code(Code.OURS + 1)
    void cancel();

    @Code(Code.OURS + 2)
    String getCreatorPackage();

    /**
     * 6.0.1's send. {@code finishedReceiver} hears when it is over, which for a broadcast takes a
     * while.
     */
    @Code(Code.OURS + 3)
    default boolean sendFilledIn(
            int code,
            @Nullable Intent fillIn,
            @Nullable IIntentReceiver finishedReceiver,
            @Nullable String requiredPermission) {
        return send();
    }

    @Code(Code.OURS + 4)
    default int getCreatorUid() {
        return -1;
    }
}
