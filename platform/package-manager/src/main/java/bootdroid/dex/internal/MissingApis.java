package bootdroid.dex.internal;

import bootdroid.apk.Apk;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds what an APK's code names, and neither the APK nor this platform has. The code may be dex or
 * JVM classes. Nothing is loaded or run.
 */
public final class MissingApis {
    /** A method's descriptor starts with a parenthesis, and a field's does not. */
    record Member(String name, String descriptor) {
        @Override
        public String toString() {
            if (!descriptor.startsWith("(")) return name;
            List<String> parameters = new ArrayList<>();
            for (Type type : Type.getArgumentTypes(descriptor)) {
                parameters.add(type.getClassName().replaceFirst(".*[.$]", ""));
            }
            return (name.equals("<init>") ? "new" : name)
                    + "("
                    + String.join(", ", parameters)
                    + ")";
        }
    }

    /** The first of {@code parents} is the superclass, if there is one. */
    record Declared(List<String> parents, Set<Member> members) {}

    private static final int MAX_CLASS_MEBIBYTES = 8;

    // By their names in a class file.
    final Map<String, Declared> declared = new HashMap<>();
    private final Map<String, Set<Member>> mUsed = new HashMap<>();
    private final Map<String, Optional<Declared>> mPlatform = new HashMap<>();

    private MissingApis() {}

    /** For each class, the members that it lacks. A class that is missing whole has none. */
    public static SortedMap<String, SortedSet<String>> in(Path file) throws IOException {
        MissingApis apis = new MissingApis();
        try (Apk apk = new Apk(file)) {
            for (String name : DexClasses.filesIn(apk)) {
                DexUses.read(apk.read(name, DexClasses.MAX_MEBIBYTES), name, apis);
            }
            for (String name : apk.names()) {
                if (!name.endsWith(".class")) continue;
                try {
                    ClassReader reader = new ClassReader(apk.read(name, MAX_CLASS_MEBIBYTES));
                    apis.declared.put(reader.getClassName(), ClassUses.read(reader, apis));
                } catch (RuntimeException e) { // ASM checks little, and fails in many ways.
                    throw new IOException(name + " is damaged, or of too new a Java", e);
                }
            }
        }
        try {
            return apis.missing();
        } catch (RuntimeException e) {
            throw new IOException("its code has a malformed descriptor", e);
        }
    }

    /** Takes any type, and returns where to note the members of it that are used. */
    Set<Member> use(Type type) {
        if (type.getSort() == Type.ARRAY) use(type.getElementType());
        return type.getSort() == Type.OBJECT
                ? mUsed.computeIfAbsent(type.getInternalName(), name -> new HashSet<>())
                : new HashSet<>();
    }

    private SortedMap<String, SortedSet<String>> missing() {
        SortedMap<String, SortedSet<String>> missing = new TreeMap<>();
        mUsed.forEach(
                (owner, members) -> {
                    if (find(owner) == null) missing.put(owner.replace('/', '.'), new TreeSet<>());
                    for (Member member : members) {
                        if (mayHave(owner, member)) continue;
                        missing.computeIfAbsent(
                                        blame(owner).replace('/', '.'), key -> new TreeSet<>())
                                .add(member.toString());
                    }
                });
        return missing;
    }

    /** A missing ancestor, which is listed itself, might have any member. */
    private boolean mayHave(String owner, Member member) {
        Set<String> seen = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(owner));
        while (!next.isEmpty()) {
            String name = next.pop();
            if (!seen.add(name)) continue;
            Declared type = find(name);
            // The handles' methods take any arguments.
            if (type == null || name.matches("java/lang/invoke/(Method|Var)Handle")) return true;
            if (type.members().contains(member)) return true;
            if (!member.name().equals("<init>")) next.addAll(type.parents());
        }
        return false;
    }

    /** The nearest superclass that is not the app's own. */
    private String blame(String owner) {
        Set<String> seen = new HashSet<>();
        String name = owner;
        Declared own = declared.get(name);
        while (own != null && !own.parents().isEmpty() && seen.add(name)) {
            name = own.parents().get(0);
            own = declared.get(name);
        }
        return name.equals("java/lang/Object") ? owner : name;
    }

    /** The platform's class comes first, as in a class loader. */
    private @Nullable Declared find(String name) {
        return mPlatform
                .computeIfAbsent(name, MissingApis::readPlatform)
                .orElse(declared.get(name));
    }

    private static Optional<Declared> readPlatform(String name) {
        if (!name.matches(
                "(android|dalvik|libcore|com/android|javax?|junit|org/(w3c|xml|xmlpull)|sun|bootdroid)/.*")) {
            return Optional.empty();
        }
        try (InputStream in = ClassLoader.getSystemResourceAsStream(name + ".class")) {
            if (in == null) return Optional.empty();
            return Optional.of(ClassUses.read(new ClassReader(in), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
