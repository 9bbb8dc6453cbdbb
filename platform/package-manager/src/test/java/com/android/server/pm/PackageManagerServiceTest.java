package com.android.server.pm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Context;
import android.content.pm.IPackageInstallObserver2;
import android.os.ParcelFileDescriptor;
import android.system.Os;

import com.android.servicemanager.ServiceManagerDaemon;

import bootdroid.apk.Apk;
import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Which thread does what in an install, with installd and the activity manager mocked. */
class PackageManagerServiceTest {
    private static TestDevice sDevice;

    /** The names in the host's /proc of the threads that have sent a broadcast. */
    private final List<String> mBroadcasters = new CopyOnWriteArrayList<>();

    private final IPackageInstallObserver2 mObserver = mock(IPackageInstallObserver2.class);
    private final Context mContext = mock(Context.class);
    private final Installer mInstaller = mock(Installer.class);
    private PackageManagerService mService;

    @BeforeAll
    static void startServicemanager(@TempDir Path temp) throws Exception {
        sDevice = new TestDevice(temp);
        sDevice.write("/system/etc/permissions/platform.xml", "<permissions/>");
        Files.createDirectories(temp.resolve("data/app"));
        Files.createDirectories(temp.resolve("data/system"));
        sDevice.start(sDevice.program(ServiceManagerDaemon.class));
    }

    @AfterAll
    static void stop() {
        sDevice.close();
    }

    @BeforeEach
    void start() {
        doAnswer(
                        call ->
                                mBroadcasters.add(
                                        Files.readString(Path.of("/proc/thread-self/comm"))
                                                .strip()))
                .when(mContext)
                .sendBroadcast(any());
        when(mInstaller.rmPackageDir(any()))
                .then(
                        call -> {
                            Path directory = DevicePaths.resolve(call.getArgument(0));
                            Files.deleteIfExists(directory.resolve("base.apk"));
                            return Files.deleteIfExists(directory) ? 0 : -1;
                        });
        mService = PackageManagerService.main(mContext, mInstaller);
    }

    @Test
    void anInstallAndARemovalRunOnThePackageManagerThreadAndAreDoneWhenTheCallReturns()
            throws Exception {
        install("a.brief");
        assertThat(mService.getInstalledPackages()).contains("a.brief");
        verify(mObserver).onPackageInstalled(null, "a.brief");

        mService.deletePackage("a.brief", 0);
        assertThat(mService.getInstalledPackages()).doesNotContain("a.brief");

        assertThat(mBroadcasters).containsExactly("PackageManager", "PackageManager");
    }

    @Test
    void aFailureOnThatThreadReachesTheCallerAndLeavesTheThreadAtWork() throws Exception {
        assertThatThrownBy(() -> mService.deletePackage("a.none", 0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("Unknown package: a.none");
        install("a.twice");
        install("a.twice");

        verify(mObserver).onPackageInstalled(null, "a.twice");
        verify(mObserver).onPackageInstalled(eq("INSTALL_FAILED_ALREADY_EXISTS"), any());
    }

    @Test
    void theNextBootReadsEachPackagesUidBeforeItScans() throws Exception {
        install("z.first");
        install("b.second");
        int uid = mService.getPackageInfo("z.first").applicationInfo.uid;

        PackageManagerService next = PackageManagerService.main(mContext, mInstaller);

        assertThat(next.getPackageInfo("z.first").applicationInfo.uid).isEqualTo(uid);
    }

    @Test
    void aBootAsksInstalldOnlyForTheDataDirectoriesThatAreMissing() throws Exception {
        install("c.kept");
        install("c.lost");
        Files.createDirectories(DevicePaths.resolve("/data/data/c.kept"));
        clearInvocations(mInstaller);

        PackageManagerService.main(mContext, mInstaller);

        verify(mInstaller).install(any(), eq("c.lost"), anyInt(), anyInt(), any());
        verify(mInstaller, never()).install(any(), eq("c.kept"), anyInt(), anyInt(), any());
    }

    private void install(String name) throws Exception {
        FileDescriptor[] pipe = Os.pipe2(0);
        try (ZipOutputStream zip = new ZipOutputStream(new FileOutputStream(pipe[1]))) {
            zip.putNextEntry(new ZipEntry(Apk.MANIFEST));
            zip.write(("<manifest package='" + name + "'/>").getBytes(UTF_8));
        }
        mService.installPackage(new ParcelFileDescriptor(pipe[0]), 0, mObserver);
    }
}
