package com.android.server;

import static android.bluetooth.BluetoothAdapter.STATE_OFF;
import static android.bluetooth.BluetoothAdapter.STATE_ON;
import static android.bluetooth.BluetoothAdapter.STATE_TURNING_OFF;
import static android.bluetooth.BluetoothAdapter.STATE_TURNING_ON;
import static android.bluetooth.BluetoothProfile.STATE_CONNECTED;
import static android.bluetooth.BluetoothProfile.STATE_DISCONNECTED;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.bluetooth.BluetoothA2dp;
import android.bluetooth.BluetoothAdapter;
import android.bluetooth.BluetoothDevice;
import android.bluetooth.BluetoothProfile;
import android.bluetooth.IBluetoothManager;
import android.content.Context;
import android.content.Intent;
import android.media.AudioManager;
import android.provider.Settings;
import android.util.Slog;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;
import bootdroid.hardware.Sysfs;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * The service {@code bluetooth_manager}: turns the radio on and off, and remembers which. The radio
 * is {@code /sys/class/bluetooth/hci0}, where {@code a2dp} has the address of a loudspeaker in
 * range, or {@code none}. A radio that is on connects to it.
 *
 * <p>6.0.1 binds to the Bluetooth app, which has the stack and takes seconds to start. There is no
 * such app here, so a change is complete when its call returns.
 */
@Differs("does the Bluetooth app's work too")
final class BluetoothManagerService extends ServiceStub implements IBluetoothManager {
    private static final String TAG = "BluetoothManagerService";
    private static final String DIRECTORY = "/sys/class/bluetooth/hci0";
    private static final String ADDRESS = "([0-9A-F]{2}:){5}[0-9A-F]{2}";
    private static final String AN_ADDRESS = "an address in capitals, such as 00:11:22:AA:BB:CC";

    private final Context mContext;

    // Guarded by this.
    private int mState = STATE_OFF;
    private @Nullable BluetoothDevice mA2dpDevice;
    private boolean mFollowing;
    private int mBroadcastFlags;

    BluetoothManagerService(Context context) {
        mContext = context;
    }

    synchronized void handleOnBootPhase() {
        if (Settings.Global.getInt(mContext.getContentResolver(), Settings.Global.BLUETOOTH_ON, 0)
                == 0) {
            return;
        }
        mBroadcastFlags = Intent.FLAG_RECEIVER_REGISTERED_ONLY; // No app can be started yet.
        handleEnable();
        mBroadcastFlags = 0;
    }

    @Override
    public synchronized boolean enable() {
        Permissions.enforce(Manifest.permission.BLUETOOTH_ADMIN);
        long caller = clearCallingIdentity();
        try {
            if (!handleEnable()) return false;
            persistBluetoothSetting(1);
            return true;
        } finally {
            restoreCallingIdentity(caller);
        }
    }

    @Override
    public synchronized boolean disable(boolean persist) {
        Permissions.enforce(Manifest.permission.BLUETOOTH_ADMIN);
        long caller = clearCallingIdentity();
        try {
            if (persist) persistBluetoothSetting(0);
            handleDisable();
            return true;
        } finally {
            restoreCallingIdentity(caller);
        }
    }

    @Override
    public boolean isEnabled() {
        return getState() == STATE_ON;
    }

    @Override
    public synchronized int getState() {
        Permissions.enforce(Manifest.permission.BLUETOOTH);
        return mState;
    }

    @Override
    public String getAddress() {
        Permissions.enforce(Manifest.permission.BLUETOOTH);
        return readAddress();
    }

    @Override
    public synchronized int getProfileConnectionState(int profile) {
        Permissions.enforce(Manifest.permission.BLUETOOTH);
        boolean connected = profile == BluetoothProfile.A2DP && mA2dpDevice != null;
        return connected ? STATE_CONNECTED : STATE_DISCONNECTED;
    }

    @Override
    protected synchronized void dump(PrintWriter out, List<String> args) {
        out.println(
                "Bluetooth Status\n  enabled: " + (mState == STATE_ON) + "\n  state: " + mState);
        out.println("  A2DP device: " + Objects.toString(mA2dpDevice, "none"));
    }

    private void persistBluetoothSetting(int value) {
        Settings.Global.putInt(mContext.getContentResolver(), Settings.Global.BLUETOOTH_ON, value);
    }

    private boolean handleEnable() {
        if (mState == STATE_ON) return true;
        if (readAddress().isEmpty()) return false;
        bluetoothStateChangeHandler(STATE_TURNING_ON);
        bluetoothStateChangeHandler(STATE_ON);
        if (mFollowing) {
            scan();
        } else {
            mFollowing = true;
            Sysfs.follow(DIRECTORY, this::scan);
        }
        return true;
    }

    private void handleDisable() {
        if (mState == STATE_OFF) return;
        bluetoothStateChangeHandler(STATE_TURNING_OFF);
        setA2dpDevice(null);
        bluetoothStateChangeHandler(STATE_OFF);
    }

    private void bluetoothStateChangeHandler(int newState) {
        Intent intent =
                new Intent(BluetoothAdapter.ACTION_STATE_CHANGED)
                        .putExtra(BluetoothAdapter.EXTRA_PREVIOUS_STATE, mState)
                        .putExtra(BluetoothAdapter.EXTRA_STATE, newState);
        mState = newState;
        broadcast(intent);
    }

    /** Returns the empty string if there is no radio. */
    private static String readAddress() {
        try {
            return Sysfs.read(DIRECTORY + "/address", ADDRESS, AN_ADDRESS);
        } catch (IllegalStateException | UncheckedIOException e) {
            Slog.e(TAG, "The radio does not answer: " + e.getMessage());
            return "";
        }
    }

    private synchronized void scan() {
        if (mState != STATE_ON) return;
        try {
            String found =
                    Sysfs.read(DIRECTORY + "/a2dp", "none|" + ADDRESS, "none or " + AN_ADDRESS);
            setA2dpDevice(found.equals("none") ? null : new BluetoothDevice(found));
        } catch (IllegalStateException | UncheckedIOException e) {
            Slog.w(TAG, String.valueOf(e.getMessage()));
        }
    }

    private void setA2dpDevice(@Nullable BluetoothDevice device) {
        if (Objects.equals(device, mA2dpDevice)) return;
        if (mA2dpDevice != null) reportA2dp(mA2dpDevice, STATE_CONNECTED, STATE_DISCONNECTED);
        if (device != null) reportA2dp(device, STATE_DISCONNECTED, STATE_CONNECTED);
        mA2dpDevice = device;
    }

    private void reportA2dp(BluetoothDevice device, int previous, int state) {
        AudioManager audio = (AudioManager) mContext.getSystemService(Context.AUDIO_SERVICE);
        requireNonNull(audio)
                .setBluetoothA2dpDeviceConnectionState(device, state, BluetoothProfile.A2DP);
        broadcast(
                new Intent(BluetoothA2dp.ACTION_CONNECTION_STATE_CHANGED)
                        .putExtra(BluetoothDevice.EXTRA_DEVICE, device)
                        .putExtra(BluetoothProfile.EXTRA_PREVIOUS_STATE, previous)
                        .putExtra(BluetoothProfile.EXTRA_STATE, state));
    }

    private void broadcast(Intent intent) {
        mContext.sendBroadcast(intent.addFlags(mBroadcastFlags), Manifest.permission.BLUETOOTH);
    }
}
