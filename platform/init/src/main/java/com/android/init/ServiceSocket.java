package com.android.init;

import static org.newsclub.net.unix.AFSocketType.SOCK_DGRAM;
import static org.newsclub.net.unix.AFSocketType.SOCK_SEQPACKET;
import static org.newsclub.net.unix.AFSocketType.SOCK_STREAM;

import bootdroid.Mirrors;
import bootdroid.net.internal.SocketFiles;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;

import org.newsclub.net.unix.AFSocketType;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A {@code socket NAME TYPE MODE [USER [GROUP]]} line: a socket that init binds, and a service
 * inherits.
 */
@Mirrors("system/core/init/util.cpp")
record ServiceSocket(String name, AFSocketType type, int mode, int uid, int gid) {
    private static final Map<String, AFSocketType> TYPES =
            Map.of("stream", SOCK_STREAM, "dgram", SOCK_DGRAM, "seqpacket", SOCK_SEQPACKET);

    static ServiceSocket parse(Statement option, Consumer<Problem> problems) {
        AFSocketType type = TYPES.get(option.arg(2).split("\\+", 2)[0]); // Later: stream+listen.
        if (type == null) {
            throw new IllegalArgumentException(
                    "socket type must be 'dgram', 'stream' or 'seqpacket'");
        }
        List<Integer> ids =
                Service.ids(
                        option,
                        List.of(option.argOr(4, "root"), option.argOr(5, "root")),
                        problems);
        return new ServiceSocket(
                option.arg(1), type, FileCommands.parseMode(option.arg(3)), ids.get(0), ids.get(1));
    }

    FileDescriptor create() throws IOException {
        remove();
        FileDescriptor fd = SocketFiles.bind("/dev/socket/" + name, type);
        try {
            FileModes.chown(file(), uid, gid);
            FileModes.chmod(file(), mode);
            return fd;
        } catch (IOException e) {
            Descriptors.closeQuietly(fd);
            throw e;
        }
    }

    void remove() throws IOException {
        Files.deleteIfExists(file());
    }

    private Path file() throws IOException {
        return DevicePaths.resolveNoFollow("/dev/socket/" + name);
    }
}
