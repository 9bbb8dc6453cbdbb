package com.android.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.Context;
import android.os.DropBoxManager;
import android.util.Slog;

import com.android.internal.os.IDropBoxManagerService;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.security.Permissions;

import org.jspecify.annotations.Nullable;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The service {@code dropbox}: keeps the newest 1,000 reports, up to 5 MiB, as {@code
 * TAG@MILLIS.txt} in {@code /data/system/dropbox}.
 */
@Differs("extends SystemService, though SystemServer starts it directly, as in 6.0.1")
public final class DropBoxManagerService extends SystemService {
    private static final String TAG = "DropBoxManagerService";
    private static final String DIRECTORY = "/data/system/dropbox";
    private static final Pattern NAME = Pattern.compile("([\\w.-]{1,100})@(\\d{1,18})\\.txt");
    private static final int MAX_FILES = 1000;
    private static final int MAX_BYTES = 5 << 20;
    private static final int MAX_ENTRY_CHARS = 256 * 1024;

    private record EntryFile(String tag, File file) {}

    /** By time, which is made unique. */
    private final NavigableMap<Long, EntryFile> mFiles = new TreeMap<>();

    private final Path mDirectory;

    public DropBoxManagerService(Context context) throws IOException {
        super(context);
        mDirectory = Files.createDirectories(DevicePaths.resolve(DIRECTORY));
        for (File file :
                requireNonNull(mDirectory.toFile().listFiles(), DIRECTORY + " cannot be read")) {
            Matcher name = NAME.matcher(file.getName());
            if (name.matches()) {
                mFiles.put(Long.valueOf(name.group(2)), new EntryFile(name.group(1), file));
            }
        }
    }

    @Override
    public void onStart() {
        BinderService service = new BinderService();
        publishLocalService(IDropBoxManagerService.class, service);
        publishBinderService(Context.DROPBOX_SERVICE, service);
    }

    private static String textOf(EntryFile entry) {
        try (InputStream in = new FileInputStream(entry.file())) {
            return new String(in.readNBytes(MAX_ENTRY_CHARS), UTF_8);
        } catch (IOException e) {
            return "(contents lost)";
        }
    }

    private final class BinderService extends ServiceStub implements IDropBoxManagerService {
        @Override
        public synchronized void add(String tag, String text) {
            long time =
                    Math.max(
                            System.currentTimeMillis(),
                            mFiles.isEmpty() ? 0 : mFiles.lastKey() + 1);
            String name = tag + "@" + time + ".txt";
            if (!NAME.matcher(name).matches()) {
                throw new IllegalArgumentException(
                        "a tag has 1 to 100 letters, digits, dots, - and _");
            }
            try {
                DurableFiles.replace(
                        mDirectory.resolve(name),
                        text.substring(0, Math.min(text.length(), MAX_ENTRY_CHARS)).getBytes(UTF_8),
                        0600);
                mFiles.put(time, new EntryFile(tag, mDirectory.resolve(name).toFile()));
                long size =
                        mFiles.values().stream().mapToLong(entry -> entry.file().length()).sum();
                while (mFiles.size() > MAX_FILES || size > MAX_BYTES) {
                    File oldest = mFiles.pollFirstEntry().getValue().file();
                    size -= oldest.length();
                    Files.deleteIfExists(oldest.toPath());
                }
            } catch (IOException e) {
                Slog.e(TAG, "Can't write: " + tag, e);
            }
        }

        @Override
        public synchronized DropBoxManager.@Nullable Entry getNextEntry(
                @Nullable String tag, long millis) {
            Permissions.enforce(Manifest.permission.READ_LOGS);
            for (Map.Entry<Long, EntryFile> entry : mFiles.tailMap(millis, false).entrySet()) {
                if (tag == null || tag.equals(entry.getValue().tag())) {
                    return new DropBoxManager.Entry(
                            entry.getValue().tag(), entry.getKey(), textOf(entry.getValue()));
                }
            }
            return null;
        }

        /** Takes {@code --print}, and tags to look for. */
        @Override
        protected synchronized void dump(PrintWriter out, List<String> args) {
            List<String> tags = args.stream().filter(arg -> !arg.equals("--print")).toList();
            out.println("Drop box contents: " + mFiles.size() + " entries\n");
            mFiles.forEach(
                    (time, entry) -> {
                        if (!tags.isEmpty() && !tags.contains(entry.tag())) return;
                        out.printf(
                                "%tF %<tT %s (text, %d bytes)%n",
                                time, entry.tag(), entry.file().length());
                        if (args.contains("--print")) out.println(textOf(entry));
                    });
        }
    }
}
