package android.app;

import android.content.Intent;
import android.content.pm.IPackageManager;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.RemoteException;

import java.util.List;

/** Passes an app's questions to the package manager in system_server. */
final class ApplicationPackageManager extends PackageManager {
    private final IPackageManager mService;

    ApplicationPackageManager(IPackageManager service) {
        mService = service;
    }

    @Override
    public List<ResolveInfo> queryIntentActivities(Intent intent, int flags) {
        try {
            return mService.queryIntentActivities(intent, flags);
        } catch (RemoteException e) {
            throw new RuntimeException("Package manager has died", e);
        }
    }
}
