package android.os;

import com.android.internal.os.IResultReceiver;

import bootdroid.binder.AidlStub;
import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

/**
 * A callback that can be put in an Intent. Whoever gets a copy can send results to the original.
 */
public class ResultReceiver implements Parcelable {
    public static final Creator<ResultReceiver> CREATOR =
            Parcelables.creator(ResultReceiver.class, in -> new ResultReceiver(in));

    private final boolean mLocal;
    private final @Nullable Handler mHandler;

    /** In a copy, the way to the original. The original makes it when it is first written. */
    private @Nullable IResultReceiver mReceiver;

    /** Results arrive on the handler's thread, or without one on whichever thread brings them. */
    public ResultReceiver(@Nullable Handler handler) {
        mLocal = true;
        mHandler = handler;
    }

    ResultReceiver(Parcel in) {
        mLocal = false;
        mHandler = null;
        mReceiver = AidlStub.read(in, IResultReceiver.class);
    }

    public void send(int resultCode, @Nullable Bundle resultData) {
        if (mLocal) {
            deliver(resultCode, resultData);
        } else if (mReceiver != null) {
            try {
                mReceiver.send(resultCode, resultData);
            } catch (RemoteException e) {
                // No one is left to want the result.
            }
        }
    }

    /** Override this to receive results. */
    protected void onReceiveResult(int resultCode, @Nullable Bundle resultData) {}

    @Override
    public synchronized void writeToParcel(Parcel out, int flags) {
        if (mReceiver == null) mReceiver = new MyResultReceiver();
        out.writeStrongInterface(mReceiver);
    }

    private void deliver(int resultCode, @Nullable Bundle resultData) {
        if (mHandler == null) {
            onReceiveResult(resultCode, resultData);
        } else {
            mHandler.post(() -> onReceiveResult(resultCode, resultData));
        }
    }

    private final class MyResultReceiver extends AidlStub implements IResultReceiver {
        @Override
        public void send(int resultCode, @Nullable Bundle resultData) {
            deliver(resultCode, resultData);
        }
    }
}
