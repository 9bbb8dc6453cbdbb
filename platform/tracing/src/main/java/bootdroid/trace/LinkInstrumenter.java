package bootdroid.trace;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

import java.util.List;
import java.util.Set;

/**
 * Marks both ends of each fork, socket request, transaction and message. A mark at a method's start
 * or return lies just outside that method's recorded call, and so belongs to the caller.
 */
final class LinkInstrumenter extends MethodVisitor {
    static final String RECORDER = "bootdroid/trace/Recorder";
    static final String HOOKS = "bootdroid/trace/internal/Hooks";

    /** The classes that have a mark, although their calls are not recorded. */
    static final Set<String> MARKED =
            Set.of(
                    "android/os/Parcel",
                    "android/os/Trace",
                    "bootdroid/binder/AidlStub",
                    "bootdroid/hardware/NetdWire",
                    "bootdroid/os/Exec",
                    "bootdroid/os/Fork",
                    "bootdroid/os/ProcessName",
                    "bootdroid/os/ProcessTable",
                    "bootdroid/property/PropertyMessage");

    private static final String OBJECT = "(Ljava/lang/Object;)V";
    private static final String STRING = "(Ljava/lang/String;)V";

    private final String mMethod;

    LinkInstrumenter(MethodVisitor next, String method) {
        super(Opcodes.ASM9, next);
        mMethod = method;
    }

    /** Pushes what both ends know the transaction in a local variable by. */
    static void pushTransaction(MethodVisitor code, int variable) {
        for (String part : List.of("target()J", "code()I", "chain()J")) {
            code.visitVarInsn(Opcodes.ALOAD, variable);
            code.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL,
                    "android/os/Transaction",
                    part.substring(0, part.indexOf('(')),
                    part.substring(part.indexOf('(')),
                    false);
        }
    }

    @Override
    public void visitCode() {
        super.visitCode();
        switch (mMethod) {
            case "android.os.Transaction#<init>" -> {
                visitVarInsn(Opcodes.ILOAD, 1);
                visitVarInsn(Opcodes.LLOAD, 5);
                call(HOOKS, "chainOf", "(IJ)J");
                visitVarInsn(Opcodes.LSTORE, 5);
            }
            case "android.os.Transaction#encode" -> {
                pushTransaction(this, 0);
                call(RECORDER, "sendTransaction", "(JIJ)V");
            }
            case "android.os.Parcel#enforceInterface" -> pass(1, HOOKS, "interfaceChecked", STRING);
            case "android.os.Trace#beginSection" -> pass(0, HOOKS, "beginSection", STRING);
            case "android.os.Trace#endSection" -> call(HOOKS, "endSection", "()V");
            case "android.os.Handler#dispatchMessage" ->
                    pass(1, RECORDER, "receiveMessage", OBJECT);
            case "android.os.Process$ZygoteState#send" -> request(1, "sendRequest", "zygote");
            case "bootdroid.property.PropertyMessage#encode" ->
                    request(0, "sendRequest", "property");
            case "com.android.installd.InstalldWire#write" -> request(1, "sendRequest", "installd");
            case "com.android.installd.Installd#execute" -> request(0, "serveRequest", "installd");
            case "bootdroid.hardware.NetdWire#write" -> request(1, "sendRequest", "netd");
            case "com.android.netd.Netd#answer" -> request(2, "serveRequest", "netd");
            case "bootdroid.os.ProcessTable#remove" -> {
                visitVarInsn(Opcodes.ILOAD, 0);
                call(RECORDER, "reaped", "(I)V");
            }
            case "bootdroid.os.ProcessName#set" -> pass(0, RECORDER, "processNamed", STRING);
            case "bootdroid.os.Fork#forkUnchecked", "bootdroid.os.Exec#spawn" ->
                    call(RECORDER, "beforeSpawn", "()V");
            default -> {}
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.IRETURN || opcode == Opcodes.ARETURN) {
            switch (mMethod) {
                case "bootdroid.os.Fork#forkUnchecked", "bootdroid.os.Exec#spawn" -> {
                    super.visitInsn(Opcodes.DUP);
                    call(RECORDER, "afterSpawn", "(I)V");
                }
                case "com.android.internal.os.ZygoteConnection#readArgumentList" ->
                        returned("zygote");
                case "bootdroid.property.PropertyMessage#decode" -> returned("property");
                default -> {}
            }
        }
        super.visitInsn(opcode);
    }

    @Override
    public void visitMethodInsn(
            int opcode, String owner, String name, String descriptor, boolean isInterface) {
        // Here the queue has accepted the message, and its lock keeps the receiver waiting.
        if (mMethod.equals("android.os.MessageQueue#enqueueMessage") && name.equals("insert")) {
            pass(1, RECORDER, "sendMessage", OBJECT);
        }
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        super.visitTypeInsn(opcode, type);
        if (mMethod.equals("bootdroid.binder.AidlStub#onTransact")
                && opcode == Opcodes.CHECKCAST
                && type.equals("java/lang/reflect/Method")) {
            super.visitInsn(Opcodes.DUP);
            call(HOOKS, "methodFound", "(Ljava/lang/reflect/Method;)V");
        }
    }

    private void request(int variable, String hook, String socket) {
        visitVarInsn(Opcodes.ALOAD, variable);
        callForSocket(hook, socket);
    }

    private void returned(String socket) {
        super.visitInsn(Opcodes.DUP);
        callForSocket("readRequest", socket);
    }

    private void callForSocket(String hook, String socket) {
        visitLdcInsn(socket);
        call(HOOKS, hook, "(Ljava/lang/Object;Ljava/lang/String;)V");
    }

    private void pass(int variable, String owner, String hook, String descriptor) {
        visitVarInsn(Opcodes.ALOAD, variable);
        call(owner, hook, descriptor);
    }

    private void call(String owner, String hook, String descriptor) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, hook, descriptor, false);
    }
}
