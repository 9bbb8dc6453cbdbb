package com.android.init;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

class RcParserTest {
    private final List<String> mProblems = new ArrayList<>();
    private final RcParser mParser = new RcParser(problem -> mProblems.add(problem.toString()));
    private TestDevice mDevice;

    @BeforeEach
    void makeDevice(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
    }

    @AfterEach
    void close() {
        mDevice.close();
    }

    @Test
    void eachBadLineIsNamedAndTheRestIsKept() throws IOException {
        mDevice.write(
                "/init.rc",
                "import /init.rc\non boot\n  fly\n  start\n  start a\nservice a /x\n  user nobody2\nservice a /y\n  oneshot\n");
        mParser.parse(DevicePaths.resolve("/init.rc"), "/init.rc");
        assertThat(mProblems)
                .containsExactly(
                        "/init.rc:3: invalid command 'fly'",
                        "/init.rc:4: start requires 1 argument",
                        "/init.rc:7: warning: Android 6.0.1 has no user or group 'nobody2'",
                        "/init.rc:8: ignored duplicate definition of service 'a'",
                        "/init.rc:1: could not import: import cycle: /init.rc leads back to itself");
        assertThat(mParser.actions.get(0).commands).hasSize(1);
        assertThat(mParser.services.get("a").argv).containsExactly("/x");
        assertThat(mParser.services.get("a").oneshot).isFalse();
    }

    @Test
    void theBuildsServicesReachADeviceWhoseInitRcDoesNotImportThem() throws IOException {
        mDevice.write("/init.rc", "import /system/etc/init/a.rc\nservice mine /x\n");
        mDevice.write("/system/etc/init/a.rc", "service imported /y\n");
        mDevice.write("/system/etc/init/b.rc", "service later /z\n");
        mDevice.write("/system/etc/init/notes.txt", "no rc");
        mParser.parse(DevicePaths.resolve("/init.rc"), "/init.rc");
        mParser.parseRemaining("/system/etc/init");
        assertThat(mParser.services.keySet()).containsExactly("mine", "imported", "later");
        assertThat(mProblems).isEmpty();
    }

    @Test
    void importsFollowTheirFileAndPropertyTriggersFollowWhatLateInitQueued() throws IOException {
        mDevice.properties().put("which", "more");
        mDevice.write(
                "/init.rc",
                "import /${which}.rc\non property:which=*\n start property\non late-init\n start first\non boot\n start boot\non boot && property:which=less\n start never");
        mDevice.write("/more.rc", "\ufeffon late-init\r\n\tstart imported\r\n");
        mParser.parse(DevicePaths.resolve("/init.rc"), "/init.rc");
        ActionQueue queue = new ActionQueue();
        queue.define(mParser.actions);
        queue.trigger("late-init");
        queue.queuePropertyTriggers();
        queue.trigger("boot");

        List<String> order = new ArrayList<>();
        for (Statement next = queue.nextCommand(); next != null; next = queue.nextCommand()) {
            order.add(next.arg(1));
        }
        assertThat(order).containsExactly("first", "imported", "boot", "property");
    }
}
