package android.app.usage;

import android.os.IInterface;

import bootdroid.Differs;

import java.util.List;

/** The service {@code usagestats}. */
@Differs("one interval, which begins with the boot")
public interface IUsageStatsManager extends IInterface {
    List<UsageStats> queryUsageStats(long beginTime, long endTime);
}
