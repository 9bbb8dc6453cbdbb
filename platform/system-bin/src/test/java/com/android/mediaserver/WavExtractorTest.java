package com.android.mediaserver;

import static android.media.MediaPlayer.MEDIA_ERROR_MALFORMED;
import static android.media.MediaPlayer.MEDIA_ERROR_UNSUPPORTED;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.android.mediaserver.WavExtractor.BadMediaException;
import com.android.mediaserver.WavExtractor.Format;
import com.android.mediaserver.WavExtractor.Track;

import com.google.common.primitives.Bytes;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;

import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** The files are written by the JDK, which shares no code with the extractor. */
class WavExtractorTest {
    private static final int DATA_CHUNK = 36;

    /** A file in which each byte of data lasts a millisecond. */
    static byte[] wav(int millis) throws IOException {
        return wav(1000, 1, 1, millis);
    }

    @Property(seed = "1", tries = 200)
    void aFileLastsAsLongAsItsFramesWhateverChunksPrecedeThem(
            @ForAll @IntRange(min = 1, max = 192_000) int rate,
            @ForAll @IntRange(min = 1, max = 8) int channels,
            @ForAll @IntRange(min = 1, max = 4) int bytes,
            @ForAll @IntRange(max = 2000) int frames,
            @ForAll @IntRange(max = 99) int junk)
            throws IOException {
        byte[] file = wav(rate, channels, bytes, frames);
        ByteBuffer chunk = ByteBuffer.allocate(8 + junk + junk % 2).order(LITTLE_ENDIAN);
        chunk.put("JUNK".getBytes(US_ASCII)).putInt(junk);

        assertThat(read(insert(file, 12, chunk.array())))
                .isEqualTo(new Track(new Format(channels, rate, 8 * bytes), frames * 1000 / rate));
    }

    @Property(seed = "1", tries = 200)
    void aFileThatIsCutAnywhereIsRefused(@ForAll @IntRange(max = 63) int size) throws IOException {
        assertRefused(
                Arrays.copyOf(wav(20), size),
                size < 12 ? MEDIA_ERROR_UNSUPPORTED : MEDIA_ERROR_MALFORMED,
                size < 12 ? "not a WAV file" : "cut short");
    }

    @Property(seed = "1", tries = 1000)
    void aDamagedHeaderIsRefusedOrPromisesNoMoreThanTheFileHas(
            @ForAll @Size(min = 1, max = 4) Map<@IntRange(max = 43) Integer, Byte> damage)
            throws IOException {
        byte[] file = wav(20);
        damage.forEach((index, value) -> file[index] = value);
        try {
            Track track = read(file);
            assertThat(track.durationMillis() * track.format().sampleRate()).isBetween(0L, 20_000L);
        } catch (BadMediaException e) {
            assertThat(e.error).isIn(MEDIA_ERROR_MALFORMED, MEDIA_ERROR_UNSUPPORTED);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, -1010, not a WAV file",
        "12, 0, -1007, no format before its data",
        "16, 15, -1007, only 15 bytes",
        "20, 85, -1010, encoding 85",
        "20, 65534, -1007, extensible format has only 16 bytes",
        "22, 0, -1007, no channel",
        "22, 9, -1010, 9 channels",
        "24, 0, -1007, no rate",
        "34, 12, -1010, 12 bits"
    })
    void aBadFieldIsNamed(int offset, int value, int error, String reason) throws IOException {
        byte[] file = wav(20);
        ByteBuffer.wrap(file).order(LITTLE_ENDIAN).putChar(offset, (char) value);

        assertRefused(file, error, reason);
    }

    @Test
    void aStreamedFileWithAnExtensibleFormatPlaysToItsEnd() throws IOException {
        byte[] file = insert(wav(20), DATA_CHUNK, new byte[24]);
        ByteBuffer.wrap(file)
                .order(LITTLE_ENDIAN)
                .putInt(16, 40)
                .putChar(20, (char) 0xfffe)
                .putChar(44, (char) 1)
                .putInt(DATA_CHUNK + 24 + 4, -1);

        assertThat(read(file).durationMillis()).isEqualTo(20);
    }

    @Test
    void theChunksAndTheDurationAreLimited() throws IOException {
        assertRefused(insert(wav(20), 12, new byte[8000]), MEDIA_ERROR_MALFORMED, "1000 chunks");
        assertRefused(wav(1, 1, 1, 2_200_000), MEDIA_ERROR_UNSUPPORTED, "24 days");
    }

    private static byte[] wav(int rate, int channels, int bytes, int frames) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(new byte[frames * channels * bytes]),
                        new AudioFormat(rate, 8 * bytes, channels, bytes > 1, false),
                        frames),
                AudioFileFormat.Type.WAVE,
                out);
        return out.toByteArray();
    }

    private static byte[] insert(byte[] file, int at, byte[] more) {
        return Bytes.concat(
                Arrays.copyOf(file, at), more, Arrays.copyOfRange(file, at, file.length));
    }

    /** A byte at a time, as a read may return less than was asked for. */
    private static Track read(byte[] file) throws IOException {
        return new WavExtractor(
                        (into, position) -> {
                            into.put(file[(int) position]);
                            return 1;
                        },
                        file.length)
                .getTrack();
    }

    private static void assertRefused(byte[] file, int error, String reason) {
        assertThatThrownBy(() -> read(file))
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        BadMediaException.class, e -> assertThat(e.error).isEqualTo(error));
    }
}
