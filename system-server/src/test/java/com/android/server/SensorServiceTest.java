package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.hardware.ISensorServer;
import android.hardware.Sensor;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From a sensor's file to the apps that listen. */
class SensorServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final MortalBinder mApp = new MortalBinder();
    private final ISensorServer.IListener mListener = mock(ISensorServer.IListener.class);
    private ISensorServer mSensors;

    @BeforeEach
    void listenToLight() {
        SensorService.instantiate();
        mSensors = mSystem.service("sensorservice", ISensorServer.class);
        when(mListener.asBinder()).thenReturn(mApp);
        mSensors.enable(Sensor.TYPE_LIGHT, mListener);
    }

    @Test
    void aListenerGetsThePresentValueAtOnceAndThenEachChange() throws Exception {
        verify(mListener).onSensorEvent(eq(new float[] {300}), anyLong());

        mSystem.write("/sys/class/sensors/light/value", "7.5\r\n");

        verify(mListener, timeout(60_000)).onSensorEvent(eq(new float[] {7.5f}), anyLong());
    }

    @Test
    void anInjectedValueReachesOnlyThatSensorsListeners() throws Exception {
        mSensors.inject(Sensor.TYPE_LIGHT, new float[] {42});
        mSensors.inject(Sensor.TYPE_PROXIMITY, new float[] {1});

        verify(mListener).onSensorEvent(eq(new float[] {42}), anyLong());
        verify(mListener, never()).onSensorEvent(eq(new float[] {1}), anyLong());
    }

    @Test
    void injectionNeedsAPermissionAndASensor() {
        mSystem.assertNeeds(
                "LOCATION_HARDWARE", () -> mSensors.inject(Sensor.TYPE_LIGHT, new float[1]));
        assertThatThrownBy(() -> mSensors.inject(99, new float[1]))
                .hasMessageContaining("no sensor of type 99");
    }

    @Test
    void aConnectionEndsWithItsApp() throws Exception {
        assertThat(mSystem.dumpsys("sensorservice")).contains("1 active connections");

        mApp.die();

        assertThat(mSystem.dumpsys("sensorservice")).contains("0 active connections");
    }
}
