package bootdroid.trace;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Chooses a class's methods for {@link MethodInstrumenter}. It leaves out constructors, and the
 * methods that only compute a value.
 */
final class ClassInstrumenter extends ClassVisitor {
    private static final Set<String> DULL =
            Set.of(
                    "<init>",
                    "<clinit>",
                    "toString",
                    "equals",
                    "hashCode",
                    "asBinder",
                    "self",
                    "ownIdentity",
                    "getCallingUid",
                    "getCallingPid",
                    "myLooper",
                    "myQueue",
                    "require",
                    "firstToRun",
                    "isIdle",
                    "isOwn",
                    "insert",
                    "await",
                    "obtain",
                    "checkSize",
                    "size",
                    "sizeOf",
                    "decode",
                    "activities",
                    "stacks",
                    "area",
                    "socket",
                    "callBack",
                    "joinChain",
                    "leaveChain",
                    "runCallsBack",
                    "isBinderAlive",
                    "encode");

    /** The first line of each method that is recorded, by name and descriptor. */
    private final Map<String, Integer> mLines = new HashMap<>();

    private final String mName;
    private int mVersion;

    private ClassInstrumenter(ClassWriter writer, String name) {
        super(Opcodes.ASM9, writer);
        mName = name;
    }

    static byte[] instrument(byte[] bytes, boolean recordCalls) {
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassInstrumenter instrumenter = new ClassInstrumenter(writer, reader.getClassName());
        if (recordCalls) reader.accept(instrumenter.new Survey(), ClassReader.SKIP_FRAMES);
        reader.accept(instrumenter, 0);
        return writer.toByteArray();
    }

    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            String parent,
            String[] interfaces) {
        mVersion = version & 0xffff;
        super.visit(version, access, name, signature, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(
            int access,
            String name,
            String descriptor,
            @Nullable String signature,
            String @Nullable [] exceptions) {
        Integer line = mLines.get(name + descriptor);
        String method = mName.replace('/', '.') + "#" + name;
        return new MethodInstrumenter(
                super.visitMethod(access, name, descriptor, signature, exceptions),
                method,
                line == null ? null : method + " " + line,
                mVersion >= Opcodes.V1_6);
    }

    private final class Survey extends ClassVisitor {
        Survey() {
            super(Opcodes.ASM9);
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
            if ((access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) != 0
                    || DULL.contains(name)) {
                return null;
            }
            return new MethodVisitor(Opcodes.ASM9) {
                private boolean mActs = descriptor.endsWith("V");
                private int mLine;

                @Override
                public void visitLineNumber(int line, Label start) {
                    if (mLine == 0) mLine = line;
                }

                @Override
                public void visitMethodInsn(
                        int opcode, String owner, String called, String type, boolean isInterface) {
                    mActs |= !owner.startsWith("java/");
                }

                @Override
                public void visitEnd() {
                    if (mActs) mLines.put(name + descriptor, mLine);
                }
            };
        }
    }
}
