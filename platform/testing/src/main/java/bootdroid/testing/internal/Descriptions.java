package bootdroid.testing.internal;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts a value into words that do not depend on its side, so that the words can be compared. */
final class Descriptions {
    private static final int MAX_DEPTH = 4;
    private static final Pattern IDENTITY = Pattern.compile("@\\p{XDigit}{5,8}\\b");

    /** These have {@code keySet} and {@code get}, and promise no order. */
    private static final Set<String> MAPS = Set.of("Bundle", "PersistableBundle", "ContentValues");

    private Descriptions() {}

    /** Uses an iterator up. */
    static String of(@Nullable Object value) {
        return of(value, 0);
    }

    private static String of(@Nullable Object value, int depth) {
        if (value == null) return "null";
        if (value instanceof String text) return '"' + text + '"';
        if (value instanceof Integer || value instanceof Boolean) return value.toString();
        Class<?> type = value.getClass();
        if (value instanceof Number || value instanceof Character) {
            return "(" + type.getSimpleName() + ") " + value;
        }
        if (depth == MAX_DEPTH) return "...";
        List<String> parts = new ArrayList<>();
        if (type.isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                parts.add(of(Array.get(value, i), depth + 1));
            }
            return type.componentType().getSimpleName() + parts;
        }
        if (value instanceof Map<?, ?> map) return of(map.entrySet(), depth);
        if (value instanceof Map.Entry<?, ?> entry) {
            return of(entry.getKey(), depth) + "=" + of(entry.getValue(), depth);
        }
        Object elements = value instanceof Collection<?> all ? all.iterator() : value;
        if (elements instanceof Iterator<?> iterator) {
            while (iterator.hasNext()) parts.add(of(iterator.next(), depth + 1));
            if (value instanceof Set) Collections.sort(parts);
            return parts.toString();
        }
        try {
            return ofObject(value, depth);
        } catch (ReflectiveOperationException e) {
            return "an object whose description throws " + e.getCause();
        } catch (RuntimeException e) {
            return "an object whose description throws " + e.getClass().getName();
        }
    }

    private static String ofObject(Object value, int depth) throws ReflectiveOperationException {
        Class<?> type = value.getClass();
        List<String> parts = new ArrayList<>();
        if (MAPS.contains(type.getSimpleName())) {
            Method get = type.getMethod("get", String.class);
            for (Object key : (Set<?>) type.getMethod("keySet").invoke(value)) {
                parts.add(key + "=" + of(get.invoke(value, key), depth + 1));
            }
            Collections.sort(parts);
            return type.getSimpleName() + parts;
        }
        for (Field field : type.getFields()) {
            if (Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible()) continue;
            parts.add(field.getName() + "=" + of(field.get(value), depth + 1));
        }
        Collections.sort(parts);
        String text = String.valueOf(value.toString());
        // Object's own toString would name a class that may be private.
        if (text.startsWith(type.getName() + "@")) text = "an object";
        text = withoutIdentities(text);
        return parts.isEmpty() ? text : text + parts;
    }

    static String withoutIdentities(String text) {
        return text.indexOf('@') < 0 ? text : IDENTITY.matcher(text).replaceAll("@");
    }
}
