package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.inspector.Sources;
import bootdroid.testing.AndroidAll;

import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Keeps the list from which an app is warned of its overrides. {@code -Ddocs.update} writes it. */
class CallbacksTest {
    private static final Path LIST =
            Docs.ROOT.resolve(
                    "platform/framework/src/main/resources/bootdroid/apk/internal/uncalled-callbacks.txt");

    /** A device does not call it either. */
    private static final String ON_TERMINATE = "android.app.Application onTerminate()V";

    private final ClassFiles mOurs = new ClassFiles(CallbacksTest.class.getClassLoader());
    private final ClassFiles mTheirs = new ClassFiles(AndroidAll.loader());

    @Test
    void theListHasEachOfAndroidsCallbacksThatNothingHereCalls() throws IOException {
        List<ClassFiles.Type> types = new ArrayList<>();
        Sources.all()
                .forEach(
                        (name, source) -> {
                            ClassFiles.Type type = mOurs.find(name.replace('.', '/'));
                            if (type != null
                                    && name.matches("(android|com\\.android\\.internal)\\..*")) {
                                types.add(type);
                            }
                        });
        Set<String> called = new HashSet<>();
        types.forEach(type -> addCalls(type, called));
        Set<String> lines = new TreeSet<>();
        try (Api23 api = new Api23(mTheirs)) {
            for (ClassFiles.Type type : types) {
                if ((type.node().access & (Opcodes.ACC_FINAL | Opcodes.ACC_INTERFACE)) != 0
                        || !api.has(type.name())) continue;
                // What a class inherits from one that is here too is listed for that one.
                for (String at = type.name();
                        at.startsWith("android/")
                                && (at.equals(type.name()) || mOurs.find(at) == null);
                        at = mTheirs.find(at).node().superName) {
                    for (ClassFiles.Member member : api.members(at)) {
                        String signature = member.signature();
                        if (!signature.matches(
                                        "(on[A-Z]\\w*|dispatch[A-Z]\\w*Event|dump|draw|open\\w*AssetFile|bulkInsert|applyBatch)\\(.*")
                                || (member.access() & (Opcodes.ACC_FINAL | Opcodes.ACC_STATIC))
                                        != 0) {
                            continue;
                        }
                        if (mOurs.findMember(type.name(), signature) != null
                                && called.contains(signature)
                                && !signature.startsWith("dump")) continue;
                        if (signature.startsWith("dump")
                                && type.name().equals("android/os/Binder")) {
                            continue;
                        }
                        lines.add(type.name().replace('/', '.') + " " + signature);
                    }
                }
            }
        }
        assertThat(lines.remove(ON_TERMINATE)).isTrue();
        assertThat(lines)
                .contains(
                        "android.app.Activity onCreateOptionsMenu(Landroid/view/Menu;)Z",
                        "android.app.Service onLowMemory()V")
                .noneMatch(line -> line.contains(" onResume("));
        String text = String.join("\n", lines) + "\n";
        if (System.getProperty("docs.update") != null) Files.writeString(LIST, text);
        assertThat(LIST).hasContent(text);
    }

    /** A method that only passes its own call on does not count as a caller. */
    private void addCalls(ClassFiles.Type type, Set<String> called) {
        for (MethodNode method : type.node().methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call && !call.name.equals(method.name)) {
                    called.add(call.name + call.desc);
                }
            }
        }
        type.node().innerClasses.stream()
                .filter(inner -> inner.name.startsWith(type.name() + "$"))
                .forEach(inner -> addCalls(mOurs.find(inner.name), called));
    }
}
