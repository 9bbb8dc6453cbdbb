package bootdroid.rebuild;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

import java.nio.ByteBuffer;

/** Reduces a class file to its outline: all that can affect how another source file compiles. */
final class ClassFile extends ClassVisitor {
    private final ClassWriter mOutline;
    private final String mName;
    private String mSourceFile = "";
    private boolean mLocal;

    private ClassFile(String name, ClassWriter outline) {
        super(Opcodes.ASM9, outline);
        mName = name;
        mOutline = outline;
    }

    static ClassFile read(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        ClassFile file = new ClassFile(reader.getClassName(), new ClassWriter(0));
        reader.accept(file, ClassReader.SKIP_CODE);
        return file;
    }

    /** The name of its source, without a directory. */
    String sourceFile() {
        return mSourceFile;
    }

    /** Whether it is anonymous or declared in a method, so that no other file can name it. */
    boolean isLocal() {
        return mLocal;
    }

    ByteBuffer outline() {
        return ByteBuffer.wrap(mOutline.toByteArray());
    }

    @Override
    public void visitSource(String source, @Nullable String debug) {
        mSourceFile = source;
    }

    @Override
    public void visitOuterClass(String owner, @Nullable String method, @Nullable String type) {
        mLocal = true;
    }

    /** The nest has the local classes too. */
    @Override
    public void visitNestMember(String member) {}

    /** A class file also lists each nested class that its code merely uses. */
    @Override
    public void visitInnerClass(
            String name, @Nullable String outer, @Nullable String simpleName, int access) {
        if (mName.equals(name) || mName.equals(outer)) {
            super.visitInnerClass(name, outer, simpleName, access);
        }
    }

    /** A private field counts, without its value, since it hides an inherited one. */
    @Override
    public @Nullable FieldVisitor visitField(
            int access,
            String name,
            String type,
            @Nullable String signature,
            @Nullable Object value) {
        if ((access & Opcodes.ACC_SYNTHETIC) != 0) return null;
        return super.visitField(access, name, type, signature, isPrivate(access) ? null : value);
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access,
            String name,
            String type,
            @Nullable String signature,
            String @Nullable [] exceptions) {
        if (isPrivate(access) || name.equals("<clinit>")) return null;
        return super.visitMethod(access, name, type, signature, exceptions);
    }

    private static boolean isPrivate(int access) {
        return (access & Opcodes.ACC_PRIVATE) != 0;
    }
}
