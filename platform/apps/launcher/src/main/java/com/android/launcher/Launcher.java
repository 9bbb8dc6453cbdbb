package com.android.launcher;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Bundle;
import android.util.Log;
import android.widget.LinearLayout;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Home: a button for each activity that asks to be in a launcher. It logs each step of its life.
 */
@Mirrors("packages/apps/Launcher2/src/com/android/launcher2/Launcher.java")
public class Launcher extends Activity {
    static final String TAG = "Launcher";

    private final BroadcastReceiver mPackageChanges =
            new BroadcastReceiver() {
                @Override
                public void onReceive(Context context, Intent intent) {
                    showApps();
                }
            };

    @Override
    protected void onCreate(@Nullable Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        log("onCreate");
        IntentFilter filter = new IntentFilter(Intent.ACTION_PACKAGE_ADDED);
        filter.addAction(Intent.ACTION_PACKAGE_REMOVED);
        filter.addAction(Intent.ACTION_PACKAGE_CHANGED);
        filter.addDataScheme("package");
        registerReceiver(mPackageChanges, filter);
        showApps();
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

    @Override
    protected void onDestroy() {
        super.onDestroy();
        unregisterReceiver(mPackageChanges);
    }

    /** There is nothing behind Home. */
    @Override
    public void onBackPressed() {}

    private void showApps() {
        PackageManager packages = getPackageManager();
        SortedMap<String, ResolveInfo> apps = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (ResolveInfo app : packages.queryIntentActivities(launchIntent(), 0)) {
            apps.put(
                    app.loadLabel(packages) + " " + app.getComponentInfo().getComponentName(), app);
        }
        LinearLayout list = new LinearLayout(this);
        list.setOrientation(LinearLayout.VERTICAL);
        for (ResolveInfo app : apps.values()) list.addView(new Icon(this, app));
        setContentView(list);
        Log.i(TAG, "Showing " + apps.size() + " apps");
    }

    static Intent launchIntent() {
        return new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER);
    }

    private static void log(String step) {
        Log.i(TAG, step + " on thread " + Thread.currentThread().getName());
    }
}
