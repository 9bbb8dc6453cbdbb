<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="bootdroid.samples.remote">

    <uses-sdk android:targetSdkVersion="23" />

    <application android:name=".RemoteApp" android:label="Remote" android:icon="@drawable/icon">
        <activity android:name=".Client">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <service android:name=".WhoService" android:process=":remote" />
    </application>
</manifest>
