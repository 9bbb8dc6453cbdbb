package com.android.init;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The rc commands that change files, all inside the device. */
@Mirrors("system/core/init/builtins.cpp")
final class FileCommands {
    private FileCommands() {}

    /** Every file is the host user's, who keeps access to it. The root stays private. */
    static void chmod(String mode, String path) throws IOException {
        if (!mode.matches("[0-7]{1,5}")) {
            throw new IllegalArgumentException("'" + mode + "' is not an octal mode");
        }
        Path file = DevicePaths.resolve(path);
        int owner = Files.isDirectory(file) ? 0700 : 0600;
        if (!file.equals(DevicePaths.root())) {
            Files.setAttribute(file, "unix:mode", (Integer.parseInt(mode, 8) & 0777) | owner);
        }
    }

    static void mkdir(String path, String mode) throws IOException {
        Path directory = DevicePaths.resolve(path);
        if (!Files.isDirectory(directory)) Files.createDirectory(directory);
        chmod(mode, path);
    }

    static void write(String path, String text) throws IOException {
        Files.writeString(DevicePaths.resolve(path), text);
    }

    static void copy(String from, String to) throws IOException {
        Files.copy(DevicePaths.resolve(from), DevicePaths.resolve(to), REPLACE_EXISTING);
    }

    static void remove(String path, boolean directory) throws IOException {
        Path file = DevicePaths.resolveNoFollow(path);
        if (Files.exists(file, NOFOLLOW_LINKS)
                && Files.isDirectory(file, NOFOLLOW_LINKS) != directory) {
            throw new FileSystemException(
                    path, null, directory ? "Not a directory" : "Is a directory");
        }
        Files.delete(file);
    }

    /** The link is stored relative, so that it leads to the same file for the host's tools. */
    static void symlink(String target, String path) throws IOException {
        Path link = DevicePaths.resolveNoFollow(path);
        Path directory = DevicePaths.resolve(DevicePaths.toDevicePath(link) + "/..");
        Path to =
                DevicePaths.resolveNoFollow(
                        target.startsWith("/")
                                ? target
                                : DevicePaths.toDevicePath(directory) + "/" + target);
        Files.createSymbolicLink(
                link, to.equals(directory) ? Path.of(".") : directory.relativize(to));
    }
}
