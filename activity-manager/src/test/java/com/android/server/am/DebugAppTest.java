package com.android.server.am;

import static android.app.IApplicationThread.DEBUG_OFF;
import static android.app.IApplicationThread.DEBUG_ON;
import static android.app.IApplicationThread.DEBUG_WAIT;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.verify;

import android.content.pm.ActivityInfo;
import android.os.RemoteException;

import bootdroid.os.DevicePaths;

import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code setDebugApp}, and the timeouts while a process can be debugged. */
class DebugAppTest extends Fixture {
    private final ActivityInfo mMain = mPackages.activity(mPackages.app, "A");

    @Test
    void theDebugAppIsStoppedAndWaitsAtItsNextStartOnly() throws RemoteException {
        boot();
        assertThat(startAfresh()).isEqualTo(DEBUG_OFF);

        mService.setDebugApp("app", true, false);

        assertThat(mKilled).containsExactly("app");
        assertThat(startAfresh()).isEqualTo(DEBUG_WAIT);
        assertThat(startAfresh()).isEqualTo(DEBUG_OFF);
        assertThat(mSettings).isEmpty();
    }

    @Test
    void aPersistentChoiceComesFromTheSettingsAndOutlastsAPassingOne() throws RemoteException {
        mSettings.put("debug_app", "app");
        boot();
        assertThat(startAfresh()).isEqualTo(DEBUG_ON);
        mService.setDebugApp("app", true, false);
        assertThat(startAfresh()).isEqualTo(DEBUG_WAIT);
        assertThat(startAfresh()).isEqualTo(DEBUG_ON);

        mService.setDebugApp(null, false, true);

        assertThat(startAfresh()).isEqualTo(DEBUG_OFF);
        assertThat(mSettings)
                .containsEntry("debug_app", null)
                .containsEntry("wait_for_debugger", "0");
    }

    @Test
    void anAppMayNotChooseTheDebugApp() {
        boot();
        assertThatThrownBy(
                        () ->
                                runAs(
                                        mPackages.other.uid,
                                        1,
                                        () -> mService.setDebugApp("app", true, true)))
                .hasMessageContaining("SET_DEBUG_APP");
    }

    @Test
    void aTimeoutWaitsForAsLongAsAProcessCanBeDebugged() throws IOException {
        boot();
        mSilent.add("app");
        open(mMain);
        Path record = Files.createDirectories(DevicePaths.resolve("/dev/jdwp")).resolve("7");
        Files.createSymbolicLink(record, Path.of("8700"));

        advance(60_000);
        assertThat(mKilled).isEmpty();

        Files.delete(record);
        advance(10_000);
        assertThat(mKilled).containsExactly("app");
    }

    /** Returns the debug mode with which the app's new process is bound. */
    private int startAfresh() throws RemoteException {
        mService.forceStopPackage("app");
        settle();
        open(mMain);
        ArgumentCaptor<Integer> mode = ArgumentCaptor.forClass(Integer.class);
        verify(app("app").thread)
                .bindApplication(
                        any(), any(), any(), any(), any(), any(), mode.capture(), any(), any());
        mKilled.clear();
        return mode.getValue();
    }
}
