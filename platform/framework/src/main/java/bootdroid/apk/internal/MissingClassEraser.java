package bootdroid.apk.internal;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Makes a class fail where it uses a missing class, as on Android, and not as it is linked.
 *
 * <p>HotSpot's verifier loads a class to see whether its value may be assigned. ART's puts that off
 * until the instruction runs. No object of a missing class can exist, so each value of such a type
 * is replaced with the null that it must be, and null may be assigned to anything.
 */
final class MissingClassEraser extends ClassVisitor {
    private final Predicate<String> mIsMissing;

    private MissingClassEraser(ClassVisitor next, Predicate<String> isMissing) {
        super(Opcodes.ASM9, next);
        mIsMissing = isMissing;
    }

    static byte[] erase(ClassFile file, Predicate<String> isMissing) {
        ClassWriter writer = new ClassWriter(0);
        file.reader.accept(new MissingClassEraser(writer, isMissing), ClassReader.EXPAND_FRAMES);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] thrown) {
        return new Body(
                super.visitMethod(access, name, descriptor, signature, thrown), access, descriptor);
    }

    private boolean isMissing(Type type) {
        Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
        return element.getSort() == Type.OBJECT && mIsMissing.test(element.getInternalName());
    }

    private final class Body extends MethodVisitor {
        private final int mAccess;
        private final String mDescriptor;

        /** A frame knows an object that is not yet constructed by the label of its {@code new}. */
        private final Set<Label> mErasedNews = new HashSet<>();

        private @Nullable Label mLastLabel;

        Body(MethodVisitor next, int access, String descriptor) {
            super(Opcodes.ASM9, next);
            mAccess = access;
            mDescriptor = descriptor;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            int slot = (mAccess & Opcodes.ACC_STATIC) != 0 ? 0 : 1;
            for (Type parameter : Type.getArgumentTypes(mDescriptor)) {
                if (isMissing(parameter)) {
                    super.visitInsn(Opcodes.ACONST_NULL);
                    super.visitVarInsn(Opcodes.ASTORE, slot);
                }
                slot += parameter.getSize();
            }
        }

        /** ART too passes over a handler for an exception that does not exist. */
        @Override
        public void visitTryCatchBlock(
                Label start, Label end, Label handler, @Nullable String type) {
            if (type == null || !mIsMissing.test(type)) {
                super.visitTryCatchBlock(start, end, handler, type);
            }
        }

        @Override
        public void visitFrame(int kind, int locals, Object[] local, int depth, Object[] stack) {
            super.visitFrame(kind, locals, erased(local, locals), depth, erased(stack, depth));
        }

        @Override
        public void visitLabel(Label label) {
            mLastLabel = label;
            super.visitLabel(label);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            super.visitTypeInsn(opcode, type);
            if (opcode == Opcodes.INSTANCEOF) return;
            boolean erased = eraseTop(Type.getObjectType(type));
            if (opcode != Opcodes.NEW) return;
            if (erased && mLastLabel != null) mErasedNews.add(mLastLabel);
            mLastLabel = null;
        }

        @Override
        public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
            super.visitMultiANewArrayInsn(descriptor, dimensions);
            eraseTop(Type.getType(descriptor));
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            super.visitFieldInsn(opcode, owner, name, descriptor);
            if (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC) {
                eraseTop(Type.getType(descriptor));
            }
        }

        @Override
        public void visitMethodInsn(
                int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (!name.equals("<init>") || !mIsMissing.test(owner)) {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
                eraseTop(Type.getReturnType(descriptor));
                return;
            }
            // The new before it has thrown, so this only has to leave the stack right.
            Type[] arguments = Type.getArgumentTypes(descriptor);
            for (int i = arguments.length - 1; i >= 0; i--) {
                super.visitInsn(arguments[i].getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
            }
            super.visitInsn(Opcodes.POP);
        }

        @Override
        public void visitInvokeDynamicInsn(
                String name, String descriptor, Handle bootstrap, Object... arguments) {
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
            eraseTop(Type.getReturnType(descriptor));
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            super.visitMaxs(Math.max(maxStack, 1), maxLocals);
        }

        private boolean eraseTop(Type type) {
            if (!isMissing(type)) return false;
            super.visitInsn(Opcodes.POP);
            super.visitInsn(Opcodes.ACONST_NULL);
            return true;
        }

        private Object[] erased(Object[] types, int count) {
            Object[] erased = Arrays.copyOf(types, count);
            for (int i = 0; i < count; i++) {
                if ((types[i] instanceof String name && isMissing(Type.getObjectType(name)))
                        || (types[i] instanceof Label made && mErasedNews.contains(made))) {
                    erased[i] = Opcodes.NULL;
                }
            }
            return erased;
        }
    }
}
