package android.hardware.camera2;

import android.content.Context;
import android.hardware.Camera;

import java.util.stream.IntStream;

/** Lists the cameras. {@link Camera} opens one. */
public final class CameraManager {
    public CameraManager(Context context) {}

    public String[] getCameraIdList() {
        return IntStream.range(0, Camera.getNumberOfCameras())
                .mapToObj(Integer::toString)
                .toArray(String[]::new);
    }
}
