package com.android.server.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import android.hardware.ICameraService;
import android.os.Binder;
import android.os.ServiceManager;

import com.android.server.FgThread;
import com.android.server.SystemProcess;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** system_server's one word to the camera service in mediaserver. */
class CameraServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void mediaserverIsToldWhoseTheCamerasAre() throws Exception {
        ICameraService cameras = mock(ICameraService.class);
        Binder object = new Binder();
        object.attachInterface(cameras, ICameraService.class.getName());
        ServiceManager.addService(ICameraService.NAME, object);

        mSystem.start(CameraService.class);
        SystemProcess.drain(FgThread.getHandler());

        verify(cameras).notifyUser(0);
        assertThat(mSystem.dumpsys("media.camera.proxy")).contains("connected=true");
    }
}
