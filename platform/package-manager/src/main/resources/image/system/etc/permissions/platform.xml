<?xml version="1.0" encoding="utf-8"?>
<permissions>
    <!-- An app with the permission runs in the group. -->
    <permission name="android.permission.INTERNET"><group gid="inet" /></permission>
    <permission name="android.permission.READ_LOGS"><group gid="log" /></permission>

    <!-- The shell has no package here, so its permissions are given to its uid. -->
    <assign-permission name="android.permission.ACCESS_NETWORK_STATE" uid="shell" />
    <assign-permission name="android.permission.BLUETOOTH" uid="shell" />
    <assign-permission name="android.permission.BLUETOOTH_ADMIN" uid="shell" />
    <assign-permission name="android.permission.BROADCAST_STICKY" uid="shell" />
    <assign-permission name="android.permission.CHANGE_COMPONENT_ENABLED_STATE" uid="shell" />
    <assign-permission name="android.permission.CLEAR_APP_USER_DATA" uid="shell" />
    <assign-permission name="android.permission.DELETE_PACKAGES" uid="shell" />
    <assign-permission name="android.permission.DEVICE_POWER" uid="shell" />
    <assign-permission name="android.permission.DUMP" uid="shell" />
    <assign-permission name="android.permission.EXPAND_STATUS_BAR" uid="shell" />
    <assign-permission name="android.permission.FORCE_STOP_PACKAGES" uid="shell" />
    <assign-permission name="android.permission.INJECT_EVENTS" uid="shell" />
    <assign-permission name="android.permission.INSTALL_PACKAGES" uid="shell" />
    <assign-permission name="android.permission.INTERNET" uid="shell" />
    <assign-permission name="android.permission.KILL_BACKGROUND_PROCESSES" uid="shell" />
    <assign-permission name="android.permission.LOCATION_HARDWARE" uid="shell" />
    <assign-permission name="android.permission.MANAGE_USB" uid="shell" />
    <assign-permission name="android.permission.MANAGE_USERS" uid="shell" />
    <assign-permission name="android.permission.MODIFY_AUDIO_SETTINGS" uid="shell" />
    <assign-permission name="android.permission.PACKAGE_USAGE_STATS" uid="shell" />
    <assign-permission name="android.permission.READ_LOGS" uid="shell" />
    <assign-permission name="android.permission.REBOOT" uid="shell" />
    <assign-permission name="android.permission.REMOVE_TASKS" uid="shell" />
    <assign-permission name="android.permission.SET_ACTIVITY_WATCHER" uid="shell" />
    <assign-permission name="android.permission.SET_DEBUG_APP" uid="shell" />
    <assign-permission name="android.permission.SET_PREFERRED_APPLICATIONS" uid="shell" />
    <assign-permission name="android.permission.WAKE_LOCK" uid="shell" />
    <assign-permission name="android.permission.WRITE_SECURE_SETTINGS" uid="shell" />
    <assign-permission name="android.permission.WRITE_SETTINGS" uid="shell" />

    <!-- Many apps require these and never use them. One that does crashes, naming the class. -->
    <library name="android.test.runner" />
    <library name="org.apache.http.legacy" />
</permissions>
