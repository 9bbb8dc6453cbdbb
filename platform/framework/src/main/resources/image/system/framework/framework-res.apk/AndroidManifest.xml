<?xml version="1.0" encoding="utf-8"?>
<!-- The system itself is a package: it defines the permissions, and holds the shared resources. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="android"
    android:sharedUserId="android.uid.system"
    android:versionCode="23"
    android:versionName="6.0.1">

    <uses-sdk android:targetSdkVersion="23" />

    <protected-broadcast android:name="android.intent.action.BOOT_COMPLETED" />
    <protected-broadcast android:name="android.intent.action.ACTION_SHUTDOWN" />
    <protected-broadcast android:name="android.intent.action.SCREEN_ON" />
    <protected-broadcast android:name="android.intent.action.SCREEN_OFF" />
    <protected-broadcast android:name="android.intent.action.BATTERY_CHANGED" />
    <protected-broadcast android:name="android.intent.action.BATTERY_LOW" />
    <protected-broadcast android:name="android.intent.action.BATTERY_OKAY" />
    <protected-broadcast android:name="android.intent.action.ACTION_POWER_CONNECTED" />
    <protected-broadcast android:name="android.intent.action.ACTION_POWER_DISCONNECTED" />
    <protected-broadcast android:name="android.intent.action.DOCK_EVENT" />
    <protected-broadcast android:name="android.intent.action.PACKAGE_ADDED" />
    <protected-broadcast android:name="android.intent.action.PACKAGE_REMOVED" />
    <protected-broadcast android:name="android.intent.action.PACKAGE_REPLACED" />
    <protected-broadcast android:name="android.intent.action.PACKAGE_CHANGED" />
    <protected-broadcast android:name="android.intent.action.PACKAGE_RESTARTED" />
    <protected-broadcast android:name="android.intent.action.PACKAGE_DATA_CLEARED" />
    <protected-broadcast android:name="android.intent.action.MY_PACKAGE_REPLACED" />
    <protected-broadcast android:name="android.intent.action.HEADSET_PLUG" />
    <protected-broadcast android:name="android.media.AUDIO_BECOMING_NOISY" />
    <protected-broadcast android:name="android.hardware.usb.action.USB_STATE" />
    <protected-broadcast android:name="android.bluetooth.adapter.action.STATE_CHANGED" />
    <protected-broadcast android:name="android.bluetooth.a2dp.profile.action.CONNECTION_STATE_CHANGED" />
    <protected-broadcast android:name="android.net.conn.CONNECTIVITY_CHANGE" />
    <protected-broadcast android:name="android.app.action.ENTER_CAR_MODE" />
    <protected-broadcast android:name="android.app.action.EXIT_CAR_MODE" />
    <protected-broadcast android:name="android.app.action.ENTER_DESK_MODE" />
    <protected-broadcast android:name="android.app.action.EXIT_DESK_MODE" />

    <permission android:name="android.permission.ACCESS_CHECKIN_PROPERTIES" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.ACCESS_COARSE_LOCATION" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.ACCESS_FINE_LOCATION" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.ACCESS_LOCATION_EXTRA_COMMANDS" android:protectionLevel="normal" />
    <permission android:name="android.permission.ACCESS_NETWORK_STATE" android:protectionLevel="normal" />
    <permission android:name="android.permission.ACCESS_NOTIFICATION_POLICY" android:protectionLevel="normal" />
    <permission android:name="android.permission.ACCESS_SURFACE_FLINGER" android:protectionLevel="signature" />
    <permission android:name="android.permission.ACCESS_WIFI_STATE" android:protectionLevel="normal" />
    <permission android:name="android.permission.ACCOUNT_MANAGER" android:protectionLevel="signature" />
    <permission android:name="android.permission.BATTERY_STATS" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.BIND_ACCESSIBILITY_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_APPWIDGET" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.BIND_CARRIER_MESSAGING_SERVICE" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.BIND_CARRIER_SERVICES" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.BIND_CHOOSER_TARGET_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_DEVICE_ADMIN" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_DREAM_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_INCALL_SERVICE" android:protectionLevel="system|signature" />
    <permission android:name="android.permission.BIND_INPUT_METHOD" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_MIDI_DEVICE_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_NFC_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_NOTIFICATION_LISTENER_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_PRINT_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_REMOTEVIEWS" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.BIND_TELECOM_CONNECTION_SERVICE" android:protectionLevel="system|signature" />
    <permission android:name="android.permission.BIND_TEXT_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_TV_INPUT" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.BIND_VOICE_INTERACTION" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_VPN_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.BIND_WALLPAPER" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.BLUETOOTH" android:protectionLevel="normal" />
    <permission android:name="android.permission.BLUETOOTH_ADMIN" android:protectionLevel="normal" />
    <permission android:name="android.permission.BLUETOOTH_PRIVILEGED" android:protectionLevel="system|signature" />
    <permission android:name="android.permission.BODY_SENSORS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.BROADCAST_PACKAGE_REMOVED" android:protectionLevel="signature" />
    <permission android:name="android.permission.BROADCAST_SMS" android:protectionLevel="signature" />
    <permission android:name="android.permission.BROADCAST_STICKY" android:protectionLevel="normal" />
    <permission android:name="android.permission.BROADCAST_WAP_PUSH" android:protectionLevel="signature" />
    <permission android:name="android.permission.CALL_PHONE" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.CALL_PRIVILEGED" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.CAMERA" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.CAPTURE_AUDIO_OUTPUT" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.CAPTURE_SECURE_VIDEO_OUTPUT" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.CAPTURE_VIDEO_OUTPUT" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.CHANGE_COMPONENT_ENABLED_STATE" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.CHANGE_CONFIGURATION" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.CHANGE_NETWORK_STATE" android:protectionLevel="normal" />
    <permission android:name="android.permission.CHANGE_WIFI_MULTICAST_STATE" android:protectionLevel="normal" />
    <permission android:name="android.permission.CHANGE_WIFI_STATE" android:protectionLevel="normal" />
    <permission android:name="android.permission.CLEAR_APP_CACHE" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.CLEAR_APP_USER_DATA" android:protectionLevel="signature|installer" />
    <permission android:name="android.permission.CONTROL_LOCATION_UPDATES" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.DELETE_CACHE_FILES" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.DELETE_PACKAGES" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.DEVICE_POWER" android:protectionLevel="signature" />
    <permission android:name="android.permission.DIAGNOSTIC" android:protectionLevel="signature" />
    <permission android:name="android.permission.DISABLE_KEYGUARD" android:protectionLevel="normal" />
    <permission android:name="android.permission.DUMP" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.EXPAND_STATUS_BAR" android:protectionLevel="normal" />
    <permission android:name="android.permission.FACTORY_TEST" android:protectionLevel="signature" />
    <permission android:name="android.permission.FLASHLIGHT" android:protectionLevel="normal" />
    <permission android:name="android.permission.FORCE_STOP_PACKAGES" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.GET_ACCOUNTS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.GET_ACCOUNTS_PRIVILEGED" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.GET_PACKAGE_SIZE" android:protectionLevel="normal" />
    <permission android:name="android.permission.GET_TASKS" android:protectionLevel="normal" />
    <permission android:name="android.permission.GLOBAL_SEARCH" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.INJECT_EVENTS" android:protectionLevel="signature" />
    <permission android:name="android.permission.INSTALL_LOCATION_PROVIDER" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.INSTALL_PACKAGES" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.INTERNET" android:protectionLevel="normal" />
    <permission android:name="android.permission.KILL_BACKGROUND_PROCESSES" android:protectionLevel="normal" />
    <permission android:name="android.permission.LOCATION_HARDWARE" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.MANAGE_DOCUMENTS" android:protectionLevel="signature" />
    <permission android:name="android.permission.MANAGE_USB" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.MANAGE_USERS" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.MASTER_CLEAR" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.MEDIA_CONTENT_CONTROL" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.MODIFY_AUDIO_ROUTING" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.MODIFY_AUDIO_SETTINGS" android:protectionLevel="normal" />
    <permission android:name="android.permission.MODIFY_PHONE_STATE" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.MOUNT_FORMAT_FILESYSTEMS" android:protectionLevel="system|signature" />
    <permission android:name="android.permission.MOUNT_UNMOUNT_FILESYSTEMS" android:protectionLevel="system|signature" />
    <permission android:name="android.permission.NFC" android:protectionLevel="normal" />
    <permission android:name="android.permission.PACKAGE_USAGE_STATS" android:protectionLevel="signature|privileged|development|appop" />
    <permission android:name="android.permission.PERSISTENT_ACTIVITY" android:protectionLevel="normal" />
    <permission android:name="android.permission.PROCESS_OUTGOING_CALLS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.READ_CALENDAR" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.READ_CALL_LOG" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.READ_CONTACTS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.READ_EXTERNAL_STORAGE" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.READ_FRAME_BUFFER" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.READ_INPUT_STATE" android:protectionLevel="signature" />
    <permission android:name="android.permission.READ_LOGS" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.READ_PHONE_STATE" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.READ_SMS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.READ_SYNC_SETTINGS" android:protectionLevel="normal" />
    <permission android:name="android.permission.READ_SYNC_STATS" android:protectionLevel="normal" />
    <permission android:name="android.permission.REBOOT" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" android:protectionLevel="normal" />
    <permission android:name="android.permission.RECEIVE_MMS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.RECEIVE_SMS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.RECEIVE_WAP_PUSH" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.RECORD_AUDIO" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.REMOVE_TASKS" android:protectionLevel="signature" />
    <permission android:name="android.permission.REORDER_TASKS" android:protectionLevel="normal" />
    <permission android:name="android.permission.REQUEST_IGNORE_BATTERY_OPTIMIZATIONS" android:protectionLevel="normal" />
    <permission android:name="android.permission.REQUEST_INSTALL_PACKAGES" android:protectionLevel="normal" />
    <permission android:name="android.permission.RESTART_PACKAGES" android:protectionLevel="normal" />
    <permission android:name="android.permission.SEND_RESPOND_VIA_MESSAGE" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.SEND_SMS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.SET_ACTIVITY_WATCHER" android:protectionLevel="signature" />
    <permission android:name="android.permission.SET_ALWAYS_FINISH" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.SET_ANIMATION_SCALE" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.SET_DEBUG_APP" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.SET_PREFERRED_APPLICATIONS" android:protectionLevel="signature" />
    <permission android:name="android.permission.SET_PROCESS_LIMIT" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.SET_TIME" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.SET_TIME_ZONE" android:protectionLevel="normal" />
    <permission android:name="android.permission.SET_WALLPAPER" android:protectionLevel="normal" />
    <permission android:name="android.permission.SET_WALLPAPER_HINTS" android:protectionLevel="normal" />
    <permission android:name="android.permission.SIGNAL_PERSISTENT_PROCESSES" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.STATUS_BAR" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.STATUS_BAR_SERVICE" android:protectionLevel="signature" />
    <permission android:name="android.permission.SYSTEM_ALERT_WINDOW" android:protectionLevel="signature|preinstalled|appop|pre23|development" />
    <permission android:name="android.permission.TRANSMIT_IR" android:protectionLevel="normal" />
    <permission android:name="android.permission.UPDATE_DEVICE_STATS" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.USE_FINGERPRINT" android:protectionLevel="normal" />
    <permission android:name="android.permission.USE_SIP" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.VIBRATE" android:protectionLevel="normal" />
    <permission android:name="android.permission.WAKE_LOCK" android:protectionLevel="normal" />
    <permission android:name="android.permission.WRITE_APN_SETTINGS" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.WRITE_CALENDAR" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.WRITE_CALL_LOG" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.WRITE_CONTACTS" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.WRITE_EXTERNAL_STORAGE" android:protectionLevel="dangerous" />
    <permission android:name="android.permission.WRITE_GSERVICES" android:protectionLevel="signature|privileged" />
    <permission android:name="android.permission.WRITE_SECURE_SETTINGS" android:protectionLevel="signature|privileged|development" />
    <permission android:name="android.permission.WRITE_SETTINGS" android:protectionLevel="signature|preinstalled|appop|pre23" />
    <permission android:name="android.permission.WRITE_SYNC_SETTINGS" android:protectionLevel="normal" />
    <permission android:name="com.android.alarm.permission.SET_ALARM" android:protectionLevel="normal" />
    <permission android:name="com.android.launcher.permission.INSTALL_SHORTCUT" android:protectionLevel="normal" />
    <permission android:name="com.android.launcher.permission.UNINSTALL_SHORTCUT" android:protectionLevel="normal" />
    <permission android:name="com.android.voicemail.permission.ADD_VOICEMAIL" android:protectionLevel="dangerous" />
    <permission android:name="com.android.voicemail.permission.READ_VOICEMAIL" android:protectionLevel="system|signature" />
    <permission android:name="com.android.voicemail.permission.WRITE_VOICEMAIL" android:protectionLevel="system|signature" />

    <application android:process="system" android:label="Android System">
        <activity
            android:name="com.android.internal.app.ResolverActivity"
            android:exported="true"
            android:process="system:ui" />
        <activity
            android:name="com.android.internal.app.ChooserActivity"
            android:process="system:ui">
            <intent-filter>
                <action android:name="android.intent.action.CHOOSER" />
                <category android:name="android.intent.category.DEFAULT" />
            </intent-filter>
        </activity>
    </application>
</manifest>
