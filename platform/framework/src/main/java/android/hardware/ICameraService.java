package android.hardware;

import android.os.IBinder;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

/** The service {@code media.camera}, in mediaserver. */
@Differs("there are no pictures, so a connection is only a token")
public interface ICameraService extends IInterface {
    String NAME = "media.camera";

    @Code(1)
    int getNumberOfCameras();

    /**
     * Returns false if another client has the camera. The death of {@code client} disconnects it.
     */
    @Code(3)
    boolean connect(IBinder client, int cameraId);

    @Code(Code.OURS + 1)
    void disconnect(IBinder client);

    /** system_server's word of which user may use the cameras. Until then, none may. */
    @Code(Code.OURS + 2)
    void notifyUser(int userId);
}
