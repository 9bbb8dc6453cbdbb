package android.content.pm;

import android.content.res.Resources;
import android.graphics.drawable.Drawable;
import android.os.Bundle;
import android.util.Log;

import org.jspecify.annotations.Nullable;

/** What everything in a manifest has. */
public class PackageItemInfo {
    public String packageName = "";

    /** Of a component, the full name of its class. */
    public String name = "";

    /** A label that names a resource is looked up during the scan, for the default language. */
    public @Nullable CharSequence nonLocalizedLabel;

    /** The icon's resource id, or 0. */
    public int icon;

    /** Always null: a manifest's meta-data is not read. */
    public @Nullable Bundle metaData;

    public CharSequence loadLabel(PackageManager pm) {
        return nonLocalizedLabel != null ? nonLocalizedLabel : name.isEmpty() ? packageName : name;
    }

    /** Falls back on the system's icon, which zygote has loaded. */
    public Drawable loadIcon(PackageManager pm) {
        try {
            if (icon != 0) return pm.getResourcesForApplication(packageName).getDrawable(icon);
        } catch (PackageManager.NameNotFoundException | Resources.NotFoundException e) {
            Log.w(
                    "PackageManager",
                    "Failure retrieving icon in package " + packageName + ": " + e.getMessage());
        }
        return Resources.getSystem().getDrawable(android.R.drawable.sym_def_app_icon);
    }
}
