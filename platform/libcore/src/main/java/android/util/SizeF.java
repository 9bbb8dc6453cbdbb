package android.util;

import org.jspecify.annotations.Nullable;

/** A width and a height, both finite. */
public final class SizeF {
    private final float mWidth;
    private final float mHeight;

    public SizeF(float width, float height) {
        if (!Float.isFinite(width) || !Float.isFinite(height)) {
            throw new IllegalArgumentException("not a finite size: " + width + "x" + height);
        }
        mWidth = width;
        mHeight = height;
    }

    /** Reads {@code 3x4} or {@code 3*4}. */
    public static SizeF parseSizeF(String string) {
        int cross = string.indexOf(string.contains("*") ? '*' : 'x');
        try {
            if (cross >= 0) {
                return new SizeF(
                        Float.parseFloat(string.substring(0, cross)),
                        Float.parseFloat(string.substring(cross + 1)));
            }
        } catch (IllegalArgumentException e) {
            // Reported below, with the whole text.
        }
        throw new NumberFormatException("Invalid SizeF: \"" + string + "\"");
    }

    public float getWidth() {
        return mWidth;
    }

    public float getHeight() {
        return mHeight;
    }

    @Override
    public boolean equals(@Nullable Object obj) {
        return obj instanceof SizeF other && other.mWidth == mWidth && other.mHeight == mHeight;
    }

    @Override
    public int hashCode() {
        return Float.hashCode(mWidth) ^ Float.hashCode(mHeight);
    }

    @Override
    public String toString() {
        return mWidth + "x" + mHeight;
    }
}
