package com.android.server.lights;

import android.content.Context;

import com.android.server.SystemService;

import bootdroid.Differs;
import bootdroid.debug.DumpBinder;
import bootdroid.hardware.Sysfs;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Sets the backlight and the battery's LED, which are files in {@code /sys/class/leds}. Only other
 * services can ask.
 */
public class LightsService extends SystemService {
    private final Map<String, Integer> mBrightness = new TreeMap<>();

    public LightsService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        publishLocalService(LightsService.class, this);
        DumpBinder.publish("lights", (out, args) -> dump(out));
    }

    @Differs("stands for LightsManager.getLight and Light.setBrightness")
    public void setBacklight(int brightness) {
        set("lcd-backlight", brightness);
    }

    @Differs("stands for LightsManager.getLight and Light.setColor")
    public void setBatteryColor(int rgb) {
        set("red", rgb >> 16 & 0xff);
        set("green", rgb >> 8 & 0xff);
    }

    private synchronized void set(String led, int brightness) {
        if (!Objects.equals(mBrightness.put(led, brightness), brightness)) {
            Sysfs.write("/sys/class/leds/" + led + "/brightness", brightness);
        }
    }

    private synchronized void dump(PrintWriter out) {
        mBrightness.forEach((led, brightness) -> out.println(led + ": " + brightness));
    }
}
