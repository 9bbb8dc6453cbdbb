package bootdroid.testing.internal;

import bootdroid.testing.AndroidAll;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.Arrays;

/**
 * Loads {@link AndroidAll}'s classes so that they run on a JVM: some native methods go to {@link
 * Natives}, and libcore's typed forms of {@code System.arraycopy} go to the JDK's only one.
 */
public final class RunnableAndroid extends ClassLoader {
    private static final RunnableAndroid LOADER = new RunnableAndroid();
    private static final String ARRAYCOPY = "(Ljava/lang/Object;ILjava/lang/Object;II)V";

    private RunnableAndroid() {
        super(getPlatformClassLoader());
    }

    /** 6.0.1's class of the same name, or {@code ours} itself if that is the JDK's. */
    public static Class<?> twinOf(Class<?> ours) {
        if (ours.isArray()) return twinOf(ours.componentType()).arrayType();
        return ours.isPrimitive() ? ours : load(ours.getName());
    }

    public static Class<?> load(String name) {
        try {
            return Class.forName(name, false, LOADER);
        } catch (ClassNotFoundException e) {
            throw new TypeNotPresentException(name, e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.equals(Natives.class.getName())) return Natives.class;
        String file = name.replace('.', '/') + ".class";
        try (InputStream in = AndroidAll.loader().getResourceAsStream(file)) {
            if (in == null) throw new ClassNotFoundException(name);
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            String simpleName = name.substring(name.lastIndexOf('.') + 1);
            new ClassReader(in).accept(new Mender(writer, simpleName), 0);
            byte[] bytes = writer.toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static final class Mender extends ClassVisitor {
        private final String mSimpleName;

        Mender(ClassVisitor next, String simpleName) {
            super(Opcodes.ASM9, next);
            mSimpleName = simpleName;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
            Method standIn =
                    (access & Opcodes.ACC_NATIVE) == 0 ? null : standInFor(name, descriptor);
            if (standIn != null) {
                int plain = access & ~Opcodes.ACC_NATIVE;
                MethodVisitor code = super.visitMethod(plain, name, descriptor, signature, thrown);
                forward(code, (access & Opcodes.ACC_STATIC) == 0 ? 1 : 0, standIn, descriptor);
                return null;
            }
            return new MethodVisitor(
                    api, super.visitMethod(access, name, descriptor, signature, thrown)) {
                @Override
                public void visitMethodInsn(
                        int opcode, String owner, String called, String type, boolean itf) {
                    boolean copies = owner.equals("java/lang/System") && called.equals("arraycopy");
                    super.visitMethodInsn(opcode, owner, called, copies ? ARRAYCOPY : type, itf);
                }
            };
        }

        private @Nullable Method standInFor(String name, String descriptor) {
            Type[] parameters = Type.getArgumentTypes(descriptor);
            return Arrays.stream(Natives.class.getMethods())
                    .filter(method -> method.getName().equals(mSimpleName + "_" + name))
                    .filter(method -> Arrays.equals(Type.getArgumentTypes(method), parameters))
                    .findFirst()
                    .orElse(null);
        }

        private static void forward(
                MethodVisitor code, int firstSlot, Method standIn, String descriptor) {
            code.visitCode();
            int slot = firstSlot;
            for (Type parameter : Type.getArgumentTypes(descriptor)) {
                code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
                slot += parameter.getSize();
            }
            String owner = Type.getInternalName(Natives.class);
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    owner,
                    standIn.getName(),
                    Type.getMethodDescriptor(standIn),
                    false);
            if (standIn.getReturnType() == Object.class) {
                code.visitTypeInsn(
                        Opcodes.CHECKCAST, Type.getReturnType(descriptor).getInternalName());
            }
            code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
            code.visitMaxs(0, 0);
            code.visitEnd();
        }
    }
}
