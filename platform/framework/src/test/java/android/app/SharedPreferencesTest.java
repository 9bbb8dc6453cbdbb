package android.app;

import static bootdroid.testing.internal.Differential.joined;
import static bootdroid.testing.internal.Differential.oneOf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mockStatic;

import android.content.SharedPreferences;
import android.os.HandlerThread;
import android.os.Looper;

import bootdroid.testing.internal.Differential;
import bootdroid.testing.internal.RunnableAndroid;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockedStatic;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;

class SharedPreferencesTest {
    private Path mDirectory;
    private Path mFile;
    private int mFiles;

    @BeforeEach
    void chooseFile(@TempDir Path temp) {
        mDirectory = temp;
        mFile = temp.resolve("shared_prefs/a.xml");
    }

    private SharedPreferencesImpl open() {
        return new SharedPreferencesImpl(mFile.toFile(), 0);
    }

    @Test
    void answersAsAndroidsDoes() throws Exception {
        Differential.of(1, SharedPreferences.class, SharedPreferences.Editor.class)
                .values(SharedPreferences.class, random -> openBoth())
                .values(String.class, oneOf("a", "a", "b"))
                .leaveOut(
                        "6.0.1's Looper is native; see below",
                        "registerOnSharedPreferenceChangeListener",
                        "unregisterOnSharedPreferenceChangeListener")
                .sequences(60)
                .run();
        QueuedWork.waitToFinish();
        RunnableAndroid.twinOf(QueuedWork.class).getMethod("waitToFinish").invoke(null);
    }

    private Differential.Sides openBoth() {
        try {
            Constructor<?> theirs =
                    RunnableAndroid.twinOf(SharedPreferencesImpl.class)
                            .getDeclaredConstructor(File.class, int.class);
            theirs.setAccessible(true);
            return new Differential.Sides(
                    new SharedPreferencesImpl(newFile(), 0), theirs.newInstance(newFile(), 0));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("6.0.1's SharedPreferencesImpl", e);
        }
    }

    private File newFile() {
        return mDirectory.resolve(mFiles++ + ".xml").toFile();
    }

    @Test
    void theFileIsAndroidsByteForByte() throws Exception {
        Class<?> theirs = RunnableAndroid.load("com.android.internal.util.XmlUtils");
        Function<Random, String> texts =
                joined(4, "a", " ", "<", ">", "&", "&amp;", "&#1;", "\"", "'", "é", "😀", "$1");
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Map<String, Object> values = new HashMap<>();
            for (int left = random.nextInt(5); left > 0; left--) {
                Set<String> set = new HashSet<>(Arrays.asList(texts.apply(random), null, "b"));
                values.put(
                        texts.apply(random),
                        oneOf(
                                        texts.apply(random),
                                        texts.apply(random),
                                        set,
                                        Set.of(),
                                        -1,
                                        1L << 40,
                                        0.1f,
                                        true)
                                .apply(random));
            }
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            theirs.getMethod("writeMapXml", Map.class, OutputStream.class)
                    .invoke(null, values, written);
            assertThat(PreferencesXml.format(values))
                    .isEqualTo(written.toString(StandardCharsets.UTF_8));
            assertThat(PreferencesXml.parse(PreferencesXml.format(values))).isEqualTo(values);
        }
    }

    @Test
    void eachSideReadsTheOthersControlCharacters() throws Exception {
        Class<?> theirs = RunnableAndroid.load("com.android.internal.util.XmlUtils");
        Map<String, Object> values = Map.of("k", "a\1\t\nb");
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        theirs.getMethod("writeMapXml", Map.class, OutputStream.class)
                .invoke(null, values, written);
        assertThat(PreferencesXml.parse(written.toString(StandardCharsets.UTF_8)))
                .isEqualTo(values);
        byte[] ours = PreferencesXml.format(values).getBytes(StandardCharsets.UTF_8);
        assertThat(
                        theirs.getMethod("readMapXml", InputStream.class)
                                .invoke(null, new ByteArrayInputStream(ours)))
                .isEqualTo(values);
    }

    @Test
    void anyTextSurvivesARestart() {
        String text = " \0\uffff\ud800 \r\n";
        open().edit().putString(text, text).putInt(null, 1).apply();
        QueuedWork.waitToFinish();
        assertThat(open().getString(text, null)).isEqualTo(text);
        assertThat(open().getInt(null, 0)).isEqualTo(1);
    }

    @Test
    void aWriteThatWasCutShortLeavesTheOldValues() throws IOException {
        open().edit().putInt("n", 1).commit();
        Path backup = Files.move(mFile, Path.of(mFile + ".bak"));
        Files.writeString(mFile, "<map><int name='n' value='2' /></map>");
        SharedPreferences reopened = open();
        assertThat(reopened.getInt("n", 0)).isEqualTo(1);
        assertThat(reopened.edit().putInt("n", 3).commit()).isTrue();
        assertThat(backup).doesNotExist();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(mFile)))
                .isEqualTo("rw-rw----");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<map><int",
                "<list/>",
                "<map><int name='n'/></map>",
                "<map><x/></map>",
                "<map><set><set/></set></map>",
                "<!DOCTYPE map []><map/>",
                "<map><string>&#9999999;</string></map>"
            })
    void aDamagedFileIsEmptyAndIsKept(String text) throws IOException {
        Files.createDirectories(mFile.getParent());
        Files.writeString(mFile, text);
        SharedPreferences preferences = open();
        assertThat(preferences.getAll()).isEmpty();
        preferences.edit().putInt("n", 1).commit();
        assertThat(Path.of(mFile + ".corrupt")).hasContent(text);
    }

    @Test
    void aCommitThatFailsSaysSoAndTheNextOneMakesUpForIt() throws IOException {
        Files.createFile(mFile.getParent());
        SharedPreferences preferences = open();
        assertThat(preferences.edit().putInt("n", 1).commit()).isFalse();
        Files.delete(mFile.getParent());
        assertThat(preferences.edit().commit()).isTrue();
        assertThat(open().getInt("n", 0)).isEqualTo(1);
    }

    @Test
    void anotherProcesssChangeIsSeenOnlyAfterAReload() {
        SharedPreferencesImpl reader = open();
        open().edit().putInt("n", 1).commit();
        assertThat(reader.contains("n")).isFalse();
        reader.startReloadIfChangedUnexpectedly();
        assertThat(reader.getInt("n", 0)).isEqualTo(1);
    }

    @Test
    void listenersHearOfRealChangesOnTheMainThread() throws InterruptedException {
        HandlerThread main = new HandlerThread("main of the app");
        main.start();
        Looper looper = main.getLooper();
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        SharedPreferences.OnSharedPreferenceChangeListener listener =
                (source, key) -> heard.add(key + " on " + Thread.currentThread().getName());
        SharedPreferences preferences = open();
        try (MockedStatic<Looper> loopers = mockStatic(Looper.class)) {
            loopers.when(Looper::getMainLooper).thenReturn(looper);
            preferences.registerOnSharedPreferenceChangeListener(listener);
            preferences.edit().putInt("a", 1).commit();
            preferences.edit().putInt("a", 1).remove("absent").commit();
            preferences.edit().clear().putInt("b", 1).apply();
            preferences.unregisterOnSharedPreferenceChangeListener(listener);
            preferences.edit().putInt("c", 1).commit();
        }
        QueuedWork.waitToFinish();
        main.quitSafely();
        main.join();
        assertThat(heard).containsExactly("a on main of the app", "b on main of the app");
    }
}
