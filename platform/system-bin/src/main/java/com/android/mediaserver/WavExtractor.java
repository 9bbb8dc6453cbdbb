package com.android.mediaserver;

import static android.media.MediaPlayer.MEDIA_ERROR_MALFORMED;
import static android.media.MediaPlayer.MEDIA_ERROR_UNSUPPORTED;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Reads how long a WAV file plays. The file is {@code RIFF}, a size and {@code WAVE}, and then
 * chunks, each with a name and a size. The chunk {@code "fmt "} says how many bytes make a second,
 * and {@code data} has the samples, which are never read.
 */
@Mirrors("frameworks/av/media/libstagefright/WAVExtractor.cpp")
final class WavExtractor {
    private static final int FORMAT_PCM = 1;
    private static final int FORMAT_FLOAT = 3;
    private static final int FORMAT_ALAW = 6;
    private static final int FORMAT_MULAW = 7;
    private static final int FORMAT_EXTENSIBLE = 0xfffe;

    private static final int MAX_CHANNELS = 8;

    /** Or a huge file of zeros, which are empty chunks, would keep a thread busy for minutes. */
    private static final int MAX_CHUNKS = 1000;

    /** What a writer that cannot seek back gives as the size of the data. */
    private static final long TO_THE_END = 0xffffffffL;

    /** Reads as {@link java.nio.channels.FileChannel#read(ByteBuffer, long)} does. */
    interface DataSource {
        int readAt(ByteBuffer into, long position) throws IOException;
    }

    /** The rate is frames a second, and a frame has a sample of so many bits for each channel. */
    record Format(int channels, long sampleRate, int bits) {}

    /** All that a silent player needs of a file. */
    record Track(Format format, int durationMillis) {}

    /** A file that cannot be played. */
    static final class BadMediaException extends IOException {
        private static final long serialVersionUID = 1;

        /** The extra for MediaPlayer's error listener. */
        final int error;

        BadMediaException(int error, String reason) {
            super(reason);
            this.error = error;
        }
    }

    private final DataSource mSource;
    private final long mSize;

    WavExtractor(DataSource source, long size) {
        mSource = source;
        mSize = size;
    }

    Track getTrack() throws IOException {
        if (mSize < 12 || !nameAt(0).equals("RIFF") || !nameAt(8).equals("WAVE")) {
            throw new BadMediaException(MEDIA_ERROR_UNSUPPORTED, "it is not a WAV file");
        }
        Format format = null;
        long position = 12;
        for (int chunks = 0; chunks < MAX_CHUNKS; chunks++) {
            String name = nameAt(position);
            long size = Integer.toUnsignedLong(read(position + 4, 4).getInt(0));
            position += 8;
            if (name.equals("data")) return readData(format, size, mSize - position);
            if (name.equals("fmt ")) format = readFormat(position, size);
            position += size + size % 2; // A chunk begins at an even offset.
        }
        throw malformed("it has no data among its first " + MAX_CHUNKS + " chunks");
    }

    private Format readFormat(long position, long size) throws IOException {
        if (size < 16) throw malformed("its format has only " + size + " bytes");
        ByteBuffer fields = read(position, 16);
        int encoding = fields.getChar(0);
        if (encoding == FORMAT_EXTENSIBLE) {
            if (size < 40) throw malformed("its extensible format has only " + size + " bytes");
            encoding = read(position + 24, 2).getChar(0);
        }
        int channels = fields.getChar(2);
        long sampleRate = Integer.toUnsignedLong(fields.getInt(4));
        int bits = fields.getChar(14);
        if (channels == 0 || sampleRate == 0) throw malformed("it has no channel, or no rate");
        boolean known =
                switch (encoding) {
                    case FORMAT_PCM -> List.of(8, 16, 24, 32).contains(bits);
                    case FORMAT_FLOAT -> bits == 32;
                    case FORMAT_ALAW, FORMAT_MULAW -> bits == 8;
                    default -> false;
                };
        if (!known || channels > MAX_CHANNELS) {
            throw new BadMediaException(
                    MEDIA_ERROR_UNSUPPORTED,
                    "it has encoding "
                            + encoding
                            + ", "
                            + bits
                            + " bits, "
                            + channels
                            + " channels");
        }
        return new Format(channels, sampleRate, bits);
    }

    private static Track readData(@Nullable Format format, long size, long left)
            throws BadMediaException {
        if (format == null) throw malformed("it has no format before its data");
        long bytes = size == TO_THE_END ? left : size;
        if (bytes > left) throw malformed("it is cut short by " + (bytes - left) + " bytes");
        long frames = bytes / (format.channels() * format.bits() / 8);
        long millis = frames * 1000 / format.sampleRate();
        if (millis > Integer.MAX_VALUE) {
            throw new BadMediaException(MEDIA_ERROR_UNSUPPORTED, "it lasts more than 24 days");
        }
        return new Track(format, (int) millis);
    }

    private String nameAt(long position) throws IOException {
        return new String(read(position, 4).array(), ISO_8859_1);
    }

    private ByteBuffer read(long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count).order(LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (position + count > mSize
                    || mSource.readAt(bytes, position + bytes.position()) < 0) {
                throw malformed("it is cut short before its data");
            }
        }
        return bytes;
    }

    private static BadMediaException malformed(String reason) {
        return new BadMediaException(MEDIA_ERROR_MALFORMED, reason);
    }
}
