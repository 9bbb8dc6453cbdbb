package com.android.server.pm;

import android.Manifest;
import android.os.IUserManager;
import android.util.Slog;

import bootdroid.Differs;
import bootdroid.apk.XmlElement;
import bootdroid.debug.ServiceStub;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.security.Permissions;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;

/** The service {@code user}: keeps user 0, the only one, in {@code /data/system/users/0.xml}. */
@Differs("as IUserManager")
public class UserManagerService extends ServiceStub implements IUserManager {
    private static final String FILE = "/data/system/users/0.xml";
    private static final int MAX_NAME = 100;

    private String mName = "Owner";

    public UserManagerService() {
        try {
            if (Files.exists(DevicePaths.resolve(FILE))) {
                mName = XmlElement.read(DevicePaths.resolve(FILE), 1).attribute("name");
            }
        } catch (IOException e) {
            Slog.e("UserManagerService", "Error reading " + FILE + ": " + e.getMessage());
        }
    }

    @Override
    public synchronized String getUserName() {
        return mName;
    }

    @Override
    public synchronized void setUserName(String name) {
        Permissions.enforce(Manifest.permission.MANAGE_USERS);
        if (name.length() > MAX_NAME) {
            throw new IllegalArgumentException(
                    "a user's name may have " + MAX_NAME + " characters");
        }
        try {
            DurableFiles.replace(
                    DevicePaths.resolve(FILE),
                    new XmlElement("user").with("id", 0).with("name", name).toDocument(),
                    0600);
            mName = name;
        } catch (IOException e) {
            throw new IllegalStateException("cannot write " + FILE + ": " + e.getMessage(), e);
        }
    }

    @Override
    protected void dump(PrintWriter out, List<String> args) {
        out.println("Users:\n  UserInfo{0:" + getUserName() + ":13} serialNo=0");
    }
}
