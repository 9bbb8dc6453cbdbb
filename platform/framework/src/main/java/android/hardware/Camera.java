package android.hardware;

import android.os.Binder;
import android.os.IBinder;

import bootdroid.binder.Required;

/** The right to a camera, which one client has at a time. Needs CAMERA. */
public class Camera {
    private final ICameraService mService = service();
    private final IBinder mToken = new Binder();

    private Camera() {}

    public static int getNumberOfCameras() {
        return service().getNumberOfCameras();
    }

    public static Camera open() {
        return open(0);
    }

    public static Camera open(int cameraId) {
        Camera camera = new Camera();
        if (!camera.mService.connect(camera.mToken, cameraId)) {
            throw new RuntimeException("Fail to connect to camera service");
        }
        return camera;
    }

    public final void release() {
        mService.disconnect(mToken);
    }

    private static ICameraService service() {
        return Required.service(ICameraService.NAME, ICameraService.class);
    }
}
