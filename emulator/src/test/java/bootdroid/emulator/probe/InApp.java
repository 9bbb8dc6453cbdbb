package bootdroid.emulator.probe;

import static android.system.OsConstants.SIGKILL;

import android.app.AlarmManager;
import android.app.Notification;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.app.StatusBarManager;
import android.app.UiModeManager;
import android.app.usage.UsageStats;
import android.app.usage.UsageStatsManager;
import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ServiceConnection;
import android.database.Cursor;
import android.hardware.Camera;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorEventListener;
import android.hardware.SensorManager;
import android.hardware.input.InputManager;
import android.media.AudioManager;
import android.net.ConnectivityManager;
import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.net.Uri;
import android.os.BatteryManager;
import android.os.Binder;
import android.os.DropBoxManager;
import android.os.Handler;
import android.os.IBinder;
import android.os.Message;
import android.os.Messenger;
import android.os.PowerManager;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.UserManager;
import android.system.ErrnoException;
import android.system.Os;
import android.ui.ISurfaceComposer;
import android.util.Log;
import android.view.Display;
import android.view.IWindowManager;
import android.view.KeyEvent;
import android.view.WindowManager;
import android.widget.Toast;

import bootdroid.binder.Required;
import bootdroid.os.DevicePaths;
import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs, in an app's process, the method that a broadcast's action names. The result, or what was
 * thrown, is the broadcast's.
 */
public class InApp extends BroadcastReceiver {
    private static final Uri NOTES = Uri.parse("content://test.notes");
    private static final List<Object> HELD = new ArrayList<>();

    private static final ServiceConnection CONNECTION =
            new ServiceConnection() {
                @Override
                public void onServiceConnected(ComponentName name, IBinder service) {
                    Log.i("Client", "connected " + service.pingBinder());
                }

                @Override
                public void onServiceDisconnected(ComponentName name) {
                    Log.i("Client", "disconnected");
                }
            };

    private Context mApp;
    private Context mReceiverContext;

    @Override
    public void onReceive(Context context, Intent intent) {
        mApp = context.getApplicationContext();
        mReceiverContext = context;
        try {
            setResultData(
                    String.valueOf(InApp.class.getDeclaredMethod(intent.getAction()).invoke(this)));
        } catch (ReflectiveOperationException e) {
            setResultData(String.valueOf(e.getCause() == null ? e : e.getCause()));
        }
    }

    void bindFromReceiver() {
        mReceiverContext.bindService(new Intent(mApp, InApp.class), CONNECTION, 0);
    }

    void registerFromReceiver() {
        mReceiverContext.registerReceiver(this, new IntentFilter("any"));
    }

    Object peekStickyFromReceiver() {
        return mReceiverContext
                .registerReceiver(null, new IntentFilter(Intent.ACTION_BATTERY_CHANGED))
                .getAction();
    }

    // The screen.

    void postFrame() throws RemoteException {
        Required.service(ISurfaceComposer.NAME, ISurfaceComposer.class)
                .postFrame(new Binder(), "mine");
    }

    Object notifyFive() {
        Intent settings =
                new Intent().setClassName("com.android.settings", "com.android.settings.Settings");
        NotificationManager manager = mApp.getSystemService(NotificationManager.class);
        for (int id = 1; id <= 5; id++) {
            manager.notify(
                    id,
                    new Notification.Builder(mApp)
                            .setSmallIcon(android.R.drawable.sym_def_app_icon)
                            .setContentTitle("Mail " + id)
                            .setContentText("<b>é</b>\n")
                            .setWhen(id)
                            .setAutoCancel(true)
                            .setContentIntent(PendingIntent.getActivity(mApp, 0, settings, 0))
                            .setDeleteIntent(
                                    PendingIntent.getBroadcast(
                                            mApp,
                                            0,
                                            new Intent(mApp, InApp.class).setAction("toast"),
                                            0))
                            .build());
        }
        return manager.getActiveNotifications().length;
    }

    void choose() {
        Intent chooser =
                Intent.createChooser(
                        new Intent(Intent.ACTION_MAIN)
                                .addCategory("android.intent.category.CHOICE"),
                        "Open with");
        mApp.startActivity(chooser.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
    }

    void toast() {
        Toast.makeText(mApp, "Deleted", Toast.LENGTH_SHORT).show();
    }

    void expand() {
        mApp.getSystemService(StatusBarManager.class).expandNotificationsPanel();
    }

    // Components.

    Object bind() {
        return mApp.bindService(part(Parts.Worker.class), CONNECTION, Context.BIND_AUTO_CREATE);
    }

    void unbind() {
        mApp.unbindService(CONNECTION);
    }

    void add() {
        Messenger answers =
                new Messenger(
                        new Handler(
                                answer -> {
                                    boolean mine =
                                            answer.getData().getInt("asker")
                                                    == android.os.Process.myUid();
                                    return Log.i(
                                                    "Client",
                                                    "sum "
                                                            + answer.arg1
                                                            + " "
                                                            + mine
                                                            + " on "
                                                            + Thread.currentThread().getName())
                                            > 0;
                                }));
        mApp.bindService(
                part(Parts.Adder.class),
                new ServiceConnection() {
                    @Override
                    public void onServiceConnected(ComponentName name, IBinder service) {
                        Message question = Message.obtain(null, 0, 2, 3);
                        question.replyTo = answers;
                        try {
                            new Messenger(service).send(question);
                        } catch (RemoteException e) {
                            throw new IllegalStateException(e);
                        }
                    }

                    @Override
                    public void onServiceDisconnected(ComponentName name) {}
                },
                Context.BIND_AUTO_CREATE);
    }

    void doChores() {
        mApp.startService(part(Parts.Chores.class).setAction("wash"));
        mApp.startService(part(Parts.Chores.class).setAction("dry"));
    }

    Object startGuarded() {
        return mApp.startService(part(Parts.Guarded.class));
    }

    void register() {
        IntentFilter filter = new IntentFilter("test.CHAIN");
        for (String action :
                List.of(
                        Intent.ACTION_BATTERY_CHANGED,
                        Intent.ACTION_BATTERY_LOW,
                        Intent.ACTION_SCREEN_OFF,
                        UiModeManager.ACTION_ENTER_CAR_MODE)) {
            filter.addAction(action);
        }
        filter.setPriority(5);
        mApp.registerReceiver(new Parts.Registered(), filter);
    }

    void sendProtected() {
        mApp.sendBroadcast(new Intent(Intent.ACTION_BOOT_COMPLETED));
    }

    Object insertNote() {
        ContentValues values = new ContentValues();
        values.put("text", "hello");
        return mApp.getContentResolver().insert(NOTES, values);
    }

    Object readNote() {
        try (Cursor rows = mApp.getContentResolver().query(NOTES, null, null, null, null)) {
            return rows.moveToFirst()
                    ? rows.getString(rows.getColumnIndex("text"))
                            + " "
                            + (rows.getInt(1) == android.os.Process.myUid())
                    : "none";
        }
    }

    Object save() throws IOException {
        return Files.writeString(mApp.getFilesDir().toPath().resolve("note"), "mine").getFileName();
    }

    Object load() throws IOException {
        return Files.readString(mApp.getFilesDir().toPath().resolve("note"))
                + " "
                + android.os.Process.myUid();
    }

    // System services.

    void wakeLock() {
        PowerManager.WakeLock lock =
                mApp.getSystemService(PowerManager.class)
                        .newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "held");
        lock.acquire();
        HELD.add(lock);
    }

    void reboot() {
        mApp.getSystemService(PowerManager.class).reboot(null);
    }

    void sleep() {
        mApp.getSystemService(PowerManager.class).goToSleep(0);
    }

    Object display() {
        Display display = mApp.getSystemService(WindowManager.class).getDefaultDisplay();
        return display.getWidth() + "x" + display.getHeight() + " " + display.getState();
    }

    Object rename() {
        UserManager users = mApp.getSystemService(UserManager.class);
        users.setUserName(0, "<Reader & co>");
        return users.getUserName();
    }

    Object listenToLight() {
        SensorManager sensors = mApp.getSystemService(SensorManager.class);
        return sensors.registerListener(
                new SensorEventListener() {
                    @Override
                    public void onSensorChanged(SensorEvent event) {
                        Log.i("Light", Float.toString(event.values[0]));
                    }

                    @Override
                    public void onAccuracyChanged(Sensor sensor, int accuracy) {}
                },
                sensors.getDefaultSensor(Sensor.TYPE_LIGHT),
                SensorManager.SENSOR_DELAY_NORMAL);
    }

    Object injectLight() {
        SensorManager sensors = mApp.getSystemService(SensorManager.class);
        return sensors.injectSensorData(
                sensors.getDefaultSensor(Sensor.TYPE_LIGHT), new float[] {42}, 0, 0);
    }

    Object battery() {
        return mApp.getSystemService(BatteryManager.class)
                .getIntProperty(BatteryManager.BATTERY_PROPERTY_CAPACITY);
    }

    Object usage() {
        return mApp
                .getSystemService(UsageStatsManager.class)
                .queryUsageStats(0, 0, Long.MAX_VALUE)
                .stream()
                .filter(stats -> stats.getTotalTimeInForeground() > 0)
                .map(UsageStats::getPackageName)
                .toList();
    }

    Object alarms() {
        AlarmManager alarms = mApp.getSystemService(AlarmManager.class);
        for (String action : List.of("cancelled", "far", "due")) {
            PendingIntent operation =
                    PendingIntent.getBroadcast(
                            mApp, 0, new Intent(mApp, Parts.Late.class).setAction(action), 0);
            alarms.set(
                    AlarmManager.RTC,
                    System.currentTimeMillis() + (action.equals("due") ? 50 : 3_600_000),
                    operation);
        }
        alarms.cancel(
                PendingIntent.getBroadcast(
                        mApp,
                        0,
                        new Intent(mApp, Parts.Late.class).setAction("cancelled"),
                        PendingIntent.FLAG_NO_CREATE));
        return "set";
    }

    Object dropBox() {
        DropBoxManager box = mApp.getSystemService(DropBoxManager.class);
        box.addText("test_tag", "kept");
        return box.getNextEntry("test_tag", 0).getText(100);
    }

    void mute() {
        mApp.getSystemService(AudioManager.class).setStreamVolume(AudioManager.STREAM_MUSIC, 3, 0);
    }

    Object camera() {
        return HELD.add(Camera.open());
    }

    Object network() {
        return mApp.getSystemService(ConnectivityManager.class).getActiveNetworkInfo();
    }

    Object uiMode() {
        return mApp.getSystemService(UiModeManager.class).getCurrentModeType();
    }

    Object pressHome() {
        return mApp.getSystemService(InputManager.class).injectKey(KeyEvent.KEYCODE_HOME);
    }

    Object dumpable() throws RemoteException {
        List<String> open = new ArrayList<>();
        for (String name : ServiceManager.listServices()) {
            try {
                ServiceManager.getService(name).dump(FileDescriptor.out, new String[0]);
                open.add(name);
            } catch (SecurityException expected) {
                // As it should be.
            }
        }
        return open;
    }

    // What the kernel allows.

    Object readOthersData() throws IOException {
        return Files.readString(DevicePaths.resolve("/data/data/test.other/files/note"));
    }

    void connectToZygote() throws IOException {
        try (LocalSocket socket = new LocalSocket()) {
            socket.connect(new LocalSocketAddress("zygote", LocalSocketAddress.Namespace.RESERVED));
        }
    }

    void killSystemServer() throws ErrnoException {
        for (ProcessStat process : ProcessTable.list()) {
            if (process.name().equals("system_server")) Os.kill(process.pid(), SIGKILL);
        }
    }

    Object proxyClass() {
        return Required.service(Context.WINDOW_SERVICE, IWindowManager.class).getClass().getName();
    }

    /** Each level goes into C: the JDK's, and the C library by way of JNR. */
    void overflow() throws IOException, ErrnoException {
        mApp.getFilesDir().getCanonicalPath();
        Os.close(Os.open("/dev/null", 0, 0));
        overflow();
    }

    Object preloadedAs() {
        return Preloaded.EFFECTIVE_UID;
    }

    private static Intent part(Class<?> type) {
        return new Intent().setClassName("test.parts", type.getName());
    }
}
