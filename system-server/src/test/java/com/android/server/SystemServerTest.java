package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.app.ActivityThread;
import android.bluetooth.BluetoothAdapter;
import android.content.Context;
import android.content.Intent;
import android.hardware.input.IInputManager;
import android.os.Binder;
import android.os.Looper;
import android.os.ServiceManager;
import android.os.SystemProperties;
import android.view.KeyEvent;
import android.view.WindowManagerInternal;

import com.android.server.am.ActivityManagerService;
import com.android.server.pm.Installer;
import com.android.server.pm.PackageManagerService;

import bootdroid.debug.Debugging;
import bootdroid.testing.AndroidAll;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.ArgumentCaptor;
import org.mockito.InOrder;
import org.mockito.MockedConstruction;
import org.mockito.MockedStatic;

import java.io.FileDescriptor;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The boot inside system_server, from main to the Looper. The services of this module are real. The
 * installer, the activity manager and the package manager, which have modules of their own, are
 * mocks, and so is the connectivity service, which would wait for netd.
 */
class SystemServerTest {
    private static final List<Integer> sPhasesHeard = new CopyOnWriteArrayList<>();

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final ActivityManagerService mActivityManager = mock(ActivityManagerService.class);
    private final PackageManagerService mPackageManager = mock(PackageManagerService.class);
    private Installer mInstaller;
    private RuntimeException mConnectivityFailure;
    private boolean mLooped;

    public static class ExtraService extends SystemService {
        public ExtraService(Context context) {
            super(context);
        }

        @Override
        public void onStart() {}

        @Override
        public void onBootPhase(int phase) {
            sPhasesHeard.add(phase);
        }
    }

    @Test
    void bootstrapCoreAndOtherServicesStartInThatOrder() throws Exception {
        boot();

        assertThat(steps())
                .containsExactly(
                        "Entered the Android system server!",
                        // startBootstrapServices
                        "Starting Installer",
                        "Starting ActivityManagerService$Lifecycle",
                        "Starting PowerManagerService",
                        "Starting LightsService",
                        "Starting DisplayManagerService",
                        "Starting phase 100",
                        "Package Manager",
                        "User Service",
                        // startCoreServices
                        "Starting BatteryService",
                        "Starting UsageStatsService",
                        "Starting WebViewUpdateService",
                        // startOtherServices. "Starting" is only for 6.0.1's SystemServices.
                        "Entropy Mixer",
                        "Camera Service",
                        "Starting CameraService",
                        "Content Manager",
                        "System Content Providers",
                        "Starting AlarmManagerService",
                        "Init Watchdog",
                        "Input Manager",
                        "Window Manager",
                        "Bluetooth Service",
                        "Starting BluetoothService",
                        "Starting UiModeManagerService",
                        "Status Bar",
                        "Connectivity Service",
                        "Starting NotificationManagerService",
                        "DropBox Service",
                        "Audio Service",
                        "Starting DockObserver",
                        "Wired Accessory Manager",
                        "Starting UsbService$Lifecycle",
                        "SamplingProfiler Service",
                        "BackgroundDexOptService",
                        "Starting phase 480",
                        "Starting phase 500");
    }

    @Test
    void whatTheManagerStartsIsASystemServiceInAndroidToo() throws Exception {
        boot();

        Class<?> systemService = AndroidAll.load(SystemService.class.getName());
        assertThat(mSystem.log())
                .filteredOn(line -> line.startsWith("SystemServiceManager: Starting com."))
                .isNotEmpty()
                .allSatisfy(
                        line ->
                                assertThat(systemService)
                                        .isAssignableFrom(AndroidAll.load(line.split(" ")[2])));
    }

    @Test
    void eachServicePublishesItsNameAndAnswersDumpsysButNotToAnApp() throws Exception {
        boot();

        List<String> names =
                List.of(
                        "power lights display user meminfo sensorservice battery usagestats webviewupdate entropy"
                                .concat(
                                        " media.camera.proxy alarm window input uimode statusbar notification dropbox audio DockObserver")
                                .concat(" bluetooth_manager WiredAccessoryManager usb")
                                .split(" "));
        assertThat(ServiceManager.listServices()).containsAll(names);
        for (String name : names) {
            assertThat(mSystem.dumpsys(name)).as(name).isNotBlank();
            Binder service = mSystem.service(name, Binder.class);
            mSystem.assertNeeds("DUMP", () -> service.dump(FileDescriptor.err, new String[0]));
        }
    }

    @Test
    void theActivityManagerGetsWhatItNeedsAndIsTheLastToBeReady() {
        boot();

        InOrder order = inOrder(mInstaller, mActivityManager, mPackageManager);
        order.verify(mInstaller).onStart();
        order.verify(mActivityManager)
                .setSystemServiceManager(LocalServices.getService(SystemServiceManager.class));
        order.verify(mActivityManager).setSystemProcess();
        order.verify(mActivityManager).installSystemProviders();
        order.verify(mActivityManager)
                .setWindowManager(LocalServices.getService(WindowManagerInternal.class));
        order.verify(mPackageManager).systemReady();
        order.verify(mActivityManager).systemReady(any());
    }

    @Test
    void theActivityManagersCallbackRunsTheLastPhasesBeforeHomeAndStartsTheWatchdog()
            throws Exception {
        boot();
        assertThat(steps()).endsWith("Starting phase 500");

        goOnToHome();

        assertThat(steps())
                .containsExactly(
                        "Making services ready", "Starting phase 550", "Starting phase 600");
        assertThat(mSystem.dumpsys("watchdog"))
                .contains(
                        "monitor PowerManagerService",
                        "monitor ActivityManagerService",
                        "monitor WindowManagerService");
    }

    @Test
    void systemUiIsStartedInTheActivityManagersCallback() throws Exception {
        boot();
        assertThat(mSystem.context.servicesStarted).isEmpty();

        goOnToHome();

        assertThat(mSystem.context.servicesStarted)
                .containsExactly("com.android.systemui/.SystemUIService");
    }

    @Test
    void safeModeIsEnteredBeforeAnyAppCanRunAndItsRequestIsUsedUp() {
        mSystem.setProperty("persist.sys.safemode", "1");

        boot();

        InOrder order = inOrder(mActivityManager, mPackageManager);
        order.verify(mActivityManager).enterSafeMode();
        order.verify(mPackageManager).systemReady();
        assertThat(new ExtraService(mSystem.context).isSafeMode()).isTrue();
        assertThat(SystemProperties.get("persist.sys.safemode")).isEmpty();
    }

    @Test
    void anOrdinaryBootIsNotInSafeMode() {
        boot();

        verify(mActivityManager, never()).enterSafeMode();
        assertThat(new ExtraService(mSystem.context).isSafeMode()).isFalse();
    }

    @Test
    void aServiceHearsEachPhaseFromItsStartOn() throws Exception {
        sPhasesHeard.clear();
        mSystem.setProperty("ro.system.extra_service", ExtraService.class.getName());
        boot();
        goOnToHome();

        InOrder first = inOrder(mInstaller);
        for (int phase : List.of(100, 480, 500, 550, 600)) {
            first.verify(mInstaller).onBootPhase(phase);
        }
        assertThat(sPhasesHeard).containsExactly(480, 500, 550, 600);
    }

    @Test
    void afterTheBootTheScreenIsLitAndTheSystemsKeysWork() throws Exception {
        boot();
        assertThat(mSystem.read("/sys/class/leds/lcd-backlight/brightness")).isEqualTo("255");

        mSystem.service("input", IInputManager.class).injectKey(KeyEvent.KEYCODE_HOME);

        verify(mActivityManager).goHome();
    }

    @Test
    void aPropertyLeavesBluetoothOut() throws Exception {
        mSystem.setProperty("config.disable_bluetooth", "true");

        boot();

        assertThat(steps()).contains("Bluetooth Service disabled by config");
        assertThat(BluetoothAdapter.getDefaultAdapter()).isNull();
    }

    @Test
    void theJackIsReadWhenAppsCanStart() throws Exception {
        mSystem.write("/sys/class/switch/h2w/state", "1");
        boot();
        assertThat(mSystem.dumpsys("audio")).contains("Connected devices: []");

        goOnToHome();

        SystemProcess.drain(FgThread.getHandler());
        assertThat(mSystem.dumpsys("audio")).contains("Connected devices: [headset]");
    }

    @Test
    void dexIsTranslatedOnlyWhenTheBootIsOver() {
        boot();
        verify(mPackageManager, never()).performBootDexOpt();

        mSystem.context.deliver(new Intent(Intent.ACTION_BOOT_COMPLETED));

        verify(mPackageManager).performBootDexOpt();
    }

    @Test
    void aGuardedFailureLetsTheBootGoOn() throws Exception {
        mConnectivityFailure = new IllegalStateException("no netd");
        mSystem.write("/data/system/dropbox", "a file, where a directory should be");
        mSystem.write("/sys/class/switch/dock/state", "broken");
        mSystem.setProperty("ro.system.extra_service", "no.such.Service");

        boot();

        assertThat(String.join("\n", mSystem.log()))
                .containsSubsequence(
                        "BOOT FAILURE starting Connectivity Service",
                        "no netd",
                        "BOOT FAILURE starting DropBoxManagerService",
                        "BOOT FAILURE starting Dock Observer",
                        "holds 'broken'",
                        "BOOT FAILURE starting no.such.Service",
                        "SYSTEMSERVERCLASSPATH",
                        "Starting phase 500");
        assertThat(ServiceManager.listServices())
                .contains("audio")
                .doesNotContain("dropbox", "DockObserver");
        verify(mActivityManager).systemReady(any());
    }

    @Test
    void anyOtherFailureEndsSystemServerWhichSaysHowFarItCame() throws Exception {
        mSystem.write("/sys/class/graphics/fb0/virtual_size", "huge");

        Throwable end = runMain();

        assertThat(end)
                .hasMessageContaining("DisplayManagerService in phase 100")
                .rootCause()
                .hasMessageContaining("not WIDTH,HEIGHT");
        assertThat(mLooped).isFalse();
        assertThat(String.join("\n", mSystem.log()))
                .containsSubsequence(
                        "Failure starting system services", "Current phase: 100", "LightsService")
                .doesNotContain("Package Manager");
    }

    @Test
    void theMainLooperMustNeverEnd() {
        assertThat(runMain()).hasMessage("Main thread loop unexpectedly exited");
        assertThat(mLooped).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"0 shutdown", "1 reboot", "1recovery reboot,recovery"})
    void aShutdownThatTheLastSystemServerBeganIsFinishedFirst(String request, String powerctl)
            throws Exception {
        mSystem.setProperty("sys.shutdown.requested", request);

        boot();

        assertThat(SystemProperties.get("sys.powerctl")).isEqualTo(powerctl);
        assertThat(mSystem.awaitLog("Starting com."))
                .anyMatch(line -> line.startsWith("ShutdownThread"));
    }

    @Test
    void anOrdinaryBootAsksInitForNoShutdown() {
        boot();

        assertThat(SystemProperties.get("sys.powerctl")).isEmpty();
    }

    private void boot() {
        Throwable end = runMain();
        if (!mLooped) throw new AssertionError("the boot has failed", end);
    }

    /** Runs main on this thread, with a Looper that returns at once. Returns what main throws. */
    private Throwable runMain() {
        ActivityThread thread = mock(ActivityThread.class);
        when(thread.getSystemContext()).thenReturn(mSystem.context);
        ServiceManager.addService("activity", mActivityManager);
        ServiceManager.addService("package", mPackageManager);
        Looper main = Looper.getMainLooper();
        try (MockedStatic<Looper> looper = mockStatic(Looper.class);
                MockedStatic<ActivityThread> threads = mockStatic(ActivityThread.class);
                MockedStatic<PackageManagerService> packages =
                        mockStatic(PackageManagerService.class);
                MockedConstruction<Installer> installers =
                        mockConstruction(
                                Installer.class, (installer, how) -> mInstaller = installer);
                MockedConstruction<ActivityManagerService.Lifecycle> lifecycles =
                        mockConstruction(
                                ActivityManagerService.Lifecycle.class,
                                (lifecycle, how) ->
                                        when(lifecycle.getService()).thenReturn(mActivityManager));
                MockedConstruction<ConnectivityService> connectivity =
                        mockConstruction(
                                ConnectivityService.class,
                                (service, how) -> {
                                    if (mConnectivityFailure != null) {
                                        doThrow(mConnectivityFailure).when(service).onStart();
                                    }
                                })) {
            looper.when(Looper::getMainLooper).thenReturn(main);
            looper.when(Looper::loop).then(call -> mLooped = true);
            threads.when(ActivityThread::systemMain).thenReturn(thread);
            threads.when(ActivityThread::getPackageManager).thenReturn(mSystem.packages);
            packages.when(() -> PackageManagerService.main(any(), any()))
                    .thenReturn(mPackageManager);

            Throwable end = catchThrowable(() -> SystemServer.main(new String[0]));

            looper.verify(Looper::prepareMainLooper);
            return end;
        }
    }

    /** Does what the activity manager does before it starts Home. */
    private void goOnToHome() throws InterruptedException {
        ArgumentCaptor<Runnable> callback = ArgumentCaptor.forClass(Runnable.class);
        verify(mActivityManager).systemReady(callback.capture());
        // Under a debugger the watchdog's thread ends, and so it cannot outlive this test.
        System.setProperty(Debugging.PROCESS_PROPERTY, "system_server");
        try {
            callback.getValue().run();
            Watchdog.getInstance().join();
        } finally {
            System.clearProperty(Debugging.PROCESS_PROPERTY);
        }
    }

    /** What SystemServer and SystemServiceManager have logged, with no tags and packages. */
    private List<String> steps() throws InterruptedException {
        return mSystem.log().stream()
                .filter(line -> line.matches("(?s)SystemServ(er|iceManager): .*"))
                .map(line -> line.replaceAll("^\\w+: |([a-z]+\\.)+", ""))
                .toList();
    }
}
