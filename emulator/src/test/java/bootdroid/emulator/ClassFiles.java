package bootdroid.emulator;

import bootdroid.Differs;
import bootdroid.Mirrors;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads classes without loading them: ours and Android's have the same names. */
final class ClassFiles {
    /** A method or a field. Only a constant has a value. */
    record Member(String signature, int access, Object value, boolean differs) {}

    record Type(ClassNode node) {
        String name() {
            return node.name;
        }

        String file() {
            return node.sourceFile;
        }

        boolean mirrors() {
            return hasReason(node.invisibleAnnotations, Mirrors.class);
        }

        boolean differs() {
            return hasReason(node.invisibleAnnotations, Differs.class);
        }

        /** Those that another package can name. */
        Stream<String> nested() {
            return node.innerClasses.stream()
                    .filter(inner -> node.name.equals(inner.outerName))
                    .filter(
                            inner ->
                                    (inner.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED))
                                            != 0)
                    .map(inner -> inner.name);
        }

        List<Member> members() {
            return Stream.concat(
                            node.fields.stream()
                                    .map(
                                            field ->
                                                    new Member(
                                                            field.name + ":" + field.desc,
                                                            field.access,
                                                            field.value,
                                                            hasReason(
                                                                    field.invisibleAnnotations,
                                                                    Differs.class))),
                            node.methods.stream()
                                    .map(
                                            method ->
                                                    new Member(
                                                            method.name + method.desc,
                                                            method.access,
                                                            null,
                                                            hasReason(
                                                                    method.invisibleAnnotations,
                                                                    Differs.class))))
                    .filter(member -> (member.access() & Opcodes.ACC_SYNTHETIC) == 0)
                    .toList();
        }
    }

    private final ClassLoader mLoader;
    private final Map<String, Optional<Type>> mTypes = new HashMap<>();

    ClassFiles(ClassLoader loader) {
        mLoader = loader;
    }

    /** Returns null if there is no such class. */
    Type find(String name) {
        return mTypes.computeIfAbsent(name, this::read).orElse(null);
    }

    /** Looks in the supertypes too, and returns null if there is none. */
    Member findMember(String typeName, String signature) {
        Type type = typeName == null ? null : find(typeName);
        if (type == null) return null;
        for (Member member : type.members()) {
            if (member.signature().equals(signature)) return member;
        }
        if (signature.startsWith("<init>")) return null;
        return Stream.concat(
                        Stream.ofNullable(type.node().superName), type.node().interfaces.stream())
                .map(parent -> findMember(parent, signature))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private Optional<Type> read(String name) {
        try (InputStream in = mLoader.getResourceAsStream(name + ".class")) {
            if (in == null) return Optional.empty();
            ClassNode node = new ClassNode();
            new ClassReader(in).accept(node, ClassReader.SKIP_FRAMES);
            return Optional.of(new Type(node));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasReason(List<AnnotationNode> annotations, Class<?> kind) {
        return annotations != null
                && annotations.stream()
                        .anyMatch(
                                annotation ->
                                        annotation.desc.equals(kind.descriptorString())
                                                && !annotation
                                                        .values
                                                        .get(annotation.values.indexOf("value") + 1)
                                                        .toString()
                                                        .isBlank());
    }
}
