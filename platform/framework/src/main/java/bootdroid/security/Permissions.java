package bootdroid.security;

import android.app.ActivityThread;
import android.content.pm.ComponentInfo;
import android.content.pm.IPackageManager;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.Process;

import org.jspecify.annotations.Nullable;

/** The checks that services and components make of their callers. Root and system pass them all. */
public final class Permissions {
    private Permissions() {}

    /** Throws unless the caller of the Binder call that this thread serves has the permission. */
    public static void enforce(String permission) {
        int uid = Binder.getCallingUid();
        if (!isSystem(uid) && !holds(ActivityThread.getPackageManager(), permission, uid)) {
            throw new SecurityException(
                    "Permission Denial: pid="
                            + Binder.getCallingPid()
                            + ", uid="
                            + uid
                            + " requires "
                            + permission);
        }
    }

    public static boolean holds(IPackageManager packages, @Nullable String permission, int uid) {
        return permission == null
                || isSystem(uid)
                || packages.checkUidPermission(permission, uid)
                        == PackageManager.PERMISSION_GRANTED;
    }

    /**
     * Returns null if {@code uid} may use the component, and otherwise the end of a sentence that
     * says why not.
     */
    public static @Nullable String denial(
            IPackageManager packages, ComponentInfo target, @Nullable String permission, int uid) {
        int owner = target.applicationInfo.uid;
        if (uid == owner || isSystem(uid)) return null;
        if (!target.exported) return " from uid " + uid + " not exported from uid " + owner;
        return holds(packages, permission, uid)
                ? null
                : " from uid " + uid + " requires " + permission;
    }

    public static boolean isSystem(int uid) {
        return uid == Process.ROOT_UID || uid == Process.SYSTEM_UID;
    }
}
