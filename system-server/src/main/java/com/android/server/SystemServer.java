package com.android.server;

import android.app.ActivityThread;
import android.content.Context;
import android.os.Looper;
import android.os.ServiceManager;
import android.os.SystemClock;
import android.util.EventLog;
import android.util.Slog;

import com.android.server.am.ActivityManagerService;
import com.android.server.display.DisplayManagerService;
import com.android.server.pm.Installer;
import com.android.server.pm.PackageManagerService;
import com.android.server.wm.WindowManagerService;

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
            PackageManagerService packages,
            DisplayManagerService display) {}

    private SystemServer() {}

    public static void main(String[] args) {
        new SystemServer().run();
    }

    private void run() {
        Slog.i(TAG, "Entered the Android system server!");
        EventLog.writeEvent(BOOT_PROGRESS_SYSTEM_RUN, SystemClock.uptimeMillis());
        Looper.prepareMainLooper();
        SystemServiceManager services = new SystemServiceManager(createSystemContext());

        Bootstrap bootstrap = startBootstrapServices(services);
        startCoreServices(services);
        startOtherServices(services, bootstrap);

        Looper.loop();
    }

    /** Services use a Context as apps do, so system_server has an ActivityThread too. */
    private Context createSystemContext() {
        return ActivityThread.systemMain().getSystemContext();
    }

    /** The services that depend on each other, and that nothing else can start without. */
    private Bootstrap startBootstrapServices(SystemServiceManager services) {
        Installer installer = services.startService(Installer.class);
        ActivityManagerService activities =
                services.startService(ActivityManagerService.Lifecycle.class).getService();
        activities.setSystemServiceManager(services);
        DisplayManagerService display = services.startService(DisplayManagerService.class);
        services.startBootPhase(SystemService.PHASE_WAIT_FOR_DEFAULT_DISPLAY);

        Slog.i(TAG, "Package Manager");
        PackageManagerService packages = PackageManagerService.main(installer);
        activities.setSystemProcess();
        return new Bootstrap(activities, packages, display);
    }

    /** Those that are essential, but outside that knot. */
    private void startCoreServices(SystemServiceManager services) {
        services.startService(BatteryService.class);
    }

    /** The rest, of which Android has about eighty, and then the way to Home. */
    private void startOtherServices(SystemServiceManager services, Bootstrap bootstrap) {
        Slog.i(TAG, "Window Manager");
        WindowManagerService windows =
                WindowManagerService.main(bootstrap.display(), bootstrap.activities());
        ServiceManager.addService(Context.WINDOW_SERVICE, windows);

        services.startBootPhase(SystemService.PHASE_LOCK_SETTINGS_READY);
        services.startBootPhase(SystemService.PHASE_SYSTEM_SERVICES_READY);
        bootstrap.packages().systemReady();
        bootstrap
                .activities()
                .systemReady(
                        () -> {
                            Slog.i(TAG, "Making services ready");
                            services.startBootPhase(SystemService.PHASE_ACTIVITY_MANAGER_READY);
                            services.startBootPhase(SystemService.PHASE_THIRD_PARTY_APPS_CAN_START);
                        });
    }
}
