package com.android.launcher;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.util.Log;

import bootdroid.Mirrors;

/** Hears the boot's last step. */
@Mirrors("packages/apps/Launcher3/src/com/android/launcher3/StartupReceiver.java")
public class StartupReceiver extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
        Log.i(Launcher.TAG, "Received " + intent.getAction());
    }
}
