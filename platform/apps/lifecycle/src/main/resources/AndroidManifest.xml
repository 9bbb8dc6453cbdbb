<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="bootdroid.samples.lifecycle">

    <uses-sdk android:targetSdkVersion="23" />

    <application android:label="Lifecycle" android:icon="@drawable/icon">
        <activity android:name=".Standard">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name=".Standard$SingleTop" android:launchMode="singleTop" />
        <activity android:name=".Standard$SingleTask" android:launchMode="singleTask" />
        <activity android:name=".Standard$SingleInstance" android:launchMode="singleInstance" />
    </application>
</manifest>
