<?xml version="1.0" encoding="utf-8"?>
<!-- The system itself is a package: the one that holds the resources every app shares. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="android"
    android:sharedUserId="android.uid.system" />
