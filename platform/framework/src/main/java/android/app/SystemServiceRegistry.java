package android.app;

import android.app.usage.UsageStatsManager;
import android.bluetooth.BluetoothManager;
import android.content.Context;
import android.hardware.SensorManager;
import android.hardware.camera2.CameraManager;
import android.hardware.display.DisplayManager;
import android.hardware.input.InputManager;
import android.hardware.usb.IUsbManager;
import android.hardware.usb.UsbManager;
import android.media.AudioManager;
import android.net.ConnectivityManager;
import android.os.BatteryManager;
import android.os.DropBoxManager;
import android.os.PowerManager;
import android.os.UserManager;
import android.view.LayoutInflater;
import android.view.WindowManager;

import bootdroid.Differs;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.function.Function;

/**
 * The table behind {@link Context#getSystemService}: for each name, the class that wraps a
 * service's Binder interface.
 */
@Differs("package-private in 6.0.1, where Context does not use it")
public final class SystemServiceRegistry {
    private record Entry(String name, Class<?> type, Function<Context, ?> factory) {}

    private static final List<Entry> ENTRIES =
            List.of(
                    new Entry(
                            Context.ACTIVITY_SERVICE, ActivityManager.class, ActivityManager::new),
                    new Entry(
                            Context.ALARM_SERVICE,
                            AlarmManager.class,
                            context -> new AlarmManager()),
                    new Entry(Context.AUDIO_SERVICE, AudioManager.class, AudioManager::new),
                    new Entry(
                            Context.BATTERY_SERVICE,
                            BatteryManager.class,
                            context -> new BatteryManager()),
                    new Entry(
                            Context.BLUETOOTH_SERVICE,
                            BluetoothManager.class,
                            BluetoothManager::new),
                    new Entry(Context.CAMERA_SERVICE, CameraManager.class, CameraManager::new),
                    new Entry(
                            Context.CONNECTIVITY_SERVICE,
                            ConnectivityManager.class,
                            context -> new ConnectivityManager()),
                    new Entry(Context.DISPLAY_SERVICE, DisplayManager.class, DisplayManager::new),
                    new Entry(
                            Context.DROPBOX_SERVICE,
                            DropBoxManager.class,
                            context -> new DropBoxManager()),
                    new Entry(
                            Context.INPUT_SERVICE,
                            InputManager.class,
                            context -> InputManager.getInstance()),
                    new Entry(
                            Context.LAYOUT_INFLATER_SERVICE,
                            LayoutInflater.class,
                            LayoutInflater::from),
                    new Entry(
                            Context.NOTIFICATION_SERVICE,
                            NotificationManager.class,
                            NotificationManager::new),
                    new Entry(
                            Context.POWER_SERVICE,
                            PowerManager.class,
                            context -> new PowerManager()),
                    new Entry(
                            Context.SENSOR_SERVICE,
                            SensorManager.class,
                            context -> new SensorManager()),
                    new Entry(
                            Context.STATUS_BAR_SERVICE,
                            StatusBarManager.class,
                            StatusBarManager::new),
                    new Entry(
                            Context.UI_MODE_SERVICE,
                            UiModeManager.class,
                            context -> new UiModeManager()),
                    new Entry(
                            Context.USAGE_STATS_SERVICE,
                            UsageStatsManager.class,
                            context -> new UsageStatsManager()),
                    new Entry(
                            Context.USB_SERVICE,
                            UsbManager.class,
                            context ->
                                    new UsbManager(
                                            context,
                                            Required.service(
                                                    Context.USB_SERVICE, IUsbManager.class))),
                    new Entry(
                            Context.USER_SERVICE, UserManager.class, context -> new UserManager()),
                    new Entry(
                            Context.WINDOW_SERVICE,
                            WindowManager.class,
                            context ->
                                    (WindowManager)
                                            () -> new DisplayManager(context).getDisplays()[0]));

    private SystemServiceRegistry() {}

    /** Returns the empty string for a class that is no service's. */
    public static String getSystemServiceName(Class<?> serviceClass) {
        for (Entry entry : ENTRIES) {
            if (entry.type() == serviceClass) return entry.name();
        }
        return "";
    }

    static @Nullable Object create(String name, Context context) {
        for (Entry entry : ENTRIES) {
            if (entry.name().equals(name)) return entry.factory().apply(context);
        }
        return null;
    }
}
