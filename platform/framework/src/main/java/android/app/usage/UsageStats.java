package android.app.usage;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;

/** How long one package has been in front. */
public final class UsageStats implements Parcelable {
    public static final Creator<UsageStats> CREATOR =
            Parcelables.ofFields(UsageStats.class, UsageStats::new);

    public String mPackageName = "";
    public long mTotalTimeInForeground;
    public long mLastTimeUsed;
    public int mLaunchCount;

    public String getPackageName() {
        return mPackageName;
    }

    public long getTotalTimeInForeground() {
        return mTotalTimeInForeground;
    }

    public long getLastTimeUsed() {
        return mLastTimeUsed;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        AidlValues.writeFields(this, dest);
    }
}
