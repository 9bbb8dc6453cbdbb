package bootdroid.emulator;

import com.google.common.io.Resources;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Holds the spine's outline against 6.0.1's, private members included. Each measure maps what it
 * has looked at to whether that agrees.
 */
final class Twins {
    private static final List<String> SMALL =
            List.of(
                    "com.android.internal.os.ZygoteInit",
                    "com.android.internal.os.Zygote",
                    "com.android.internal.os.ZygoteConnection",
                    "com.android.internal.os.RuntimeInit",
                    "com.android.internal.os.WrapperInit",
                    "com.android.server.SystemServer",
                    "com.android.server.SystemServiceManager",
                    "com.android.server.SystemService",
                    "android.os.ServiceManager");
    private static final List<String> LARGE =
            List.of(
                    "android.os.Process",
                    "android.app.ActivityThread",
                    "com.android.server.pm.PackageManagerService",
                    "com.android.server.am.ActivityManagerService",
                    "com.android.server.am.ActivityStackSupervisor",
                    "com.android.server.am.ActivityStack");

    /** There is one user, no GPU and no DDMS. */
    private static final String NO_WORK =
            "(?i)(on)?(start|switch|stop|cleanup)User|preloadOpenGL|enableDdms";

    /** A line of the boot's call tree, as {@code class#method}. A root has no caller. */
    private record Call(String caller, String callee) {}

    private final ClassFiles mOurs;
    private final ClassFiles mTheirs;
    private final List<Call> mCalls = new ArrayList<>();

    Twins(ClassFiles ours, ClassFiles theirs) throws IOException {
        mOurs = ours;
        mTheirs = theirs;
        List<String> stack = new ArrayList<>();
        for (String line :
                Resources.readLines(
                        Resources.getResource("bootdroid/inspector/spine.txt"),
                        StandardCharsets.UTF_8)) {
            if (line.isBlank() || line.startsWith("#") || line.startsWith("[")) continue;
            int depth = (line.length() - line.stripLeading().length()) / 2;
            stack.subList(depth, stack.size()).clear();
            mCalls.add(new Call(depth == 0 ? null : stack.get(depth - 1), line.strip()));
            stack.add(line.strip());
        }
    }

    /** 6.0.1's methods of the small classes: is each here, with the same signature? */
    Map<String, Boolean> present() {
        Map<String, Boolean> result = new TreeMap<>();
        for (String owner : SMALL) {
            for (MethodNode theirs : methods(mTheirs, owner)) {
                if (!counts(theirs.access) || theirs.name.matches("<.*|" + NO_WORK)) continue;
                result.put(
                        owner + "#" + theirs.name + theirs.desc,
                        named(mOurs, owner + "#" + theirs.name)
                                .anyMatch(
                                        ours ->
                                                ours.desc.equals(theirs.desc)
                                                        && sameKind(ours, theirs)));
            }
        }
        return result;
    }

    /** The boot's methods: has each 6.0.1's result, and some of its parameters in their order? */
    Map<String, Boolean> shaped() {
        Map<String, Boolean> result = new TreeMap<>();
        for (Call call : mCalls) {
            List<MethodNode> theirs = named(mTheirs, call.callee()).toList();
            if (theirs.isEmpty()) continue;
            result.put(
                    call.callee(),
                    named(mOurs, call.callee())
                            .anyMatch(ours -> theirs.stream().anyMatch(each -> fits(ours, each))));
        }
        return result;
    }

    /** The boot's calls that 6.0.1 makes directly: is each direct here too? */
    Map<String, Boolean> direct() {
        Map<String, Boolean> result = new TreeMap<>();
        for (Call call : mCalls) {
            if (call.caller() != null && isDirect(mTheirs, call)) {
                result.put(call.caller() + " -> " + call.callee(), isDirect(mOurs, call));
            }
        }
        return result;
    }

    /** Our fields, constants aside: has each a name of 6.0.1's? */
    Map<String, Boolean> fields() {
        Map<String, Boolean> result = new TreeMap<>();
        for (String owner : Stream.concat(SMALL.stream(), LARGE.stream()).toList()) {
            List<FieldNode> theirs = mTheirs.find(owner.replace('.', '/')).node().fields;
            for (FieldNode ours : mOurs.find(owner.replace('.', '/')).node().fields) {
                if (!counts(ours.access) || ours.name.equals(ours.name.toUpperCase(Locale.ROOT))) {
                    continue;
                }
                result.put(
                        owner + "." + ours.name,
                        theirs.stream().anyMatch(field -> field.name.equals(ours.name)));
            }
        }
        return result;
    }

    private static boolean fits(MethodNode ours, MethodNode theirs) {
        Iterator<Type> rest = List.of(Type.getArgumentTypes(theirs.desc)).iterator();
        for (Type parameter : Type.getArgumentTypes(ours.desc)) {
            do {
                if (!rest.hasNext()) return false;
            } while (!rest.next().equals(parameter));
        }
        return sameKind(ours, theirs)
                && Type.getReturnType(ours.desc).equals(Type.getReturnType(theirs.desc));
    }

    private static boolean isDirect(ClassFiles classes, Call call) {
        String[] caller = call.caller().split("#");
        for (MethodNode method : methods(classes, caller[0])) {
            if (!method.name.equals(caller[1])
                    && !method.name.startsWith("lambda$" + caller[1] + "$")) {
                continue;
            }
            for (AbstractInsnNode step : method.instructions) {
                if (step instanceof MethodInsnNode made
                        && call.callee().endsWith("#" + made.name)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean sameKind(MethodNode ours, MethodNode theirs) {
        return ((ours.access ^ theirs.access) & Opcodes.ACC_STATIC) == 0;
    }

    private static boolean counts(int access) {
        return (access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_DEPRECATED)) == 0;
    }

    private static Stream<MethodNode> named(ClassFiles classes, String method) {
        String[] parts = method.split("#");
        return methods(classes, parts[0]).stream()
                .filter(each -> each.name.equals(parts[1]) && counts(each.access));
    }

    private static List<MethodNode> methods(ClassFiles classes, String owner) {
        ClassFiles.Type type = classes.find(owner.replace('.', '/'));
        return type == null ? List.of() : type.node().methods;
    }
}
