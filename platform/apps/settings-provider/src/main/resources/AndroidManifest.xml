<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.providers.settings"
    android:sharedUserId="android.uid.system">

    <uses-sdk android:targetSdkVersion="23" />

    <!-- The system's uid and the process "system" put this into system_server. -->
    <application android:label="Settings Storage" android:process="system">
        <provider android:name=".SettingsProvider" android:authorities="settings" android:exported="true" />
    </application>
</manifest>
