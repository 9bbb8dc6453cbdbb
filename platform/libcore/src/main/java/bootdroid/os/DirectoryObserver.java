package bootdroid.os;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import android.util.Log;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Tells of changes in a directory of the device and in those directly below it, as uevents and
 * inotify do on Android. One thread serves a process. A listener runs once its directory has been
 * quiet for a moment, so it seldom sees half a write.
 */
public final class DirectoryObserver {
    private static final int QUIET_MILLIS = 30;

    private record Watch(String directory, Runnable listener) {}

    private static @Nullable DirectoryObserver sInstance;

    private final WatchService mKernel = FileSystems.getDefault().newWatchService();
    private final Map<WatchKey, Watch> mWatches = new ConcurrentHashMap<>();

    private DirectoryObserver() throws IOException {}

    /** A directory that cannot be watched is logged: the host limits how many may be. */
    public static synchronized void observe(String directory, Runnable listener) {
        try {
            if (sInstance == null) {
                sInstance = new DirectoryObserver();
                Thread thread = new Thread(sInstance::run, "FileObserver");
                thread.setDaemon(true);
                thread.start();
            }
            sInstance.register(new Watch(directory, listener));
        } catch (IOException e) {
            Log.w("FileObserver", "Changes in " + directory + " will go unnoticed: " + e);
        }
    }

    private void register(Watch watch) throws IOException {
        Path top = DevicePaths.resolve(watch.directory());
        List<Path> paths = new ArrayList<>(List.of(top));
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(top)) {
            for (Path entry : entries) paths.add(entry);
        }
        for (Path path : paths) {
            if (!Files.isDirectory(path, NOFOLLOW_LINKS)) continue;
            try {
                mWatches.put(
                        path.register(
                                mKernel,
                                StandardWatchEventKinds.ENTRY_CREATE,
                                StandardWatchEventKinds.ENTRY_MODIFY,
                                StandardWatchEventKinds.ENTRY_DELETE),
                        watch);
            } catch (NoSuchFileException removedSince) {
                // The top directory has had an event for that.
            }
        }
    }

    private void run() {
        try {
            while (true) {
                Set<Watch> changed = new LinkedHashSet<>();
                for (WatchKey key = mKernel.take();
                        key != null;
                        key = mKernel.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS)) {
                    key.pollEvents();
                    Watch watch = key.reset() ? mWatches.get(key) : mWatches.remove(key);
                    if (watch != null) changed.add(watch);
                }
                for (Watch watch : changed) {
                    observe(watch.directory(), watch.listener()); // There may be new directories.
                    watch.listener().run();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
