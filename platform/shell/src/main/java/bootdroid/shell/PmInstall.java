package bootdroid.shell;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import android.content.pm.IPackageInstallObserver2;
import android.content.pm.IPackageManager;
import android.content.pm.PackageManager;

import bootdroid.binder.AidlStub;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.os.FileModes;
import bootdroid.proc.internal.Mounts;

import com.google.common.io.ByteStreams;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * {@code pm install}, and its sessions for a single APK. On Android the package manager keeps a
 * session. Here it is a directory, whose APK is installed at the commit.
 */
final class PmInstall extends AidlStub implements IPackageInstallObserver2 {
    private static final String SESSION = "/data/local/tmp/.vmdl";
    private static final String FLAGS = "flags";
    private static final String APK = ".apk";

    private final Streams mIo;
    private @Nullable String mFailure;
    private String mReason = "";

    private PmInstall(Streams io) {
        mIo = io;
    }

    static int run(IPackageManager packages, String verb, Arguments args, Streams io)
            throws IOException {
        switch (verb) {
            case "install" -> {
                return new PmInstall(io).install(packages, args);
            }
            case "install-commit" -> {
                return new PmInstall(io).commit(packages, session(args.last("session")));
            }
            case "install-create" ->
                    io.out().println("Success: created install session [" + create(args) + "]");
            case "install-write" ->
                    io.out().println("Success: streamed " + write(args, io) + " bytes");
            default -> {
                FileModes.deleteTree(session(args.last("session")));
                io.out().println("Success");
            }
        }
        return 0;
    }

    @Override
    public void onProgress(String message) {
        mIo.err().println(message);
    }

    /** Runs on the thread that waits in installPackage. */
    @Override
    public void onPackageInstalled(@Nullable String failure, String message) {
        mFailure = failure;
        mReason = message;
        if (failure == null) mIo.out().println("Success");
    }

    /** {@code -} is stdin, which came after 6.0.1, and since then a failure is on stdout. */
    private int install(IPackageManager packages, Arguments args) throws IOException {
        int flags = flagsOf(args.options("rdtg").keySet());
        String file = args.last("package");
        boolean fromStdin = file.equals("-");
        if (!fromStdin) mIo.err().println("\tpkg: " + file);
        if (fromStdin || Files.isRegularFile(mIo.resolve(file))) {
            send(packages, mIo.open(file), flags);
        } else {
            onPackageInstalled("INSTALL_FAILED_INVALID_URI", file + " is not a file");
        }
        if (mFailure == null) return 0;
        mIo.err().println(mReason);
        (fromStdin ? mIo.out() : mIo.err()).println("Failure [" + mFailure + "]");
        return 1;
    }

    /** The session ends, whatever the result. */
    private int commit(IPackageManager packages, Path session) throws IOException {
        List<String> apks = apksIn(session);
        if (apks.isEmpty()) {
            onPackageInstalled("INSTALL_FAILED_INVALID_APK", "No packages staged");
        } else {
            int flags = Arguments.number(Files.readString(session.resolve(FLAGS)), "set of flags");
            send(
                    packages,
                    Files.newInputStream(session.resolve(apks.get(0)), NOFOLLOW_LINKS),
                    flags);
        }
        FileModes.deleteTree(session);
        if (mFailure == null) return 0;
        mIo.err().println("Failure [" + mFailure + ": " + mReason + "]");
        return 1;
    }

    private void send(IPackageManager packages, InputStream apk, int flags) throws IOException {
        try (apk;
                InputPipe pipe = new InputPipe(apk)) {
            packages.installPackage(pipe.end(), flags, this);
        }
    }

    /** {@code -S} is only for a progress bar. */
    private static int create(Arguments args) throws IOException {
        int flags = flagsOf(args.options("rdtgS:").keySet());
        args.end();
        int id = ThreadLocalRandom.current().nextInt(1, 1_000_000_000);
        Path session = Files.createDirectory(DevicePaths.resolve(SESSION + id));
        Files.writeString(session.resolve(FLAGS), Integer.toString(flags));
        return id;
    }

    /** With {@code -S} it reads just so much, since a client may keep its stream open. */
    private static long write(Arguments args, Streams io) throws IOException {
        Map<Character, List<String>> options = args.options("S:");
        Path session = session(args.next("session"));
        String name = args.next("name");
        String file = args.isEmpty() ? "-" : args.last("file");
        if (!name.matches("[^/]{1,200}")) {
            throw new IllegalArgumentException("Invalid name: " + name);
        }
        if (!List.of(name + APK).containsAll(apksIn(session))) {
            throw new IllegalArgumentException("a session takes one APK: splits are not supported");
        }
        long size =
                file.equals("-") && options.containsKey('S')
                        ? Long.parseLong(Arguments.value(options, 'S', ""))
                        : -1;
        Path apk = session.resolve(name + APK);
        try (InputStream in = io.open(file)) {
            DurableFiles.replace(apk, size < 0 ? in : ByteStreams.limit(in, size), 0644);
        }
        long written = Files.size(apk);
        if (written < size) {
            Files.delete(apk);
            throw new IOException("the stream ended after " + written + " of " + size + " bytes");
        }
        return written;
    }

    private static Path session(String id) throws IOException {
        Path session = DevicePaths.resolveNoFollow(SESSION + Integer.parseInt(id));
        if (!Files.isDirectory(session, NOFOLLOW_LINKS)) {
            throw new SecurityException("Caller has no access to session " + id);
        }
        return session;
    }

    private static List<String> apksIn(Path session) throws IOException {
        return Mounts.list(session).stream().filter(name -> name.endsWith(APK)).toList();
    }

    /** {@code -g} grants all permissions, which happens here anyway. */
    private static int flagsOf(Set<Character> options) {
        return (options.contains('r') ? PackageManager.INSTALL_REPLACE_EXISTING : 0)
                | (options.contains('d') ? PackageManager.INSTALL_ALLOW_DOWNGRADE : 0)
                | (options.contains('t') ? PackageManager.INSTALL_ALLOW_TEST : 0);
    }
}
