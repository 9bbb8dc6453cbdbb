package android.content.pm;

import android.content.ComponentName;

import bootdroid.Differs;

/** What a manifest says of an activity, service, receiver or provider. */
public class ComponentInfo extends PackageItemInfo {
    public ApplicationInfo applicationInfo = new ApplicationInfo();
    public String processName = "";

    /** As the manifest has it. The user's setting overrides this. */
    public boolean enabled = true;

    /** Whether other apps, and the shell, may use it. */
    public boolean exported;

    @Differs("from 7.0")
    public ComponentName getComponentName() {
        return new ComponentName(packageName, name);
    }
}
