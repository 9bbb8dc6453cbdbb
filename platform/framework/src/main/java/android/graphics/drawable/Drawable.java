package android.graphics.drawable;

import bootdroid.Differs;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

/**
 * A picture. Nothing is drawn on the device, so it stays the bytes of its file, for the inspector
 * to show.
 */
@Differs("holds a file, and cannot draw")
public class Drawable {
    private final String mSource;
    private final byte[] mBytes;

    public Drawable(String source, byte[] bytes) {
        mSource = source;
        mBytes = bytes;
    }

    /** The APK's path, {@code !}, and the entry's name. */
    public String getSource() {
        return mSource;
    }

    public InputStream open() {
        return new ByteArrayInputStream(mBytes);
    }
}
