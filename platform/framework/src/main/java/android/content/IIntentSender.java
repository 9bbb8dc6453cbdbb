package android.content;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

/**
 * The activity manager's end of a PendingIntent. Whoever holds it may send the intent as its
 * creator.
 */
@Differs("nothing can be filled in, and there is no callback")
public interface IIntentSender extends IInterface {
    /** Returns false if it has been cancelled. */
    @Code(1)
    boolean send();

    @Code(Code.OURS + 1)
    void cancel();

    @Code(Code.OURS + 2)
    String getCreatorPackage();
}
