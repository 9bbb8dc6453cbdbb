<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="bootdroid.samples.trouble">

    <uses-sdk android:targetSdkVersion="23" />

    <application android:label="Trouble" android:icon="@drawable/icon">
        <activity android:name=".Trouble">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <receiver android:name=".Trouble$Receiver">
            <intent-filter>
                <action android:name="bootdroid.samples.CRASH" />
            </intent-filter>
        </receiver>
    </application>
</manifest>
