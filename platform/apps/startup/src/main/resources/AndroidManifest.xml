<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="bootdroid.samples.startup">

    <uses-sdk android:targetSdkVersion="23" />

    <application android:name=".StartupApp" android:label="Startup" android:icon="@drawable/icon">
        <!-- No one ever asks for this provider. Being in the manifest is enough to have it made. -->
        <provider android:name=".Initializer" android:authorities="bootdroid.samples.startup" />
        <activity android:name=".Steps">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
    </application>
</manifest>
