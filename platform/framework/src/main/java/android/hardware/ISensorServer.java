package android.hardware;

import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Mirrors;
import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

import java.util.List;

/** The service {@code sensorservice}. */
@Mirrors("frameworks/native/include/gui/ISensorServer.h")
public interface ISensorServer extends IInterface {
    /** An app's end. Android sends events over a socket. */
    interface IListener extends IInterface {
        @Oneway
        @Code(Code.OURS + 1)
        void onSensorEvent(float[] values, long timestamp) throws RemoteException;
    }

    @Code(1)
    List<Sensor> getSensorList();

    /** The listener gets the present value at once. */
    @Code(Code.OURS + 1)
    void enable(int type, IListener listener);

    @Code(Code.OURS + 2)
    void disable(IListener listener);

    @Code(Code.OURS + 3)
    void inject(int type, float[] values);
}
