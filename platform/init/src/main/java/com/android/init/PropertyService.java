package com.android.init;

import static android.system.OsConstants.AF_UNIX;
import static android.system.OsConstants.SOCK_STREAM;

import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.os.SystemProperties;
import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.os.AndroidIds;
import bootdroid.os.DevicePaths;
import bootdroid.os.UnixSockets;
import bootdroid.property.PropertyArea;
import bootdroid.property.PropertyMessage;
import bootdroid.text.TextFiles;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Sets properties, from files, rc commands and the socket {@code property_service}. Android asks
 * SELinux who may set what; here any uid but an app's may set anything.
 */
@Mirrors("system/core/init/property_service.cpp")
final class PropertyService {
    private static final int CLIENT_TIMEOUT_MILLIS = 2000;

    private final PropertyArea mArea = PropertyArea.create();
    private final Set<String> mFromCommandLine = new HashSet<>();
    private final ActionQueue mActions;
    private final Supervisor mServices;
    private final LocalServerSocket mListener;

    PropertyService(ActionQueue actions, Supervisor services) throws IOException {
        mActions = actions;
        mServices = services;
        try {
            FileDescriptor fd = Os.socket(AF_UNIX, SOCK_STREAM, 0);
            UnixSockets.bind(fd, "/dev/socket/" + PropertyMessage.SOCKET);
            mListener = new LocalServerSocket(fd);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    /**
     * Replaces each {@code ${name}} with the property, which must be set, and {@code $$} with $.
     */
    static String expand(String text) {
        int dollar = text.indexOf('$');
        if (dollar < 0) return text;
        if (text.startsWith("$$", dollar)) {
            return text.substring(0, dollar + 1) + expand(text.substring(dollar + 2));
        }
        int end = text.indexOf('}', dollar);
        if (!text.startsWith("${", dollar) || end < 0) {
            throw new IllegalArgumentException("'" + text + "' has a $ that is not ${name} or $$");
        }
        String name = text.substring(dollar + 2, end);
        String value = SystemProperties.get(name);
        if (value.isEmpty()) {
            throw new IllegalArgumentException("property '" + name + "' is not set");
        }
        return text.substring(0, dollar) + value + expand(text.substring(end + 1));
    }

    /** Throws {@link IllegalArgumentException} with the rule that forbids it. */
    void set(String name, String value) {
        if (!PropertyArea.isLegalName(name)) {
            throw new IllegalArgumentException("illegal property name '" + name + "'");
        }
        if (name.startsWith("ro.") && mArea.get(name) != null) {
            throw new IllegalArgumentException(name + " is read-only");
        }
        if (!mArea.put(name, value)) Kmsg.log("no room for property " + name);
        mActions.onPropertySet(name);
    }

    /** These win over the files. Of two for one name, the last does. */
    void setFromCommandLine(List<String> args) {
        for (int i = args.size() - 1; i >= 0; i--) {
            String[] parts = args.get(i).split("=", 2);
            if (parts.length == 2 && mFromCommandLine.add(parts[0])) set(parts[0], parts[1]);
        }
    }

    void load(String file) throws IOException {
        int number = 0;
        for (String line : TextFiles.read(DevicePaths.resolve(file), file).split("\n")) {
            number++;
            if (line.isBlank() || line.strip().startsWith("#")) continue;
            String[] parts = line.split("=", 2);
            try {
                if (parts.length < 2) throw new IllegalArgumentException("expected NAME=VALUE");
                if (!mFromCommandLine.contains(parts[0].strip())) {
                    set(parts[0].strip(), parts[1].strip());
                }
            } catch (IllegalArgumentException e) {
                Kmsg.log(file + ":" + number + ": " + e.getMessage());
            }
        }
    }

    FileDescriptor socket() {
        return mListener.getFileDescriptor();
    }

    /** Takes one request. Hanging up is the only answer. */
    void serveOne() {
        try (LocalSocket client = mListener.accept()) {
            client.setSoTimeout(CLIENT_TIMEOUT_MILLIS);
            PropertyMessage request =
                    PropertyMessage.decode(
                            client.getInputStream().readNBytes(PropertyMessage.SIZE));
            int uid = client.getPeerCredentials().getUid();
            if (uid >= AndroidIds.FIRST_APP) {
                Kmsg.log("sys_prop: permission denied uid:" + uid + "  name:" + request.name());
            } else if (List.of("ctl.start", "ctl.stop", "ctl.restart").contains(request.name())) {
                mServices.control(request.name().substring("ctl.".length()), request.value());
            } else {
                set(request.name(), request.value());
            }
        } catch (IOException | IllegalArgumentException e) {
            Kmsg.log("sys_prop: " + e.getMessage());
        }
    }
}
