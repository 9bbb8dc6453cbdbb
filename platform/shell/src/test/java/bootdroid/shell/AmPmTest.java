package bootdroid.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.when;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.ActivityManagerNative;
import android.app.ActivityThread;
import android.app.IActivityManager;
import android.app.IInstrumentationWatcher;
import android.content.BroadcastResult;
import android.content.ComponentName;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageInstallObserver2;
import android.content.pm.IPackageManager;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.ServiceManager;
import android.os.UserManager;

import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;

import com.google.common.io.Resources;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.MockedConstruction;
import org.mockito.MockedStatic;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/**
 * The words and streams of {@code am} and {@code pm}, which clients parse. The managers are mocks,
 * and an intent's action tells them what to answer.
 */
class AmPmTest {
    private static final ComponentName COMPONENT = new ComponentName("a.b", "a.b.C");

    @AutoClose private static TestDevice sDevice;
    private static IActivityManager sActivities;
    private static IPackageManager sPackages;

    @BeforeAll
    static void start(@TempDir Path temp) throws Exception {
        sDevice = new TestDevice(temp);
        sDevice.write("/data/local/tmp/good.apk", "good");
        sDevice.write("/data/local/tmp/bad.apk", "bad");
        sActivities = mock(IActivityManager.class);
        sPackages = mock(IPackageManager.class);
        mockActivities();
        mockComponents();
        mockPackages();
    }

    /** A case is a command, its status, and lines that start with 1 for stdout and 2 for stderr. */
    static List<String> cases() throws IOException {
        return List.of(
                        Resources.toString(
                                        Resources.getResource(AmPmTest.class, "messages.txt"),
                                        UTF_8)
                                .split("(?m)^\\$ "))
                .stream()
                .skip(1)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aCommandAnswersInAndroidsWords(String text) throws Exception {
        List<String> lines = text.strip().lines().toList();
        String[] command = lines.get(0).split(" -> ");
        StringBuilder[] streams = {new StringBuilder(), new StringBuilder()};
        for (String line : lines.subList(1, lines.size())) {
            String expected =
                    line.substring(Math.min(2, line.length())).replace("\\t", "\t") + "\n";
            streams[line.charAt(0) - '1'].append(
                    expected.equals("USAGE\n") ? Help.of(command[0].substring(0, 2)) : expected);
        }
        assertThat(run(command[0], true))
                .isEqualTo(
                        new Ran(
                                Integer.parseInt(command[1]),
                                streams[0].toString(),
                                streams[1].toString()));
    }

    @Test
    void withoutTheSystemBothSaySo() throws Exception {
        assertThat(run("am kill-all", false))
                .isEqualTo(
                        new Ran(
                                1,
                                "",
                                "Error type 2\nandroid.util.AndroidException: Can't connect to activity manager; is the system running?\n"));
        assertThat(run("pm path a.b", false))
                .isEqualTo(
                        new Ran(
                                1,
                                "",
                                "Error: Could not access the Package Manager.  Is the system running?\n"));
    }

    @Test
    void aSessionTakesOneApkAndEndsAtItsCommit() throws Exception {
        String id = create("-r -S 4");
        assertThat(run("pm install-write -S 99 " + id + " base", true).err())
                .isEqualTo("Error: java.io.IOException: the stream ended after 8 of 99 bytes\n");
        assertThat(run("pm install-write -S 4 " + id + " base -", true))
                .isEqualTo(new Ran(0, "Success: streamed 4 bytes\n", ""));
        assertThat(run("pm install-write " + id + " split good.apk", true).err())
                .endsWith("splits are not supported\n");
        assertThat(run("pm install-write " + id + " ../x good.apk", true).err())
                .endsWith("Invalid name: ../x\n");
        assertThat(run("pm install-commit " + id, true))
                .isEqualTo(new Ran(0, "Success\n", "replacing\n"));

        id = create("-t");
        run("pm install-write " + id + " base bad.apk", true);
        assertThat(run("pm install-commit " + id, true))
                .isEqualTo(new Ran(1, "", "Failure [INSTALL_FAILED_INVALID_APK: it holds bad]\n"));
        assertThat(run("pm install-commit " + create("-d"), true).err())
                .isEqualTo("Failure [INSTALL_FAILED_INVALID_APK: No packages staged]\n");
        assertThat(run("pm install-abandon " + create("-g"), true))
                .isEqualTo(new Ran(0, "Success\n", ""));
        assertThat(DevicePaths.resolve("/data/local/tmp").toFile().list())
                .containsOnly("good.apk", "bad.apk");
    }

    private static String create(String options) throws Exception {
        String answer = run("pm install-create " + options, true).out();
        assertThat(answer).matches("Success: created install session \\[\\d+]\n");
        return answer.replaceAll("\\D", "");
    }

    private static Ran run(String line, boolean running) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams io =
                new Streams(
                        new ByteArrayInputStream("goodness".getBytes(UTF_8)),
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8),
                        "/data/local/tmp");
        try (MockedConstruction<UserManager> unused =
                        mockConstruction(
                                UserManager.class,
                                (users, context) -> when(users.getUserName()).thenReturn("Owner"));
                MockedStatic<ServiceManager> services = mockStatic(ServiceManager.class);
                MockedStatic<ActivityManagerNative> activities =
                        mockStatic(ActivityManagerNative.class);
                MockedStatic<ActivityThread> packages = mockStatic(ActivityThread.class)) {
            IBinder binder = running ? sActivities.asBinder() : null;
            services.when(() -> ServiceManager.checkService(any())).thenReturn(binder);
            activities.when(ActivityManagerNative::getDefault).thenReturn(sActivities);
            packages.when(ActivityThread::getPackageManager).thenReturn(sPackages);
            Arguments args = new Arguments(List.of(line.split(" ")));
            int status = Commands.ALL.get(args.next("command")).run(args, io);
            return new Ran(
                    status,
                    out.toString(UTF_8).replaceFirst("WaitTime: \\d+", "WaitTime: N"),
                    err.toString(UTF_8));
        }
    }

    /** The action as a number. A denial's is thrown. */
    private static int answerTo(Intent intent) {
        if ("private".equals(intent.getAction())) {
            throw new SecurityException(
                    "Permission Denial: C from uid 2000 not exported from uid 10005");
        }
        if ("guarded".equals(intent.getAction())) {
            throw new SecurityException("Permission Denial: C from uid 2000 requires a.b.USE");
        }
        return Integer.parseInt(intent.getAction());
    }

    private static void mockActivities() {
        IBinder binder = mock(IBinder.class);
        when(binder.isBinderAlive()).thenReturn(true);
        when(sActivities.asBinder()).thenReturn(binder);
        when(sActivities.startActivity(any(), any(), anyInt()))
                .thenAnswer(call -> answerTo(call.getArgument(0)));
        when(sActivities.startActivityAndWait(any()))
                .thenAnswer(
                        call -> {
                            IActivityManager.WaitResult result = new IActivityManager.WaitResult();
                            result.result = answerTo(call.getArgument(0));
                            result.who = COMPONENT;
                            result.timeout = result.result != 0;
                            if (!result.timeout) result.thisTime = result.totalTime = 7;
                            return result;
                        });
        ResolveInfo match = new ResolveInfo();
        match.activityInfo = new ActivityInfo();
        match.activityInfo.packageName = "a.b";
        match.activityInfo.name = "a.b.C";
        when(sPackages.queryIntentActivities(any(), anyInt(), anyInt()))
                .thenAnswer(call -> Collections.nCopies(answerTo(call.getArgument(0)) / 2, match));
        doThrow(new IllegalArgumentException("Unknown package: none"))
                .when(sActivities)
                .forceStopPackage("none");
        when(sActivities.removeTask(1)).thenReturn(true);
        when(sActivities.setProcessMemoryTrimLevel(eq("a.b"), anyInt())).thenReturn(true);
    }

    private static void mockComponents() {
        when(sActivities.startService(any()))
                .thenAnswer(call -> answerTo(call.getArgument(0)) == 0 ? null : COMPONENT);
        when(sActivities.stopService(any())).thenAnswer(call -> answerTo(call.getArgument(0)) != 0);
        doAnswer(
                        call -> {
                            BroadcastResult result = new BroadcastResult();
                            result.code = answerTo(call.getArgument(0));
                            if (result.code != 0) result.data = "text";
                            call.<IIntentReceiver>getArgument(1)
                                    .performReceive(call.getArgument(0), result);
                            return null;
                        })
                .when(sActivities)
                .broadcastIntent(any(), any(), any(), any(), anyBoolean());
        when(sActivities.startInstrumentation(eq(COMPONENT), any(), any()))
                .thenAnswer(
                        call -> {
                            Bundle results = new Bundle();
                            results.putString("stream", "OK");
                            call.<IInstrumentationWatcher>getArgument(2)
                                    .instrumentationStatus(COMPONENT, 1, results);
                            call.<IInstrumentationWatcher>getArgument(2)
                                    .instrumentationFinished(COMPONENT, -1, results);
                            return true;
                        });
    }

    private static void mockPackages() {
        PackageInfo info = new PackageInfo();
        info.applicationInfo = new ApplicationInfo();
        info.applicationInfo.sourceDir = "/data/app/a.b-1/base.apk";
        InstrumentationInfo runner = new InstrumentationInfo();
        runner.packageName = "a.b";
        runner.name = "a.b.C";
        runner.targetPackage = "a.c";
        when(sPackages.getPackageInfo("a.b")).thenReturn(info);
        when(sPackages.getInstalledPackages()).thenReturn(List.of("a.b"));
        when(sPackages.getAllPermissions()).thenReturn(List.of("a.b.USE"));
        when(sPackages.getSystemFeatureNames()).thenReturn(List.of("a.feature"));
        when(sPackages.queryInstrumentation()).thenReturn(List.of(runner));
        RuntimeException unknown = new IllegalArgumentException("Unknown package: none");
        doThrow(unknown).when(sPackages).clearApplicationUserData("none");
        doThrow(unknown).when(sPackages).deletePackage(eq("none"), anyInt());
        doThrow(unknown).when(sPackages).setEnabledSetting(eq("none"), any(), anyInt());
        doThrow(new SecurityException("not yours"))
                .when(sPackages)
                .clearApplicationUserData("guarded");
        doAnswer(
                        call -> {
                            FileDescriptor apkFd =
                                    call.<ParcelFileDescriptor>getArgument(0).getFileDescriptor();
                            String apk =
                                    new String(
                                            new BufferedInputStream(new FileInputStream(apkFd))
                                                    .readNBytes(99),
                                            UTF_8);
                            IPackageInstallObserver2 observer = call.getArgument(2);
                            if (call.<Integer>getArgument(1)
                                    == PackageManager.INSTALL_REPLACE_EXISTING) {
                                observer.onProgress("replacing");
                            }
                            observer.onPackageInstalled(
                                    apk.equals("good") ? null : "INSTALL_FAILED_INVALID_APK",
                                    "it holds " + apk);
                            return null;
                        })
                .when(sPackages)
                .installPackage(any(), anyInt(), any());
    }
}
