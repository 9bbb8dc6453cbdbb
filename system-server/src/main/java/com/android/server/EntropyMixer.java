package com.android.server;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.util.Slog;

import bootdroid.Differs;
import bootdroid.debug.DumpBinder;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;

import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Carries randomness from one boot to the next in {@code /data/system/entropy.dat}, since a device
 * that has just started has little. Android writes the mix to the kernel's pool. That is the host's
 * here, and is only read. The mixing runs on android.io, where 6.0.1's runs on the main thread.
 */
@Differs("mixes in memory")
public class EntropyMixer {
    private static final String TAG = "EntropyMixer";
    private static final String FILE = "/data/system/entropy.dat";
    private static final int SIZE = 512;

    private int mLoaded;
    private int mWrites;

    EntropyMixer(Context context) {
        IoThread.getHandler().post(this::mix);
        IntentFilter filter = new IntentFilter(Intent.ACTION_SHUTDOWN);
        filter.addAction(Intent.ACTION_POWER_CONNECTED);
        context.registerReceiver(
                new BroadcastReceiver() {
                    @Override
                    public void onReceive(Context unused, Intent intent) {
                        mix();
                    }
                },
                filter,
                null,
                IoThread.getHandler());
        DumpBinder.publish("entropy", (out, args) -> dump(out));
    }

    /** The result is at least as unpredictable as either part. */
    private synchronized void mix() {
        try (InputStream kernel = new FileInputStream("/dev/urandom")) {
            byte[] pool = new byte[SIZE];
            new DataInputStream(kernel).readFully(pool);
            Path file = DevicePaths.resolve(FILE);
            byte[] saved =
                    Files.exists(file) && Files.size(file) <= SIZE
                            ? Files.readAllBytes(file)
                            : new byte[0];
            for (int i = 0; i < saved.length; i++) pool[i] ^= saved[i];
            if (mWrites == 0) mLoaded = saved.length;
            Slog.i(TAG, "Writing entropy...");
            DurableFiles.replace(file, pool, 0600);
            mWrites++;
        } catch (IOException e) {
            Slog.w(TAG, "Unable to write entropy", e);
        }
    }

    private synchronized void dump(PrintWriter out) {
        out.println("loaded=" + mLoaded + " bytes writes=" + mWrites);
    }
}
