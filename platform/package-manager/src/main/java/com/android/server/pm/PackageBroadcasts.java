package com.android.server.pm;

import android.content.Context;
import android.content.Intent;
import android.net.Uri;

import bootdroid.Mirrors;

/**
 * Tells the activity manager and the apps of a change to a package. Called as system, without the
 * packages' lock.
 */
@Mirrors(
        value = "frameworks/base/services/core/java/com/android/server/pm/BroadcastHelper.java",
        release = "13")
final class PackageBroadcasts {
    private final Context mContext;

    PackageBroadcasts(Context context) {
        mContext = context;
    }

    void sendAdded(ParsedPackage pkg, boolean replacing) {
        mContext.sendBroadcast(
                about(pkg, Intent.ACTION_PACKAGE_ADDED)
                        .putExtra(Intent.EXTRA_REPLACING, replacing));
        if (!replacing) return;
        mContext.sendBroadcast(
                about(pkg, Intent.ACTION_PACKAGE_REPLACED).putExtra(Intent.EXTRA_REPLACING, true));
        mContext.sendBroadcast(
                new Intent(Intent.ACTION_MY_PACKAGE_REPLACED).setPackage(pkg.name()));
    }

    /**
     * As on Android, the activity manager kills the package's processes as this passes through it.
     */
    void sendRemoved(ParsedPackage pkg, boolean replacing, boolean dataRemoved) {
        mContext.sendBroadcast(
                about(pkg, Intent.ACTION_PACKAGE_REMOVED)
                        .putExtra(Intent.EXTRA_REPLACING, replacing)
                        .putExtra(Intent.EXTRA_DATA_REMOVED, dataRemoved));
    }

    void sendChanged(ParsedPackage pkg, boolean kill) {
        mContext.sendBroadcast(
                about(pkg, Intent.ACTION_PACKAGE_CHANGED)
                        .putExtra(Intent.EXTRA_DONT_KILL_APP, !kill));
    }

    void sendDataCleared(ParsedPackage pkg) {
        mContext.sendBroadcast(about(pkg, Intent.ACTION_PACKAGE_DATA_CLEARED));
    }

    private static Intent about(ParsedPackage pkg, String action) {
        return new Intent(action, Uri.fromParts("package", pkg.name(), null))
                .putExtra(Intent.EXTRA_UID, pkg.info.uid);
    }
}
