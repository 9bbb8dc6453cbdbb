package bootdroid.os;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Field;

/** Reaches private fields of the JDK. {@link Vm} opens the packages that this needs. */
final class JdkFields {
    private JdkFields() {}

    static Field find(String className, String name) {
        try {
            Field field = Class.forName(className).getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK has no field " + className + "." + name, e);
        }
    }

    static Object getStatic(String className, String name) {
        return get(find(className, name), null);
    }

    static Object get(Field field, @Nullable Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot read " + field, e);
        }
    }

    static void set(Field field, @Nullable Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot write " + field, e);
        }
    }
}
