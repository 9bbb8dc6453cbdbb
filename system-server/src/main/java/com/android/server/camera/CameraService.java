package com.android.server.camera;

import android.content.Context;
import android.hardware.ICameraService;

import com.android.server.NativeServiceLink;
import com.android.server.SystemService;

import bootdroid.debug.DumpBinder;

/**
 * system_server's part in the cameras: it tells the camera service in mediaserver whose they are.
 */
public class CameraService extends SystemService {
    private final NativeServiceLink<ICameraService> mCameras =
            new NativeServiceLink<>(
                    ICameraService.NAME, ICameraService.class, cameras -> cameras.notifyUser(0));

    public CameraService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        mCameras.start();
        DumpBinder.publish(
                "media.camera.proxy",
                (out, args) -> out.println("user=0 connected=" + mCameras.isConnected()));
    }
}
