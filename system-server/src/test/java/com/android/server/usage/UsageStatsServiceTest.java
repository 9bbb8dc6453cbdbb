package com.android.server.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mockStatic;

import android.app.usage.IUsageStatsManager;
import android.app.usage.UsageStats;
import android.app.usage.UsageStatsManagerInternal;
import android.content.ComponentName;
import android.os.SystemClock;

import com.android.server.LocalServices;
import com.android.server.SystemProcess;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mockito.MockedStatic;

/** What the activity manager reports through LocalServices, and an app may then ask over Binder. */
class UsageStatsServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void aPackagesTimeRunsWhileOneOfItsActivitiesIsResumedAndALaunchIsAComingToTheFront()
            throws Exception {
        mSystem.start(UsageStatsService.class);

        use("a.mail/.Inbox", 100);
        use("a.mail/.Compose", 20);
        use("a.home/.Home", 5);
        use("a.mail/.Inbox", 3);

        assertThat(mSystem.dumpsys("usagestats"))
                .contains(
                        "package=a.home totalTime=5ms launchCount=1",
                        "package=a.mail totalTime=123ms launchCount=2");
    }

    @Test
    void aQueryNeedsAPermissionAndGivesWhatWasLastUsedInItsInterval() {
        mSystem.start(UsageStatsService.class);
        IUsageStatsManager stats = mSystem.service("usagestats", IUsageStatsManager.class);
        use("a.mail/.Inbox", 1);

        mSystem.assertNeeds("PACKAGE_USAGE_STATS", () -> stats.queryUsageStats(0, Long.MAX_VALUE));
        assertThat(stats.queryUsageStats(0, Long.MAX_VALUE))
                .map(UsageStats::getPackageName)
                .containsExactly("a.mail");
        assertThat(stats.queryUsageStats(0, 1)).isEmpty();
    }

    private static void use(String activity, long millis) {
        UsageStatsManagerInternal usage = LocalServices.getService(UsageStatsManagerInternal.class);
        try (MockedStatic<SystemClock> clock = mockStatic(SystemClock.class)) {
            usage.reportEvent(ComponentName.unflattenFromString(activity), true);
            clock.when(SystemClock::elapsedRealtime).thenReturn(millis);
            usage.reportEvent(ComponentName.unflattenFromString(activity), false);
        }
    }
}
