<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:orientation="vertical">
    <TextView android:id="@android:id/text1" />
    <TextView android:id="@android:id/text2" />
</LinearLayout>
