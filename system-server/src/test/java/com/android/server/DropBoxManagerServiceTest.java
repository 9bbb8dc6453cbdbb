package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.DropBoxManager;

import com.android.internal.os.IDropBoxManagerService;

import bootdroid.os.DevicePaths;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.io.IOException;

/** Reports that must outlive the crash that they are about. */
class DropBoxManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void entriesOutliveSystemServerAndAreReadInOrderOrByTag() throws Exception {
        mSystem.write("/data/system/dropbox/crash@1000.txt", "from the last boot");
        IDropBoxManagerService dropBox = start();
        dropBox.add("anr", "from this boot");

        DropBoxManager.Entry first = dropBox.getNextEntry(null, 0);
        DropBoxManager.Entry second = dropBox.getNextEntry("anr", 0);

        assertThat(first.getText(100)).isEqualTo("from the last boot");
        assertThat(mSystem.read("/data/system/dropbox/anr@" + second.getTimeMillis() + ".txt"))
                .isEqualTo("from this boot");
        assertThat(dropBox.getNextEntry(null, second.getTimeMillis())).isNull();
    }

    @Test
    void theOldestEntryMakesRoomForTheThousandAndFirst() throws Exception {
        for (int time = 1; time <= 1000; time++) {
            mSystem.write("/data/system/dropbox/old@" + time + ".txt", "");
        }
        IDropBoxManagerService dropBox = start();

        dropBox.add("new", "");

        assertThat(dropBox.getNextEntry(null, 0).getTimeMillis()).isEqualTo(2);
        assertThat(DevicePaths.resolve("/data/system/dropbox/old@1.txt")).doesNotExist();
    }

    @Test
    void anyAppMayAddAnEntryButNotReadOneOrChooseItsPath() throws Exception {
        IDropBoxManagerService dropBox = start();

        mSystem.asApp(() -> dropBox.add("report", "text"));

        assertThat(mSystem.dumpsys("dropbox", "report")).contains("report (text, 4 bytes)");
        mSystem.assertNeeds("READ_LOGS", () -> dropBox.getNextEntry(null, 0));
        assertThatThrownBy(() -> dropBox.add("../packages", "")).hasMessageContaining("a tag has");
    }

    private IDropBoxManagerService start() throws IOException {
        new DropBoxManagerService(mSystem.context).onStart();
        return mSystem.service("dropbox", IDropBoxManagerService.class);
    }
}
