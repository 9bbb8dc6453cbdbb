package bootdroid.net.internal;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;

/**
 * Finds the descriptor behind a {@code java.net} socket. Android's classes give it out, and the
 * JDK's keep it in private fields of packages that {@code Vm} opens.
 */
public final class JdkSockets {
    /** The fields by which the JDK's sockets lead to the object that does their work. */
    private static final List<String> PATH = List.of("sc", "dc", "delegate", "impl", "fd");

    private JdkSockets() {}

    /** The socket's own, or null if it has none yet. */
    public static @Nullable FileDescriptor descriptorOf(Object socket) {
        for (String name : PATH) {
            Object next = read(socket, name);
            if (next instanceof FileDescriptor fd) return fd;
            if (next != null) return descriptorOf(next);
        }
        return null;
    }

    private static @Nullable Object read(Object owner, String name) {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getClassLoader() != null) continue; // A subclass's fields mean other things.
            for (Field field : type.getDeclaredFields()) {
                if (!field.getName().equals(name) || Modifier.isStatic(field.getModifiers())) {
                    continue;
                }
                try {
                    field.setAccessible(true);
                    return field.get(owner);
                } catch (IllegalAccessException e) {
                    throw new LinkageError("cannot read " + field, e);
                }
            }
        }
        return null;
    }
}
