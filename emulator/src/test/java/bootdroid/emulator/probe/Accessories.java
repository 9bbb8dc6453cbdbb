package bootdroid.emulator.probe;

import android.bluetooth.BluetoothA2dp;
import android.bluetooth.BluetoothAdapter;
import android.bluetooth.BluetoothManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.hardware.usb.UsbManager;
import android.media.AudioManager;
import android.media.MediaPlayer;
import android.os.Bundle;
import android.util.Log;

import bootdroid.os.DevicePaths;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Does with audio and cables what a broadcast's action says. The result is the broadcast's. */
public class Accessories extends BroadcastReceiver {
    private static final List<String> ACTIONS =
            List.of(
                    AudioManager.ACTION_HEADSET_PLUG,
                    AudioManager.ACTION_AUDIO_BECOMING_NOISY,
                    UsbManager.ACTION_USB_STATE,
                    BluetoothAdapter.ACTION_STATE_CHANGED,
                    BluetoothA2dp.ACTION_CONNECTION_STATE_CHANGED);

    @Override
    public void onReceive(Context context, Intent intent) {
        if (ACTIONS.contains(intent.getAction())) {
            Map<String, Object> sorted = new TreeMap<>();
            Bundle extras = intent.getExtras() != null ? intent.getExtras() : new Bundle();
            for (String key : extras.keySet()) sorted.put(lastWord(key), extras.get(key));
            Log.i(context.getPackageName(), lastWord(intent.getAction()) + " " + sorted);
            return;
        }
        try {
            setResultData(String.valueOf(run(intent, context.getApplicationContext())));
        } catch (RuntimeException | IOException e) {
            setResultData(e.toString());
        }
    }

    private static Object run(Intent intent, Context app) throws IOException {
        AudioManager audio = app.getSystemService(AudioManager.class);
        BluetoothAdapter bluetooth = app.getSystemService(BluetoothManager.class).getAdapter();
        switch (intent.getAction()) {
            case "listen" -> {
                IntentFilter filter = new IntentFilter();
                ACTIONS.forEach(filter::addAction);
                app.registerReceiver(new Accessories(), filter);
            }
            case "route" -> {
                return "wired=%s a2dp=%s music=%s"
                        .formatted(
                                audio.isWiredHeadsetOn(),
                                audio.isBluetoothA2dpOn(),
                                audio.getDevicesForStream(AudioManager.STREAM_MUSIC));
            }
            case "plug" -> audio.setWiredDeviceConnectionState(4, 1, "", "");
            case "forge" -> app.sendBroadcast(new Intent(intent.getStringExtra("action")));
            case "play", "loop" -> play(app, intent.getAction().equals("loop"));
            case "ptp" -> app.getSystemService(UsbManager.class).setCurrentFunction("ptp");
            case "enable" -> bluetooth.enable();
            case "disable" -> bluetooth.disable();
            case "state" -> {
                return bluetooth.getState();
            }
            default -> throw new IllegalArgumentException(intent.getAction());
        }
        return "done";
    }

    private static void play(Context app, boolean loop) throws IOException {
        File file = new File(app.getFilesDir(), "beep.wav");
        Files.write(file.toPath(), Files.readAllBytes(DevicePaths.resolve("/system/beep.wav")));
        MediaPlayer player = new MediaPlayer();
        player.setOnPreparedListener(MediaPlayer::start);
        player.setOnCompletionListener(
                done -> {
                    String thread = Thread.currentThread().getName();
                    Log.i("Player", "completed at " + done.getCurrentPosition() + " on " + thread);
                    done.release();
                });
        player.setOnErrorListener((failed, what, extra) -> Log.i("Player", "error " + what) > 0);
        player.setDataSource(file.getPath());
        player.setLooping(loop);
        player.prepareAsync();
    }

    private static String lastWord(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
