<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.android.systemui">

    <uses-sdk android:targetSdkVersion="23" />
    <uses-permission android:name="android.permission.EXPAND_STATUS_BAR" />
    <uses-permission android:name="android.permission.STATUS_BAR_SERVICE" />

    <!-- Being persistent is what brings it back after a death. -->
    <application android:label="System UI" android:persistent="true">
        <service android:name=".SystemUIService" />
    </application>
</manifest>
