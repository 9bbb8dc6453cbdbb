package com.android.settings;

import android.app.Activity;
import android.os.Bundle;
import android.os.Process;
import android.os.SystemProperties;
import android.util.Log;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

/** An app to start by hand. It logs what Android's shows under "About phone". */
@Mirrors("packages/apps/Settings/src/com/android/settings/Settings.java")
public class Settings extends Activity {
    @Override
    protected void onCreate(@Nullable Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        Log.i(
                "Settings",
                SystemProperties.get("ro.product.model")
                        + ", Android "
                        + SystemProperties.get("ro.build.version.release")
                        + ", running as uid "
                        + Process.myUid());
    }
}
