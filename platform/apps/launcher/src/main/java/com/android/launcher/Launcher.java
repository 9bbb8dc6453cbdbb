package com.android.launcher;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.os.Bundle;
import android.util.Log;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

/**
 * Home. With no screen to draw on, it logs the apps that it would show, and each step of its life.
 */
@Mirrors("packages/apps/Launcher2/src/com/android/launcher2/Launcher.java")
public class Launcher extends Activity {
    static final String TAG = "Launcher";

    @Override
    protected void onCreate(@Nullable Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        log("onCreate");
        Intent launchable = new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER);
        for (ResolveInfo app : getPackageManager().queryIntentActivities(launchable, 0)) {
            Log.i(TAG, "Found " + app.activityInfo.name);
        }
    }

    @Override
    protected void onStart() {
        super.onStart();
        log("onStart");
    }

    @Override
    protected void onResume() {
        super.onResume();
        log("onResume");
    }

    @Override
    protected void onPause() {
        super.onPause();
        log("onPause");
    }

    @Override
    protected void onStop() {
        super.onStop();
        log("onStop");
    }

    private static void log(String step) {
        Log.i(TAG, step + " on thread " + Thread.currentThread().getName());
    }
}
