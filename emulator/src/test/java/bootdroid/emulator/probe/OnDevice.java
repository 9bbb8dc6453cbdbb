package bootdroid.emulator.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.Manifest;
import android.app.Activity;
import android.app.ActivityManager;
import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.Instrumentation;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Debug;
import android.os.Environment;
import android.os.StrictMode;
import android.preference.PreferenceManager;
import android.test.ActivityInstrumentationTestCase2;
import android.test.AndroidTestCase;
import android.test.suitebuilder.annotation.SmallTest;
import android.util.AndroidRuntimeException;
import android.widget.EditText;

import bootdroid.os.DevicePaths;

import junit.framework.TestCase;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;

/** JUnit 3 tests that {@code am instrument} runs inside an app. */
public final class OnDevice {
    private OnDevice() {}

    /** One of each outcome. */
    public static class Outcomes extends AndroidTestCase {
        @SmallTest
        public void testPasses() {
            assertEquals("test.form", getContext().getPackageName());
        }

        public void testFails() {
            assertEquals(1, 2);
        }

        public void testThrows() {
            throw new ArithmeticException("asked to");
        }
    }

    /** Its process ends under it. */
    public static class Dies extends AndroidTestCase {
        public void testDies() {
            android.os.Process.killProcess(android.os.Process.myPid());
        }
    }

    public static class Storage extends AndroidTestCase {
        public void testEveryPathThatAnAppIsHandedOpens() throws Exception {
            ApplicationInfo asked = mContext.getPackageManager().getApplicationInfo("test.form", 0);
            for (ApplicationInfo info : List.of(asked, mContext.getApplicationInfo())) {
                assertTrue(new File(info.sourceDir).isFile());
                assertEquals(new File(info.dataDir), mContext.getFilesDir().getParentFile());
            }
            assertTrue(new File(mContext.getPackageCodePath()).isFile());
            assertTrue(new File(Environment.getRootDirectory(), "build.prop").isFile());
            assertTrue(mContext.getExternalFilesDir("a").isDirectory());
            assertEquals(
                    mContext.getFilesDir().toPath(),
                    DevicePaths.resolve(mContext.getFilesDir().getPath()));
        }

        public void testTemporaryFilesGoIntoTheCache() throws IOException {
            assertEquals(mContext.getCacheDir(), File.createTempFile("one", null).getParentFile());
            assertEquals(
                    mContext.getCacheDir().toPath(), Files.createTempFile("two", null).getParent());
        }

        public void testFilesAreWrittenAppendedAndDeleted() throws IOException {
            for (int mode : new int[] {Context.MODE_PRIVATE, Context.MODE_APPEND}) {
                try (OutputStream out = mContext.openFileOutput("notes", mode)) {
                    out.write('a');
                }
            }
            assertEquals(2, mContext.getFileStreamPath("notes").length());
            assertEquals(List.of("notes"), List.of(mContext.fileList()));
            assertTrue(mContext.deleteFile("notes"));
            expect(FileNotFoundException.class, () -> mContext.openFileInput("notes"));
            expect(IllegalArgumentException.class, () -> mContext.openFileOutput("../out", 0));
        }

        public void testPreferencesAreOneObjectAndOneFile() {
            assertTrue(mContext.getSharedPreferences("p", 0).edit().putInt("n", 3).commit());
            assertSame(
                    mContext.getSharedPreferences("p", 0),
                    mContext.getApplicationContext().getSharedPreferences("p", 0));
            assertTrue(
                    new File(mContext.getApplicationInfo().dataDir, "shared_prefs/p.xml").isFile());
            assertSame(
                    mContext.getSharedPreferences("test.form_preferences", 0),
                    PreferenceManager.getDefaultSharedPreferences(mContext));
        }

        public void testAProviderInAnotherProcessGivesAStream() throws IOException {
            ContentResolver resolver = mContext.getContentResolver();
            try (InputStream in =
                    resolver.openInputStream(Uri.parse("content://test.files/hello"))) {
                assertEquals("hello", new String(in.readAllBytes(), UTF_8));
            }
            expect(
                    FileNotFoundException.class,
                    () -> resolver.openInputStream(Uri.parse("content://test.files")));
        }

        public void testStrictModeSeesContextsFiles() {
            StrictMode.setThreadPolicy(
                    new StrictMode.ThreadPolicy.Builder()
                            .detectDiskWrites()
                            .penaltyDeath()
                            .build());
            expect(RuntimeException.class, () -> mContext.deleteFile("none"));
            StrictMode.allowThreadDiskWrites();
            assertFalse(mContext.deleteFile("none"));
        }
    }

    public static class Calls extends AndroidTestCase {
        private final BlockingQueue<String> mHeard = new LinkedBlockingQueue<>();

        private final BroadcastReceiver mReceiver =
                new BroadcastReceiver() {
                    @Override
                    public void onReceive(Context context, Intent intent) {
                        mHeard.add(
                                intent.getStringExtra("made")
                                        + " "
                                        + intent.getStringExtra("sent")
                                        + " "
                                        + isInitialStickyBroadcast()
                                        + " "
                                        + isOrderedBroadcast());
                        if (isOrderedBroadcast()) setResultData("answer");
                    }
                };

        public void testASenderFillsInAndHearsTheResult() throws Exception {
            mContext.registerReceiver(mReceiver, new IntentFilter("test.SENT"));
            Intent made = new Intent("test.SENT").putExtra("made", "m");
            PendingIntent pending =
                    PendingIntent.getBroadcast(mContext, 0, made, PendingIntent.FLAG_ONE_SHOT);
            pending.send(
                    mContext,
                    5,
                    new Intent().putExtra("made", "no").putExtra("sent", "s"),
                    (sender, intent, code, data, extras) -> mHeard.add(code + " " + data),
                    null);
            assertEquals("m s false true", mHeard.take());
            assertEquals("5 answer", mHeard.take());
            assertEquals(android.os.Process.myUid(), pending.getCreatorUid());
            expect(
                    PendingIntent.CanceledException.class,
                    () -> {
                        pending.send();
                        return null;
                    });
            mContext.unregisterReceiver(mReceiver);
        }

        public void testAStickyIntentIsReplayedUntilItIsRemoved() throws Exception {
            mContext.sendStickyBroadcast(new Intent("test.KEPT"));
            mContext.registerReceiver(mReceiver, new IntentFilter("test.KEPT"));
            assertEquals("null null true false", mHeard.take());
            mContext.removeStickyBroadcast(new Intent("test.KEPT"));
            assertNull(mContext.registerReceiver(null, new IntentFilter("test.KEPT")));
            mContext.unregisterReceiver(mReceiver);
        }

        public void testPermissions() {
            String normal = Manifest.permission.SET_WALLPAPER;
            assertEquals(PackageManager.PERMISSION_GRANTED, mContext.checkSelfPermission(normal));
            assertEquals(PackageManager.PERMISSION_DENIED, mContext.checkCallingPermission(normal));
            expect(
                    SecurityException.class,
                    () -> {
                        mContext.enforceCallingOrSelfPermission(Manifest.permission.REBOOT, null);
                        return null;
                    });
        }

        public void testAnActivityNeedsATask() {
            expect(
                    AndroidRuntimeException.class,
                    () -> {
                        mContext.startActivity(new Intent(mContext, Form.class));
                        return null;
                    });
        }

        public void testTheProcessKnowsItsImportanceAndMemory() {
            RunningAppProcessInfo self = new RunningAppProcessInfo();
            ActivityManager.getMyMemoryState(self);
            assertEquals(RunningAppProcessInfo.IMPORTANCE_FOREGROUND_SERVICE, self.importance);
            ActivityManager manager = mContext.getSystemService(ActivityManager.class);
            Debug.MemoryInfo[] uses = manager.getProcessMemoryInfo(new int[] {self.pid, 1});
            assertTrue(uses[0].getTotalPss() > 0);
            assertEquals("the host's init is not the device's", 0, uses[1].getTotalPss());
            ActivityManager.MemoryInfo host = new ActivityManager.MemoryInfo();
            manager.getMemoryInfo(host);
            assertTrue(host.availMem > 0 && host.availMem < host.totalMem);
        }
    }

    public static class Screen extends ActivityInstrumentationTestCase2<Form> {
        public Screen() {
            super(Form.class);
        }

        public void testKeysResultsAndRecreating() throws Throwable {
            Form form = getActivity();
            getInstrumentation().sendStringSync("Hi 2");
            form.createPendingResult(4, new Intent("late"), 0).send(9);
            assertEquals("4 9 late", form.results.take());
            assertEquals(1, form.getSystemService(ActivityManager.class).getAppTasks().size());

            Instrumentation.ActivityMonitor monitor =
                    getInstrumentation().addMonitor(Form.class.getName(), null, false);
            runTestOnUiThread(form::recreate);
            Activity second = monitor.waitForActivity();
            getInstrumentation().waitForIdleSync();
            assertTrue(form.isDestroyed());
            assertEquals("Hi 2", ((EditText) second.findViewById(Form.NAME)).getText().toString());
        }
    }

    private static void expect(Class<? extends Exception> type, Callable<?> call) {
        try {
            call.call();
        } catch (Exception e) {
            TestCase.assertEquals(type, e.getClass());
            return;
        }
        TestCase.fail("no " + type);
    }
}
