package com.android.server;

import static android.system.OsConstants.SHUT_RDWR;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import android.app.ActivityThread;
import android.content.pm.IPackageManager;
import android.content.pm.PackageManager;
import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.os.Binder;
import android.os.Handler;
import android.os.IBinder;
import android.os.IServiceManager;
import android.os.Looper;
import android.os.ServiceManager;
import android.system.Os;
import android.util.Slog;

import bootdroid.log.LogEntry;
import bootdroid.net.internal.SocketFiles;
import bootdroid.os.DevicePaths;
import bootdroid.os.DirectoryObserver;
import bootdroid.property.PropertyMessage;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.newsclub.net.unix.AFSocketType;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/**
 * Makes the tests' VM a new, empty system_server for each test. It has a device directory with the
 * image's {@code /sys}, and stand-ins for the processes around it: init, logd and servicemanager. A
 * test starts the services that it is about.
 */
public final class SystemProcess implements BeforeEachCallback, AfterEachCallback {
    /** The uid of {@link #asApp}, which has no permission. */
    public static final int APP_UID = 10_007;

    private static final Path IMAGE = Path.of("src/main/resources/image");

    private static final CompletableFuture<Looper> sMainLooper = new CompletableFuture<>();

    public final SystemContext context = new SystemContext();
    public final IPackageManager packages = mock(IPackageManager.class);

    private final Map<String, IBinder> mPublished = new ConcurrentHashMap<>();
    private final BlockingQueue<String> mLog = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> mPropertiesSet = new LinkedBlockingQueue<>();
    private final List<FileDescriptor> mSockets = new ArrayList<>();
    private Path mRoot;
    private TestDevice mDevice;

    private interface Work {
        void run() throws IOException;
    }

    @Override
    public void beforeEach(ExtensionContext test) throws Exception {
        mRoot = Files.createTempDirectory("system-server");
        mDevice = new TestDevice(mRoot);
        Files.createDirectories(mRoot.resolve("data/system/users"));
        Files.createDirectories(mRoot.resolve("data/anr"));
        try (Stream<Path> files = Files.walk(IMAGE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                write("/" + IMAGE.relativize(file), Files.readString(file));
            }
        }
        startMainThread();
        standInForLogd();
        standInForInit();
        standInForServicemanager();
        when(packages.checkUidPermission(any(), anyInt()))
                .thenReturn(PackageManager.PERMISSION_DENIED);
        when(packages.asBinder()).thenReturn(new Binder());
        field(ActivityThread.class, "sPackageManager").set(null, packages);
    }

    /** A real system_server never ends but by dying, so this has to reach into what it leaves. */
    @Override
    public void afterEach(ExtensionContext test) throws Exception {
        sharedThreads().forEach(SystemProcess::drain); // One may be about to follow a file.
        stopObservingFiles();
        for (Handler handler : sharedThreads()) {
            CompletableFuture.runAsync(
                            () -> handler.removeCallbacksAndMessages(null), handler::post)
                    .join();
        }
        ((Map<?, ?>) field(LocalServices.class, "sServices").get(null)).clear();
        field(Watchdog.class, "sWatchdog").set(null, null);
        mDevice.close();
        for (FileDescriptor socket : mSockets) Os.shutdown(socket, SHUT_RDWR);
        try (Stream<Path> files = Files.walk(mRoot)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.delete(file);
        }
    }

    public <T extends SystemService> T start(Class<T> service) {
        return new SystemServiceManager(context).startService(service);
    }

    /** What has been published under the name, as its Binder interface. */
    public <T> T service(String name, Class<T> type) {
        assertThat(mPublished).containsKey(name);
        return type.cast(mPublished.get(name));
    }

    public String dumpsys(String name, String... args) throws Exception {
        try (FileOutputStream out = new FileOutputStream(mRoot.resolve("dump").toFile())) {
            service(name, IBinder.class).dump(out.getFD(), args);
        }
        return Files.readString(mRoot.resolve("dump"));
    }

    /** Makes a call as if it had come from an app over Binder. */
    public void asApp(Runnable call) {
        long own = Binder.clearCallingIdentity();
        Binder.restoreCallingIdentity((long) APP_UID << 32 | 4242);
        try {
            call.run();
        } finally {
            Binder.restoreCallingIdentity(own);
        }
    }

    public void assertNeeds(String permission, Runnable call) {
        assertThatThrownBy(() -> asApp(call))
                .isInstanceOf(SecurityException.class)
                .hasMessageEndingWith("requires android.permission." + permission);
    }

    public void write(String path, String text) throws IOException {
        mDevice.write(path, text);
    }

    public String read(String path) throws IOException {
        return Files.readString(DevicePaths.resolve(path)).strip();
    }

    public void setProperty(String name, String value) {
        mDevice.properties().put(name, value);
    }

    /** Waits for the next property that init is asked to set, and returns NAME=VALUE. */
    public String nextPropertySet() throws InterruptedException {
        return mPropertiesSet.take();
    }

    /** Waits for a line with this text. Returns the lines since the last call, as "TAG: TEXT". */
    public List<String> awaitLog(String text) throws InterruptedException {
        List<String> lines = new ArrayList<>();
        do {
            lines.add(mLog.take());
        } while (!lines.get(lines.size() - 1).contains(text));
        return lines;
    }

    /** All that has been logged since the last call. */
    public List<String> log() throws InterruptedException {
        Slog.i("Test", "that is all");
        List<String> lines = awaitLog("that is all");
        return lines.subList(0, lines.size() - 1);
    }

    public static List<Handler> sharedThreads() {
        return List.of(
                FgThread.getHandler(),
                UiThread.getHandler(),
                IoThread.getHandler(),
                DisplayThread.getHandler());
    }

    /** Waits until the handler's thread has done all that is due. */
    public static void drain(Handler handler) {
        CompletableFuture.runAsync(() -> {}, handler::post).join();
    }

    /** Keeps the handler's thread busy until the result is completed. */
    public static CompletableFuture<Void> block(Handler handler) {
        CompletableFuture<Void> blocked = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        handler.post(
                () -> {
                    blocked.complete(null);
                    release.join();
                });
        blocked.join();
        return release;
    }

    /** Makes the socket that init would have made for a daemon. */
    public static LocalServerSocket listen(String name) throws IOException {
        return new LocalServerSocket(
                SocketFiles.bind("/dev/socket/" + name, AFSocketType.SOCK_STREAM));
    }

    /** A VM can have only one, so the tests share it. */
    private static void startMainThread() {
        if (sMainLooper.isDone()) return;
        daemon(
                "main",
                () -> {
                    Looper.prepareMainLooper();
                    sMainLooper.complete(Looper.myLooper());
                    Looper.loop();
                });
        sMainLooper.join();
    }

    private void standInForLogd() throws IOException {
        FileDescriptor socket = SocketFiles.bind("/dev/socket/logdw", AFSocketType.SOCK_DGRAM);
        mSockets.add(socket);
        daemon(
                "logd",
                () -> {
                    byte[] datagram = new byte[LogEntry.HEADER_SIZE + LogEntry.MAX_PAYLOAD];
                    while (new FileInputStream(socket).read(datagram) > 0) {
                        LogEntry entry = LogEntry.read(new ByteArrayInputStream(datagram));
                        mLog.add(entry.tag() + ": " + entry.message());
                    }
                });
    }

    private void standInForInit() throws IOException {
        LocalServerSocket socket = listen(PropertyMessage.SOCKET);
        mSockets.add(socket.getFileDescriptor());
        daemon(
                "init",
                () -> {
                    while (true) {
                        try (LocalSocket client = socket.accept()) {
                            PropertyMessage set =
                                    PropertyMessage.decode(
                                            client.getInputStream()
                                                    .readNBytes(PropertyMessage.SIZE));
                            setProperty(set.name(), set.value());
                            mPropertiesSet.add(set.name() + "=" + set.value());
                        }
                    }
                });
    }

    private void standInForServicemanager() throws ReflectiveOperationException {
        IServiceManager directory =
                new IServiceManager() {
                    @Override
                    public IBinder getService(String name) {
                        return mPublished.get(name);
                    }

                    @Override
                    public void addService(String name, IBinder service, boolean allowIsolated) {
                        mPublished.put(name, service);
                    }

                    @Override
                    public String[] listServices() {
                        return mPublished.keySet().toArray(new String[0]);
                    }
                };
        field(ServiceManager.class, "sServiceManager").set(null, directory);
    }

    /** Or this test's services would follow the next test's files. */
    private static void stopObservingFiles() throws Exception {
        Object observer = field(DirectoryObserver.class, "sInstance").get(null);
        if (observer == null) return;
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("FileObserver")) {
                thread.interrupt();
                thread.join();
            }
        }
        ((Closeable) field(DirectoryObserver.class, "mKernel").get(observer)).close();
        field(DirectoryObserver.class, "sInstance").set(null, null);
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static void daemon(String name, Work work) {
        Thread thread =
                new Thread(
                        () -> {
                            try {
                                work.run();
                            } catch (IOException e) {
                                // The test is over, and has shut the stand-in's socket down.
                            }
                        },
                        name);
        thread.setDaemon(true);
        thread.start();
    }
}
