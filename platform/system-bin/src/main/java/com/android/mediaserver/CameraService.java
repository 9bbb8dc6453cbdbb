package com.android.mediaserver;

import android.Manifest;
import android.hardware.ICameraService;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.debug.ServiceStub;
import bootdroid.os.DevicePaths;
import bootdroid.security.Permissions;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each camera, a directory in {@code /sys/class/video4linux}, to one client at a time. */
@Mirrors("frameworks/av/services/camera/libcameraservice/CameraService.cpp")
final class CameraService extends ServiceStub implements ICameraService {
    private static final String TAG = "CameraService";

    private record Client(int cameraId, int pid, DeathRecipient link) {}

    private final Map<IBinder, Client> mClients = new LinkedHashMap<>();
    private boolean mHasUser;

    @Override
    public int getNumberOfCameras() {
        try {
            int count = 0;
            while (Files.exists(DevicePaths.resolve("/sys/class/video4linux/video" + count))) {
                count++;
            }
            return count;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized boolean connect(IBinder token, int cameraId) {
        Permissions.enforce(Manifest.permission.CAMERA);
        if (cameraId < 0 || cameraId >= getNumberOfCameras()) {
            throw new IllegalArgumentException("there is no camera " + cameraId);
        }
        if (!mHasUser
                || mClients.containsKey(token)
                || mClients.values().stream().anyMatch(other -> other.cameraId() == cameraId)) {
            Log.w(
                    TAG,
                    "connect (PID "
                            + getCallingPid()
                            + ") rejected: "
                            + (mHasUser
                                    ? "camera " + cameraId + " is in use"
                                    : "there is no user yet"));
            return false;
        }
        Client client = new Client(cameraId, getCallingPid(), () -> disconnect(token));
        try {
            token.linkToDeath(client.link(), 0);
        } catch (RemoteException died) {
            return false;
        }
        mClients.put(token, client);
        return true;
    }

    @Override
    public synchronized void disconnect(IBinder token) {
        Client client = mClients.remove(token);
        if (client == null) return;
        token.unlinkToDeath(client.link(), 0);
        Log.i(
                TAG,
                "Disconnected client for camera " + client.cameraId() + " for PID " + client.pid());
    }

    @Override
    public synchronized void notifyUser(int userId) {
        if (!Permissions.isSystem(getCallingUid())) {
            throw new SecurityException("only the system may name the user");
        }
        mHasUser = true;
    }

    @Override
    protected synchronized void dump(PrintWriter out, List<String> args) {
        out.println(
                "Number of camera devices: " + getNumberOfCameras() + "\nActive Camera Clients:");
        for (Client client : mClients.values()) {
            out.println("  (Camera ID: " + client.cameraId() + ", PID: " + client.pid() + ")");
        }
    }
}
