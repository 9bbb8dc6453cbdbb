package android.app.usage;

import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import java.util.List;

/** The service {@code usagestats}. */
@Differs("one interval, which begins with the boot")
public interface IUsageStatsManager extends IInterface {
    @Code(1)
    List<UsageStats> queryUsageStats(long beginTime, long endTime);
}
