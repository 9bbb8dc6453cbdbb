package android.hardware;

import android.os.IBinder;
import android.os.IInterface;

import bootdroid.Differs;

/** The service {@code media.camera}, in mediaserver. */
@Differs("there are no pictures, so a connection is only a token")
public interface ICameraService extends IInterface {
    String NAME = "media.camera";

    int getNumberOfCameras();

    /**
     * Returns false if another client has the camera. The death of {@code client} disconnects it.
     */
    boolean connect(IBinder client, int cameraId);

    void disconnect(IBinder client);

    /** system_server's word of which user may use the cameras. Until then, none may. */
    void notifyUser(int userId);
}
