package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.DropBoxManager;
import android.os.ServiceManager;

import com.android.server.content.ContentService;

import bootdroid.os.DevicePaths;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SamplingProfilerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void snapshotsGoIntoDropBoxAndOneThatItRefusesStays() throws Exception {
        mSystem.write("/data/snapshots/zygote-1.snapshot", "main;a 3");
        mSystem.write("/data/snapshots/no tag.snapshot", "kept");
        ContentService.main();
        new DropBoxManagerService(mSystem.context).onStart();
        ServiceManager.addService("samplingprofiler", new SamplingProfilerService(mSystem.context));
        SystemProcess.drain(IoThread.getHandler());

        assertThat(new DropBoxManager().getNextEntry("zygote-1.snapshot", 0).getText(100))
                .isEqualTo("main;a 3");
        assertThat(DevicePaths.resolve("/data/snapshots").toFile().list())
                .containsExactly("no tag.snapshot");
        assertThat(mSystem.dumpsys("samplingprofiler")).contains("Snapshots moved: 1");
    }
}
