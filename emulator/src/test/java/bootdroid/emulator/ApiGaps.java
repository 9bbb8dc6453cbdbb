package bootdroid.emulator;

import org.objectweb.asm.Opcodes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds where one of our classes falls short of API 23, so that an app would not link with it. */
final class ApiGaps {
    private static final String OBJECT = "java/lang/Object";

    private final ClassFiles mOurs;
    private final ClassFiles mTheirs;
    private final Api23 mApi;

    ApiGaps(ClassFiles ours, ClassFiles theirs, Api23 api) {
        mOurs = ours;
        mTheirs = theirs;
        mApi = api;
    }

    /** Each gap is the name of the class or of a nested one, then what it lacks. */
    List<String> of(String type) throws IOException {
        String name = type.replace('/', '.');
        if (!mApi.has(type)) return List.of(name + " is not in API 23");
        ClassFiles.Type ours = mOurs.find(type);
        if (ours == null || (ours.node().access & Opcodes.ACC_PUBLIC) == 0) return List.of(name);

        List<String> gaps = new ArrayList<>();
        ClassFiles.Type theirs = mTheirs.find(type);
        if (isFinal(ours.node().access) && !isFinal(theirs.node().access)) {
            gaps.add(name + " is final");
        }
        String parent = theirs.node().superName;
        while (!mApi.has(parent)) parent = mTheirs.find(parent).node().superName;
        if (!parent.equals(visibleParent(ours))) gaps.add(name + " extends " + parent);
        for (String wanted : theirs.node().interfaces) {
            if (mApi.has(wanted) && !isA(type, wanted)) gaps.add(name + " implements " + wanted);
        }
        for (ClassFiles.Member member : mApi.members(type)) {
            if (!provides(ours, member, isFinal(theirs.node().access))) {
                gaps.add(name + " " + member.signature());
            }
        }
        for (String nested : theirs.nested().toList()) {
            if (mApi.has(nested)) gaps.addAll(of(nested));
        }
        return gaps;
    }

    private boolean provides(ClassFiles.Type type, ClassFiles.Member wanted, boolean inFinalClass) {
        String signature = wanted.signature();
        ClassFiles.Member found = mOurs.findMember(type.name(), signature);
        if (found == null) return false;
        // Object's own would link, and give another answer.
        if (!signature.equals("finalize()V")
                && found.equals(mOurs.findMember(OBJECT, signature))
                && !overrides(type, signature)) {
            return false;
        }
        boolean overridable =
                signature.contains("(")
                        && !inFinalClass
                        && (wanted.access() & (Opcodes.ACC_FINAL | Opcodes.ACC_STATIC)) == 0;
        if (overridable && isFinal(found.access())) return false;
        return (found.access() & (Opcodes.ACC_PUBLIC | (wanted.access() & Opcodes.ACC_PROTECTED)))
                != 0;
    }

    private boolean overrides(ClassFiles.Type type, String signature) {
        if (type.name().equals(OBJECT)) return false;
        return type.members().stream().anyMatch(member -> member.signature().equals(signature))
                || overrides(mOurs.find(type.node().superName), signature);
    }

    /** A parent that apps cannot name may stand in between. */
    private String visibleParent(ClassFiles.Type type) throws IOException {
        String parent = type.node().superName;
        return mApi.has(parent) ? parent : visibleParent(mOurs.find(parent));
    }

    private boolean isA(String type, String wanted) {
        if (type == null) return false;
        ClassFiles.Type found = mOurs.find(type);
        return type.equals(wanted)
                || isA(found.node().superName, wanted)
                || found.node().interfaces.stream().anyMatch(parent -> isA(parent, wanted));
    }

    private static boolean isFinal(int access) {
        return (access & Opcodes.ACC_FINAL) != 0;
    }
}
