package com.android.server.usage;

import android.Manifest;
import android.app.usage.IUsageStatsManager;
import android.app.usage.UsageStats;
import android.app.usage.UsageStatsManagerInternal;
import android.content.ComponentName;
import android.content.Context;
import android.os.SystemClock;

import com.android.server.SystemService;

import bootdroid.debug.ServiceStub;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The service {@code usagestats}: adds up how long each package has had a resumed activity, since
 * system_server started.
 */
public class UsageStatsService extends SystemService {
    private final Map<String, UsageStats> mStats = new TreeMap<>();
    private @Nullable UsageStats mLast;
    private long mResumedAt;

    public UsageStatsService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        publishLocalService(
                UsageStatsManagerInternal.class,
                new UsageStatsManagerInternal() {
                    @Override
                    public void reportEvent(ComponentName component, boolean resumed) {
                        onEvent(component.getPackageName(), resumed);
                    }
                });
        publishBinderService(Context.USAGE_STATS_SERVICE, new BinderService());
    }

    /** Only one activity is resumed at a time. As on Android, its time counts when it is paused. */
    private synchronized void onEvent(String packageName, boolean resumed) {
        UsageStats stats = mStats.computeIfAbsent(packageName, name -> new UsageStats());
        stats.mPackageName = packageName;
        stats.mLastTimeUsed = System.currentTimeMillis();
        if (resumed && stats != mLast) stats.mLaunchCount++;
        if (!resumed) stats.mTotalTimeInForeground += SystemClock.elapsedRealtime() - mResumedAt;
        mLast = stats;
        mResumedAt = SystemClock.elapsedRealtime();
    }

    private synchronized List<UsageStats> usedBetween(long begin, long end) {
        return mStats.values().stream()
                .filter(stats -> stats.mLastTimeUsed >= begin && stats.mLastTimeUsed <= end)
                .toList();
    }

    private final class BinderService extends ServiceStub implements IUsageStatsManager {
        @Override
        public List<UsageStats> queryUsageStats(long beginTime, long endTime) {
            Permissions.enforce(Manifest.permission.PACKAGE_USAGE_STATS);
            return usedBetween(beginTime, endTime);
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            out.println("user=0\n  packages");
            for (UsageStats stats : usedBetween(0, Long.MAX_VALUE)) {
                out.println(
                        "    package="
                                + stats.mPackageName
                                + " totalTime="
                                + stats.mTotalTimeInForeground
                                + "ms launchCount="
                                + stats.mLaunchCount);
            }
        }
    }
}
