package com.android.mediaserver;

import static android.system.OsConstants.SIGKILL;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import android.content.Context;
import android.media.IMediaPlayerService;
import android.media.MediaPlayer;
import android.net.Uri;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.ServiceManager;
import android.os.SystemClock;
import android.system.Os;

import com.android.servicemanager.ServiceManagerDaemon;

import bootdroid.os.DevicePaths;
import bootdroid.testing.TestDevice;

import com.google.common.primitives.Bytes;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

/** A MediaPlayer in this process, against a real mediaserver in another. */
class MediaPlayerTest {
    private static final int LONG = 600_000;

    private static TestDevice sDevice;
    private static HandlerThread sListeners;
    private static int sServerPid;

    private final BlockingQueue<String> mEvents = new LinkedBlockingQueue<>();
    private MediaPlayer mPlayer;

    @BeforeAll
    static void start(@TempDir Path temp) throws Exception {
        sDevice = new TestDevice(temp);
        sDevice.start(sDevice.program(ServiceManagerDaemon.class));
        startMediaserver();
        sListeners = new HandlerThread("listeners");
        sListeners.start();
        Files.write(temp.resolve("short.wav"), WavExtractorTest.wav(100));
        Files.write(temp.resolve("empty.wav"), WavExtractorTest.wav(0));
        Files.write(temp.resolve("long.wav"), WavExtractorTest.wav(LONG));
        Files.write(temp.resolve("cut.wav"), Arrays.copyOf(WavExtractorTest.wav(100), 90));
        Files.writeString(temp.resolve("text.wav"), "This is no sound at all.");
    }

    private static void startMediaserver() throws Exception {
        sServerPid = sDevice.start(sDevice.program(MediaServer.class)).pid();
    }

    @AfterAll
    static void stop() {
        sListeners.quit();
        sDevice.close();
    }

    @BeforeEach
    void create() {
        Handler listeners = new Handler(sListeners.getLooper());
        mPlayer = CompletableFuture.supplyAsync(MediaPlayer::new, listeners::post).join();
        mPlayer.setOnPreparedListener(player -> mEvents.add("prepared"));
        mPlayer.setOnSeekCompleteListener(player -> mEvents.add("sought"));
        mPlayer.setOnCompletionListener(player -> mEvents.add("completed"));
        mPlayer.setOnErrorListener(
                (player, what, extra) -> mEvents.add("error " + what + " " + extra));
    }

    @AfterEach
    void release() {
        mPlayer.release();
    }

    @ParameterizedTest
    @CsvSource({"/short.wav, 100", "file:///empty.wav, 0"})
    void aFileTakesItsTimeAndThenPlaysFromItsStartAgain(String path, int millis) throws Exception {
        prepare(path);
        assertThat(mPlayer.getDuration()).isEqualTo(millis);

        for (int round = 0; round < 2; round++) {
            long start = SystemClock.uptimeMillis();
            mPlayer.start();
            assertThat(mEvents.take()).isEqualTo("completed");
            assertThat(SystemClock.uptimeMillis() - start).isGreaterThanOrEqualTo(millis);
            assertThat(mPlayer.isPlaying()).isFalse();
            assertThat(mPlayer.getCurrentPosition()).isEqualTo(millis);
        }
    }

    @Test
    void aPauseHoldsThePositionAndAStopForgetsIt() throws Exception {
        prepare("/long.wav");
        mPlayer.start();
        while (mPlayer.getCurrentPosition() < 5) assertThat(mPlayer.isPlaying()).isTrue();

        mPlayer.pause();
        int position = mPlayer.getCurrentPosition();
        assertThat(position).isGreaterThanOrEqualTo(5);
        assertThat(dump()).contains("not playing at " + position + " of 600000 ms");

        mPlayer.stop();
        mPlayer.prepare();
        assertThat(mPlayer.getCurrentPosition()).isZero();
    }

    @Test
    void aSeekStaysInTheFileAndMovesItsEndCloser() throws Exception {
        prepare("/long.wav");
        mPlayer.seekTo(Integer.MAX_VALUE);
        assertThat(mPlayer.getCurrentPosition()).isEqualTo(LONG);
        mPlayer.seekTo(-7);
        assertThat(mPlayer.getCurrentPosition()).isZero();

        mPlayer.start();
        mPlayer.seekTo(LONG - 10);

        assertThat(take(4)).containsExactly("sought", "sought", "sought", "completed");
    }

    @Test
    void aLoopGoesRoundUntilItIsTurnedOff() throws Exception {
        mPlayer.setLooping(true);
        prepare("/long.wav");
        mPlayer.seekTo(LONG - 10);
        mPlayer.start();
        while (mPlayer.getCurrentPosition() >= LONG - 10) assertThat(mPlayer.isPlaying()).isTrue();

        mPlayer.seekTo(LONG - 10);
        mPlayer.pause();
        mPlayer.setLooping(false);
        mPlayer.seekTo(LONG - 10);
        mPlayer.start();

        assertThat(take(4)).containsExactly("sought", "sought", "sought", "completed");
    }

    @Test
    void aPartOfAnOpenFileOrAPathOfTheHostsCanBePlayed() throws Exception {
        Path file = DevicePaths.resolve("/packed");
        Files.write(file, Bytes.concat(new byte[7], WavExtractorTest.wav(30)));
        try (FileInputStream in = new FileInputStream(file.toFile())) {
            mPlayer.setDataSource(in.getFD(), 7, 74);
        }
        mPlayer.prepare();
        assertThat(mPlayer.getDuration()).isEqualTo(30);

        mPlayer.reset();
        mPlayer.setDataSource(DevicePaths.resolve("/short.wav").toString());
        mPlayer.prepare();
        assertThat(mPlayer.getDuration()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"/text.wav, -1010", "/cut.wav, -1007", "/data, -1004"})
    void aBadFileFailsToPrepare(String path, int extra) throws Exception {
        mPlayer.setDataSource(path);
        assertThatThrownBy(mPlayer::prepare)
                .isInstanceOf(IOException.class)
                .hasMessage("Prepare failed.: status=0x1, extra " + extra);
        assertThat(eventsSoFar()).isEmpty();
        assertThatThrownBy(mPlayer::prepare).hasMessage("prepare called in state ERROR");

        mPlayer.reset();
        mPlayer.setDataSource(path);
        mPlayer.prepareAsync();
        assertThat(mEvents.take()).isEqualTo("error 1 " + extra);
    }

    @ParameterizedTest
    @CsvSource({"/missing.wav, No such file", "content://media/1, only files can be played"})
    void whatCannotBeOpenedIsRefusedAtOnce(String path, String reason) throws Exception {
        assertThatThrownBy(() -> mPlayer.setDataSource(path))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(reason);
        assertThat(MediaPlayer.create(mock(Context.class), Uri.parse(path))).isNull();
        prepare("/short.wav");
    }

    /** Android's table of valid and invalid states, a row for each state. */
    @ParameterizedTest
    @CsvSource({
        "reset, start pause stop seekTo getDuration, prepare",
        "source, start pause stop seekTo getDuration, source",
        "source prepare, pause, source prepare",
        "source prepare start, '', source prepare",
        "source prepare start pause, '', source prepare",
        "source prepare stop, start pause seekTo, source",
        "source start, start pause stop seekTo getDuration, source prepare",
        "release, '', source prepare start pause stop seekTo getDuration isPlaying reset"
    })
    void anIllegalCallIsAnErrorOrThrows(String way, String errors, String thrown) throws Exception {
        String calls = "source prepare start pause stop seekTo getDuration isPlaying reset release";
        for (String call : calls.split(" ")) {
            release();
            create();
            for (String step : way.split(" ")) call(step);
            eventsSoFar();
            if (thrown.contains(call)) {
                assertThatThrownBy(() -> call(call), call)
                        .isInstanceOf(IllegalStateException.class);
            } else {
                call(call);
                assertThat(eventsSoFar().contains("error -38 0"))
                        .as(call)
                        .isEqualTo(errors.contains(call));
            }
        }
    }

    @Test
    void aNewPlayerForgivesAnIllegalCall() throws Exception {
        mPlayer.start();

        prepare("/short.wav");
    }

    @Test
    void anErrorThatIsNotHandledIsACompletion() throws Exception {
        mPlayer.setOnErrorListener((player, what, extra) -> false);
        mPlayer.setDataSource("/text.wav");
        mPlayer.prepareAsync();

        assertThat(mEvents.take()).isEqualTo("completed");
    }

    @Test
    void aPlayerHearsOfMediaserversDeathAndWaitsForTheNext() throws Exception {
        prepare("/long.wav");
        mPlayer.start();

        Os.kill(sServerPid, SIGKILL);
        assertThat(mEvents.take()).isEqualTo("error 100 0");
        assertThat(mPlayer.isPlaying()).isFalse();

        startMediaserver();
        mPlayer.reset();
        prepare("/short.wav");
    }

    @Test
    void aUidHasALimitedNumberOfPlayersUntilItReleasesThem() throws Exception {
        List<MediaPlayer> players = new ArrayList<>();
        for (int i = 0; i < MediaPlayerService.MAX_PLAYERS_PER_UID; i++) {
            players.add(MediaPlayer.create(mock(Context.class), Uri.parse("/short.wav")));
        }
        assertThatThrownBy(() -> mPlayer.setDataSource("/short.wav"))
                .hasMessage("uid 0 has 256 players; release some");

        players.forEach(MediaPlayer::release);
        assertThat(dump()).isEqualTo("Clients: 0\n");
    }

    private void prepare(String path) throws Exception {
        mPlayer.setDataSource(path);
        mPlayer.prepareAsync();
        assertThat(mEvents.take()).isEqualTo("prepared");
    }

    private void call(String name) throws IOException {
        switch (name) {
            case "source" -> mPlayer.setDataSource("/long.wav");
            case "prepare" -> mPlayer.prepare();
            case "start" -> mPlayer.start();
            case "pause" -> mPlayer.pause();
            case "stop" -> mPlayer.stop();
            case "seekTo" -> mPlayer.seekTo(1);
            case "getDuration" -> mPlayer.getDuration();
            case "isPlaying" -> mPlayer.isPlaying();
            case "reset" -> mPlayer.reset();
            case "release" -> mPlayer.release();
            default -> throw new AssertionError(name);
        }
    }

    private List<String> take(int count) throws InterruptedException {
        List<String> events = new ArrayList<>();
        while (events.size() < count) events.add(mEvents.take());
        return events;
    }

    private List<String> eventsSoFar() {
        CompletableFuture.runAsync(() -> {}, new Handler(sListeners.getLooper())::post).join();
        List<String> events = new ArrayList<>();
        mEvents.drainTo(events);
        return events;
    }

    private static String dump() throws Exception {
        Path file = DevicePaths.resolve("/dump");
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            ServiceManager.getService(IMediaPlayerService.NAME).dump(out.getFD(), new String[0]);
        }
        return Files.readString(file);
    }
}
