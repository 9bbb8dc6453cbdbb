<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="real.app">
    <uses-sdk android:minSdkVersion="14" android:targetSdkVersion="23" />
    <application android:label="@string/name">
        <activity android:name=".Main">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <service android:name=".Main$Adder" android:process=":adder" />
    </application>
</manifest>
