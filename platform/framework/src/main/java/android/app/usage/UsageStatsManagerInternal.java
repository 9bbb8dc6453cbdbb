package android.app.usage;

import android.content.ComponentName;

import bootdroid.Differs;

/** What the activity manager tells the usage statistics, inside system_server. */
public abstract class UsageStatsManagerInternal {
    @Differs("the only events are these two")
    public abstract void reportEvent(ComponentName component, boolean resumed);
}
