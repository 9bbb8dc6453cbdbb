package bootdroid.dex.internal;

import bootdroid.dex.internal.MissingApis.Declared;
import bootdroid.dex.internal.MissingApis.Member;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/** Reads what a JVM class declares, and what its code uses. */
final class ClassUses extends ClassVisitor {
    private final Declared mDeclared = new Declared(new ArrayList<>(), new HashSet<>());
    private final @Nullable MissingApis mUses;

    private ClassUses(@Nullable MissingApis uses) {
        super(Opcodes.ASM9);
        mUses = uses;
    }

    /** Without {@code uses}, the code is not read. */
    static Declared read(ClassReader reader, @Nullable MissingApis uses) {
        ClassUses visitor = new ClassUses(uses);
        List<String> parents = visitor.mDeclared.parents();
        if (reader.getSuperName() != null) parents.add(reader.getSuperName());
        parents.addAll(Arrays.asList(reader.getInterfaces()));
        if (uses != null) parents.forEach(parent -> uses.use(Type.getObjectType(parent)));
        reader.accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return visitor.mDeclared;
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, String signature, Object value) {
        mDeclared.members().add(new Member(name, descriptor));
        return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] thrown) {
        mDeclared.members().add(new Member(name, descriptor));
        return mUses == null ? null : new Code(mUses);
    }

    private static final class Code extends MethodVisitor {
        private final MissingApis mUses;

        Code(MissingApis uses) {
            super(Opcodes.ASM9);
            mUses = uses;
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            mUses.use(Type.getObjectType(type));
        }

        @Override
        public void visitLdcInsn(Object value) {
            if (value instanceof Type type) mUses.use(type);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            mUses.use(Type.getObjectType(owner)).add(new Member(name, descriptor));
        }

        @Override
        public void visitMethodInsn(
                int opcode, String owner, String name, String descriptor, boolean isInterface) {
            mUses.use(Type.getObjectType(owner)).add(new Member(name, descriptor));
        }

        @Override
        public void visitInvokeDynamicInsn(
                String name, String descriptor, Handle bootstrap, Object... arguments) {
            mUses.use(Type.getReturnType(descriptor));
            for (Object argument : arguments) {
                if (argument instanceof Handle target) {
                    mUses.use(Type.getObjectType(target.getOwner()))
                            .add(new Member(target.getName(), target.getDesc()));
                }
            }
        }
    }
}
