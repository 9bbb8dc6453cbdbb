package android.app.usage;

import android.content.Context;

import bootdroid.Differs;
import bootdroid.binder.Required;

import java.util.List;

/** Which apps have been used since the boot. Needs PACKAGE_USAGE_STATS. */
public final class UsageStatsManager {
    public static final int INTERVAL_DAILY = 0;
    public static final int INTERVAL_BEST = 4;

    private final IUsageStatsManager mService =
            Required.service(Context.USAGE_STATS_SERVICE, IUsageStatsManager.class);

    @Differs("finds its service itself")
    public UsageStatsManager() {}

    /** Those last used between the two times. */
    public List<UsageStats> queryUsageStats(int intervalType, long beginTime, long endTime) {
        return mService.queryUsageStats(beginTime, endTime);
    }
}
