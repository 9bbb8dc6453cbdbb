package bootdroid.apk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.util.Log;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns when an app overrides one of 6.0.1's callbacks that nothing here calls. */
public final class UncalledCallbacks {
    /** Each line has a class, and a method with its descriptor. {@code CallbacksTest} writes it. */
    private static final String LIST = "uncalled-callbacks.txt";

    private static final Set<String> LINES = new HashSet<>();
    private static final Map<String, Set<String>> DESCRIPTORS_BY_NAME = new HashMap<>();

    static {
        try (InputStream in = requireNonNull(UncalledCallbacks.class.getResourceAsStream(LIST))) {
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n")) {
                LINES.add(line);
                int split = line.indexOf('(');
                String name = line.substring(line.indexOf(' ') + 1, split);
                DESCRIPTORS_BY_NAME.putIfAbsent(name, new HashSet<>());
                requireNonNull(DESCRIPTORS_BY_NAME.get(name)).add(line.substring(split));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private UncalledCallbacks() {}

    /** For a class that has just been defined from {@code bytes}. */
    public static void warn(Class<?> type, byte[] bytes) {
        List<String> ancestors = new ArrayList<>();
        for (Class<?> at = type.getSuperclass(); at != null; at = at.getSuperclass()) {
            if (at.getName().startsWith("android.")) ancestors.add(at.getName());
        }
        if (ancestors.isEmpty()) return;
        try {
            ClassFile file = new ClassFile(bytes);
            if (!namesOne(file.words())) return;
            file.reader.accept(new Overrides(type, ancestors), ClassReader.SKIP_CODE);
        } catch (IllegalArgumentException newerThanAsm) {
            // The class runs all the same.
        }
    }

    /** Spares most classes the slower look at their methods. */
    private static boolean namesOne(List<String> words) {
        for (String word : words) {
            Set<String> descriptors = DESCRIPTORS_BY_NAME.get(word);
            if (descriptors != null && !Collections.disjoint(descriptors, words)) return true;
        }
        return false;
    }

    private static final class Overrides extends ClassVisitor {
        private final Class<?> mType;
        private final List<String> mAncestors;

        Overrides(Class<?> type, List<String> ancestors) {
            super(Opcodes.ASM9);
            mType = type;
            mAncestors = ancestors;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
            for (String ancestor : mAncestors) {
                if (!LINES.contains(ancestor + " " + name + descriptor)) continue;
                Log.w(
                        "bootdroid",
                        mType.getName() + " overrides " + name + ", which is never called here");
                break;
            }
            return null;
        }
    }
}
