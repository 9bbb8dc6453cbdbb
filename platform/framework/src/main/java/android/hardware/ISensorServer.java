package android.hardware;

import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.Mirrors;
import bootdroid.binder.Oneway;

import java.util.List;

/** The service {@code sensorservice}. */
@Mirrors("frameworks/native/include/gui/ISensorServer.h")
public interface ISensorServer extends IInterface {
    /** An app's end. Android sends events over a socket. */
    interface IListener extends IInterface {
        @Oneway
        void onSensorEvent(float[] values, long timestamp) throws RemoteException;
    }

    List<Sensor> getSensorList();

    /** The listener gets the present value at once. */
    void enable(int type, IListener listener);

    void disable(IListener listener);

    void inject(int type, float[] values);
}
