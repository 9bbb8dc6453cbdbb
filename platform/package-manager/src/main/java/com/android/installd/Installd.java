package com.android.installd;

import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.os.AndroidIds;
import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.os.UnixSockets;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * {@code /system/bin/installd}: makes each app's data directory. On a device that needs root, which
 * system_server does not have. It serves one client at a time.
 */
@Mirrors("frameworks/native/cmds/installd/installd.cpp")
public final class Installd {
    private static final String TAG = "installd";

    private Installd() {}

    public static void main(String[] args) throws IOException {
        Log.i(TAG, "installd firing up");
        LocalServerSocket listener = new LocalServerSocket(UnixSockets.fromInit("installd"));
        while (true) {
            try (LocalSocket client = listener.accept()) {
                int uid = client.getPeerCredentials().getUid();
                if (uid > AndroidIds.SYSTEM) {
                    throw new IOException("uid " + uid + " may not use this socket");
                }
                Log.i(TAG, "new connection");
                while (true) {
                    InstalldWire.write(
                            client, execute(InstalldWire.read(client).split(" ")) ? "0" : "-1");
                }
            } catch (EOFException e) {
                Log.i(TAG, "closing connection");
            } catch (IOException e) {
                Log.e(TAG, "closing connection: " + e.getMessage());
            }
        }
    }

    /** Knows {@code ping} and {@code install VOLUME PACKAGE UID GID SEINFO}. */
    private static boolean execute(String[] words) {
        if (words.length == 1 && words[0].equals("ping")) return true;
        try {
            if (words.length != 6 || !words[0].equals("install")) {
                throw new IOException("unsupported command");
            }
            if (!words[2].matches("\\w[\\w.]*")) throw new IOException("invalid package name");
            Path d = Files.createDirectories(DevicePaths.resolve("/data/data/" + words[2]));
            FileModes.chownTree(d, Integer.parseInt(words[3]), Integer.parseInt(words[4]));
            FileModes.chmod(d, 0751);
            return true;
        } catch (IOException e) {
            Log.e(TAG, "'" + String.join(" ", words) + "' failed: " + e);
            return false;
        }
    }
}
