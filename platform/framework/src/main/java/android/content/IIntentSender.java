package android.content;

import android.os.IInterface;

import bootdroid.Differs;

/**
 * The activity manager's end of a PendingIntent. Whoever holds it may send the intent as its
 * creator.
 */
@Differs("nothing can be filled in, and there is no callback")
public interface IIntentSender extends IInterface {
    /** Returns false if it has been cancelled. */
    boolean send();

    void cancel();

    String getCreatorPackage();
}
