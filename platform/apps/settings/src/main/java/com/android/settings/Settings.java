package com.android.settings;

import android.app.Activity;
import android.os.Build;
import android.os.Bundle;
import android.os.Process;
import android.util.Log;
import android.widget.TextView;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

/** The smallest app: it shows, and logs, what Android's has under "About phone". */
@Mirrors("packages/apps/Settings/src/com/android/settings/Settings.java")
public class Settings extends Activity {
    @Override
    protected void onCreate(@Nullable Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        TextView about = new TextView(this);
        about.setText(
                Build.MODEL
                        + ", Android "
                        + Build.VERSION.RELEASE
                        + ", running as uid "
                        + Process.myUid());
        setContentView(about);
        Log.i("Settings", about.getText().toString());
    }
}
