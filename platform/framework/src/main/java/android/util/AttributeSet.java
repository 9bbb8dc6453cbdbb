package android.util;

import org.jspecify.annotations.Nullable;

/**
 * The attributes of a layout file's element. Only those in Android's namespace, or in none, are
 * read.
 */
public interface AttributeSet {
    @Nullable String getAttributeValue(@Nullable String namespace, String name);

    boolean getAttributeBooleanValue(
            @Nullable String namespace, String attribute, boolean defaultValue);

    int getAttributeResourceValue(@Nullable String namespace, String attribute, int defaultValue);

    String getPositionDescription();
}
