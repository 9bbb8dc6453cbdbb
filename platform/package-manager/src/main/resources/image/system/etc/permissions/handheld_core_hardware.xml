<?xml version="1.0" encoding="utf-8"?>
<!-- What pm list features prints. Any other XML file in this directory may add to it. -->
<permissions>
    <feature name="android.hardware.faketouch" />
    <feature name="android.hardware.screen.landscape" />
    <feature name="android.hardware.screen.portrait" />
    <feature name="android.hardware.touchscreen" />
    <feature name="android.software.home_screen" />
</permissions>
