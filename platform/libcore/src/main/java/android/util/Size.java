package android.util;

import org.jspecify.annotations.Nullable;

/** A width and a height in whole pixels. */
public final class Size {
    private final int mWidth;
    private final int mHeight;

    public Size(int width, int height) {

        mWidth = width;
        mHeight = height;
    }

    /** Reads {@code 3x4} or {@code 3*4}. */
    public static Size parseSize(String string) {
        int cross = string.indexOf(string.contains("*") ? '*' : 'x');
        try {
            if (cross >= 0) {
                return new Size(
                        Integer.parseInt(string.substring(0, cross)),
                        Integer.parseInt(string.substring(cross + 1)));
            }
        } catch (IllegalArgumentException e) {
            // Reported below, with the whole text.
        }
        throw new NumberFormatException("Invalid Size: \"" + string + "\"");
    }

    public int getWidth() {
        return mWidth;
    }

    public int getHeight() {
        return mHeight;
    }

    @Override
    public boolean equals(@Nullable Object obj) {
        return obj instanceof Size other && other.mWidth == mWidth && other.mHeight == mHeight;
    }

    @Override
    public int hashCode() {
        return Integer.rotateLeft(mWidth, 16) ^ mHeight;
    }

    @Override
    public String toString() {
        return mWidth + "x" + mHeight;
    }
}
