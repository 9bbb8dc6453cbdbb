package com.android.server;

import android.app.ActivityThread;
import android.content.Context;
import android.os.Looper;
import android.os.ServiceManager;
import android.os.SystemClock;
import android.os.SystemProperties;
import android.util.EventLog;
import android.util.Slog;

import com.android.server.am.ActivityManagerService;
import com.android.server.am.MemInfo;
import com.android.server.audio.AudioService;
import com.android.server.camera.CameraService;
import com.android.server.display.DisplayManagerService;
import com.android.server.input.InputManagerService;
import com.android.server.lights.LightsService;
import com.android.server.pm.BackgroundDexOptService;
import com.android.server.pm.Installer;
import com.android.server.pm.PackageManagerService;
import com.android.server.pm.UserManagerService;
import com.android.server.policy.PhoneWindowManager;
import com.android.server.power.PowerManagerService;
import com.android.server.usage.UsageStatsService;
import com.android.server.webkit.WebViewUpdateService;
import com.android.server.wm.WindowManagerService;

import bootdroid.debug.DumpBinder;

/**
 * The main of system_server, zygote's first child. It starts the services in the order that they
 * need each other, has the activity manager start Home, and then only runs its Looper. If this
 * process dies, zygote and every app go with it, and init starts them again.
 */
public final class SystemServer {
    private static final String TAG = "SystemServer";
    private static final int BOOT_PROGRESS_SYSTEM_RUN = 3010;

    /** The services that the later steps need. */
    private record Bootstrap(
            ActivityManagerService activities,
            PowerManagerService power,
            DisplayManagerService display,
            PackageManagerService packages) {}

    private final Context mContext;
    private final SystemServiceManager mServices;

    private SystemServer(ActivityThread thread) {
        mContext = thread.getSystemContext();
        mServices = new SystemServiceManager(mContext);
    }

    public static void main(String[] args) {
        run();
    }

    private static void run() {
        Slog.i(TAG, "Entered the Android system server!");
        EventLog.writeEvent(BOOT_PROGRESS_SYSTEM_RUN, SystemClock.uptimeMillis());
        Looper.prepareMainLooper();
        SystemServer server = new SystemServer(createSystemContext());

        Bootstrap bootstrap = server.startBootstrapServices();
        server.startCoreServices();
        server.startOtherServices(bootstrap);

        Looper.loop();
    }

    /** Services use a Context as apps do, so system_server has an ActivityThread too. */
    private static ActivityThread createSystemContext() {
        return ActivityThread.systemMain();
    }

    /** The services that depend on each other, and that nothing else can start without. */
    private Bootstrap startBootstrapServices() {
        Installer installer = mServices.startService(Installer.class);
        ActivityManagerService activities =
                mServices.startService(ActivityManagerService.Lifecycle.class).getService();
        activities.setSystemServiceManager(mServices);
        PowerManagerService power = mServices.startService(PowerManagerService.class);
        mServices.startService(LightsService.class);
        DisplayManagerService display = mServices.startService(DisplayManagerService.class);
        mServices.startBootPhase(SystemService.PHASE_WAIT_FOR_DEFAULT_DISPLAY);

        Slog.i(TAG, "Package Manager");
        PackageManagerService packages = PackageManagerService.main(mContext, installer);
        Slog.i(TAG, "User Service");
        ServiceManager.addService(Context.USER_SERVICE, new UserManagerService());
        activities.setSystemProcess();
        DumpBinder.publish("meminfo", MemInfo::dump);
        SystemServerInitThreadPool.submit(SensorService::instantiate, "StartSensorService");
        return new Bootstrap(activities, power, display, packages);
    }

    /** Those that are essential, but outside that knot. */
    private void startCoreServices() {
        mServices.startService(BatteryService.class);
        mServices.startService(UsageStatsService.class);
        mServices.startService(WebViewUpdateService.class);
    }

    /** The rest, of which Android has about eighty, and then the way to Home. */
    private void startOtherServices(Bootstrap bootstrap) {
        ActivityManagerService activities = bootstrap.activities();
        Slog.i(TAG, "Entropy Mixer");
        SystemServerInitThreadPool.submit(() -> EntropyMixer.start(mContext), "EntropyMixer");
        mServices.startService(CameraService.class);
        mServices.startService(AlarmManagerService.class);
        Slog.i(TAG, "Init Watchdog");
        Watchdog watchdog = Watchdog.getInstance();
        watchdog.addMonitor(activities::monitor, "ActivityManagerService");
        Slog.i(TAG, "Input Manager");
        InputManagerService input =
                new InputManagerService(activities, new PhoneWindowManager(mContext, activities));
        Slog.i(TAG, "Window Manager");
        WindowManagerService windows =
                WindowManagerService.main(bootstrap.display(), activities, input);
        ServiceManager.addService(Context.WINDOW_SERVICE, windows);
        ServiceManager.addService(Context.INPUT_SERVICE, input);
        mServices.startService(UiModeManagerService.class);

        guarded("Connectivity Service", () -> mServices.startService(ConnectivityService.class));
        guarded("DropBox Service", () -> mServices.startService(DropBoxManagerService.class));
        guarded("Audio Service", () -> mServices.startService(AudioService.class));
        guarded("Dock Observer", () -> mServices.startService(DockObserver.class));
        guarded(
                "BackgroundDexOptService",
                () -> mServices.startService(BackgroundDexOptService.class));

        // For a service that is built outside this tree. Android adds a line here, and rebuilds.
        String extra = SystemProperties.get("ro.system.extra_service");
        if (!extra.isEmpty()) guarded(extra, () -> mServices.startService(extra));

        mServices.startBootPhase(SystemService.PHASE_LOCK_SETTINGS_READY);
        mServices.startBootPhase(SystemService.PHASE_SYSTEM_SERVICES_READY);
        bootstrap.power().systemReady(activities, bootstrap.display());
        bootstrap.packages().systemReady();
        SystemServerInitThreadPool.shutdown();

        activities.systemReady(
                () -> {
                    Slog.i(TAG, "Making services ready");
                    mServices.startBootPhase(SystemService.PHASE_ACTIVITY_MANAGER_READY);
                    watchdog.start();
                    mServices.startBootPhase(SystemService.PHASE_THIRD_PARTY_APPS_CAN_START);
                });
    }

    /** A device is of more use without one of these than in a boot loop. */
    private static void guarded(String name, Runnable start) {
        try {
            Slog.i(TAG, name);
            start.run();
        } catch (RuntimeException e) {
            Slog.wtf(TAG, "BOOT FAILURE starting " + name, e);
        }
    }
}
