package bootdroid.trace;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

import java.util.List;

/**
 * Wraps a method's body in calls to the {@link Recorder}, and adds those that mark a fork, a
 * transaction or a message.
 */
final class MethodInstrumenter extends MethodVisitor {
    private static final String TRANSACTION = "android/os/Transaction";
    private static final String OBJECT = "(Ljava/lang/Object;)V";
    private static final String STRING = "(Ljava/lang/String;)V";

    private final String mMethod;
    private final @Nullable String mCall;
    private final boolean mHasFrames;
    private final Label mStart = new Label();

    /** {@code call} is what to record for it, or null for nothing. */
    MethodInstrumenter(
            MethodVisitor next, String method, @Nullable String call, boolean hasFrames) {
        super(Opcodes.ASM9, next);
        mMethod = method;
        mCall = call;
        mHasFrames = hasFrames;
    }

    @Override
    public void visitCode() {
        super.visitCode();
        if (mCall != null) {
            visitLdcInsn(mCall);
            if (mMethod.equals("android.os.IPCThreadState#execute")) {
                pushTransaction(2);
                record("enterTransaction", "(Ljava/lang/String;JIJ)V");
            } else {
                record("enter", STRING);
            }
        }
        visitLabel(mStart);
        switch (mMethod) {
            case "android.os.Transaction#encode" -> {
                pushTransaction(0);
                record("sendTransaction", "(JIJ)V");
            }
            case "android.os.MessageQueue#enqueueMessage" ->
                    recordArgument(1, "sendMessage", OBJECT);
            case "android.os.Handler#dispatchMessage" ->
                    recordArgument(1, "receiveMessage", OBJECT);
            case "bootdroid.os.ProcessTable#remove" -> {
                visitVarInsn(Opcodes.ILOAD, 0);
                record("reaped", "(I)V");
            }
            case "bootdroid.os.ProcessName#set" -> recordArgument(0, "processNamed", STRING);
            default -> {
                if (makesProcess()) record("beforeSpawn", "()V");
            }
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.IRETURN && makesProcess()) {
            super.visitInsn(Opcodes.DUP);
            record("afterSpawn", "(I)V");
        }
        if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN && mCall != null) {
            record("exit", "()V");
        }
        super.visitInsn(opcode);
    }

    /** Adds a finally, after the method's own handlers, for a call that ends with an exception. */
    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
        if (mCall != null) {
            Label handler = new Label();
            visitTryCatchBlock(mStart, handler, handler, null);
            visitLabel(handler);
            if (mHasFrames) {
                visitFrame(Opcodes.F_FULL, 0, null, 1, new Object[] {"java/lang/Throwable"});
            }
            record("exit", "()V");
            super.visitInsn(Opcodes.ATHROW);
        }
        super.visitMaxs(maxStack, maxLocals);
    }

    private boolean makesProcess() {
        return mMethod.equals("bootdroid.os.Fork#forkUnchecked")
                || mMethod.equals("bootdroid.os.Exec#spawn");
    }

    private void pushTransaction(int variable) {
        for (String part : List.of("target()J", "code()I", "chain()J")) {
            visitVarInsn(Opcodes.ALOAD, variable);
            visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL,
                    TRANSACTION,
                    part.substring(0, part.indexOf('(')),
                    part.substring(part.indexOf('(')),
                    false);
        }
    }

    private void recordArgument(int variable, String event, String descriptor) {
        visitVarInsn(Opcodes.ALOAD, variable);
        record(event, descriptor);
    }

    private void record(String event, String descriptor) {
        visitMethodInsn(Opcodes.INVOKESTATIC, "bootdroid/trace/Recorder", event, descriptor, false);
    }
}
