package com.android.server;

import static android.bluetooth.BluetoothProfile.A2DP;
import static android.bluetooth.BluetoothProfile.STATE_CONNECTED;
import static android.bluetooth.BluetoothProfile.STATE_DISCONNECTED;
import static android.provider.Settings.Global.BLUETOOTH_ON;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import android.bluetooth.BluetoothAdapter;
import android.bluetooth.BluetoothDevice;
import android.bluetooth.BluetoothProfile;
import android.bluetooth.IBluetoothManager;
import android.content.ContentResolver;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.IContentProvider;
import android.content.Intent;
import android.os.Bundle;
import android.os.RemoteException;

import com.android.server.audio.AudioService;

import bootdroid.os.DevicePaths;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.nio.file.Files;

class BluetoothServiceTest {
    private static final String RADIO = "/sys/class/bluetooth/hci0/";
    private static final String SPEAKER = "00:11:22:AA:BB:CC";

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final IContentProvider mSettings = mock(IContentProvider.class);

    /** The setting, as the provider is given it and gives it back. */
    private Bundle mSetting = new Bundle();

    private IBluetoothManager mBluetooth;

    @BeforeEach
    void start() throws RemoteException {
        when(mSettings.call(eq("GET_global"), eq(BLUETOOTH_ON), any())).then(call -> mSetting);
        when(mSettings.call(eq("PUT_global"), eq(BLUETOOTH_ON), any()))
                .then(call -> mSetting = call.getArgument(2));
        new AudioService(mSystem.context).onStart();
        boot();
    }

    @Test
    void eachStepIsBroadcastOnce() throws Exception {
        mBluetooth.enable();
        mBluetooth.enable();
        assertThat(mSystem.dumpsys("bluetooth_manager")).contains("enabled: true");
        mBluetooth.disable(true);
        mBluetooth.disable(true);

        int previous = BluetoothAdapter.STATE_OFF;
        for (int state : new int[] {11, 12, 13, 10}) {
            Intent intent = mSystem.context.nextBroadcast().intent();
            assertThat(intent.getIntExtra(BluetoothAdapter.EXTRA_PREVIOUS_STATE, 0))
                    .isEqualTo(previous);
            assertThat(intent.getIntExtra(BluetoothAdapter.EXTRA_STATE, 0)).isEqualTo(state);
            assertThat(intent.getFlags()).isZero();
            previous = state;
        }
        assertThat(mSystem.context.actionsSent()).isEmpty();
    }

    @Test
    void aBootRestoresWhatWasSavedAndStartsNoAppForIt() throws Exception {
        mBluetooth.enable();
        mBluetooth.disable(false);
        mSystem.context.actionsSent();

        boot();
        assertThat(mBluetooth.isEnabled()).isTrue();
        assertThat(mSystem.context.nextBroadcast().intent().getFlags())
                .isEqualTo(Intent.FLAG_RECEIVER_REGISTERED_ONLY);

        mBluetooth.disable(true);
        boot();
        assertThat(mBluetooth.isEnabled()).isFalse();
    }

    @Test
    void aLoudspeakerInRangeIsConnectedWhileTheRadioIsOn() throws Exception {
        mBluetooth.enable();
        mSystem.context.actionsSent();
        mSystem.write(RADIO + "a2dp", "kitchen");
        mSystem.awaitLog("holds 'kitchen', not none or an address");

        mSystem.write(RADIO + "a2dp", SPEAKER);
        Intent intent = mSystem.context.nextBroadcast().intent();
        assertThat(intent.getIntExtra(BluetoothProfile.EXTRA_STATE, 0)).isEqualTo(STATE_CONNECTED);
        assertThat(intent.<BluetoothDevice>getParcelableExtra(BluetoothDevice.EXTRA_DEVICE))
                .hasToString(SPEAKER);
        assertThat(mSystem.dumpsys("audio")).contains("Connected devices: [bt_a2dp]");

        mBluetooth.disable(true);
        assertThat(mBluetooth.getProfileConnectionState(A2DP)).isEqualTo(STATE_DISCONNECTED);
        assertThat(mSystem.dumpsys("audio")).contains("Connected devices: []");

        mBluetooth.enable();
        assertThat(mBluetooth.getProfileConnectionState(A2DP)).isEqualTo(STATE_CONNECTED);
    }

    @Test
    void withoutARadioTheBootGoesOnAndBluetoothStaysOff() throws Exception {
        assertThat(mBluetooth.getAddress()).isEqualTo(mSystem.read(RADIO + "address"));
        Files.delete(DevicePaths.resolve(RADIO + "address"));
        mSetting.putString("value", "1");

        boot();

        mSystem.awaitLog("The radio does not answer: cannot read " + RADIO + "address");
        assertThat(mBluetooth.enable()).isFalse();
        assertThat(mBluetooth.getState()).isEqualTo(BluetoothAdapter.STATE_OFF);
    }

    @Test
    void eachCallNeedsItsPermission() {
        mSystem.assertNeeds("BLUETOOTH_ADMIN", mBluetooth::enable);
        mSystem.assertNeeds("BLUETOOTH_ADMIN", () -> mBluetooth.disable(true));
        mSystem.assertNeeds("BLUETOOTH", mBluetooth::isEnabled);
        mSystem.assertNeeds("BLUETOOTH", mBluetooth::getAddress);
        mSystem.assertNeeds("BLUETOOTH", () -> mBluetooth.getProfileConnectionState(A2DP));
    }

    private void boot() {
        Context context =
                new ContextWrapper(mSystem.context) {
                    @Override
                    public ContentResolver getContentResolver() {
                        return new ContentResolver(authority -> mSettings);
                    }

                    @Override
                    public void sendBroadcast(Intent intent, String receiverPermission) {
                        assertThat(receiverPermission).isEqualTo("android.permission.BLUETOOTH");
                        mSystem.context.sendBroadcast(intent);
                    }
                };
        BluetoothService service = new BluetoothService(context);
        service.onStart();
        service.onBootPhase(SystemService.PHASE_SYSTEM_SERVICES_READY);
        mBluetooth = mSystem.service("bluetooth_manager", IBluetoothManager.class);
    }
}
