package bootdroid.ui.internal;

import android.content.Context;
import android.content.res.Resources;
import android.util.AttributeSet;
import android.util.Log;

import bootdroid.apk.XmlElement;

import org.jspecify.annotations.Nullable;

import java.util.Objects;

/** A layout file's element, as a view's constructor sees it. */
public record Attributes(XmlElement element, Resources resources) implements AttributeSet {
    /** Follows a reference. One that leads nowhere, as to most of the system's, stays as it is. */
    public static String text(Context context, @Nullable AttributeSet attrs, String name) {
        if (attrs == null) return "";
        int id = attrs.getAttributeResourceValue(null, name, 0);
        try {
            if (id != 0) return context.getString(id);
        } catch (Resources.NotFoundException e) {
            Log.w(
                    "LayoutInflater",
                    attrs.getPositionDescription() + ": " + e.getMessage() + " is missing");
        }
        return Objects.toString(attrs.getAttributeValue(null, name), "");
    }

    /** An enum is its name in text, and its number once compiled. */
    public static boolean is(
            Context context, @Nullable AttributeSet attrs, String name, String word, int number) {
        String value = text(context, attrs, name);
        return value.equals(word) || value.equals(Integer.toString(number));
    }

    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String name) {
        return element.has(name) ? element.attribute(name) : null;
    }

    @Override
    public boolean getAttributeBooleanValue(
            @Nullable String namespace, String attribute, boolean defaultValue) {
        String value = element.attribute(attribute);
        return value.equals("true") || (defaultValue && !value.equals("false"));
    }

    @Override
    public int getAttributeResourceValue(
            @Nullable String namespace, String attribute, int defaultValue) {
        int id = resources.getReference(element.attribute(attribute));
        return id != 0 ? id : defaultValue;
    }

    @Override
    public String getPositionDescription() {
        return "XML file line #" + element.line();
    }
}
