package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.testing.AndroidAll;

import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Works the manual's table of missing services out from what 6.0.1's classes start. */
class NotPortedTest {
    private static final String SERVER = "com/android/server/";
    private static final String ACTIVITY_MANAGER = SERVER + "am/ActivityManagerService";
    private static final String SERVICE =
            SERVER + ".*(Service|Manager|Observer|Controller|Mixer|Blacklister|Broker|Registry)";

    private final ClassFiles mOurs = new ClassFiles(getClass().getClassLoader());
    private final ClassFiles mTheirs = new ClassFiles(AndroidAll.loader());

    @Test
    void theTableHasEachServiceThatAndroidStartsAndThisDoesNot() throws IOException {
        Set<String> missing = new TreeSet<>(startedBy(mTheirs));
        assertThat(missing)
                .contains("PowerManagerService", "MountService", "AppOpsService", "activity");
        missing.removeAll(startedBy(mOurs));

        String manual = Files.readString(Docs.ROOT.resolve("docs/services.md"));
        assertThat(
                        manual.substring(manual.indexOf("## Not ported"))
                                .lines()
                                .filter(line -> line.startsWith("| "))
                                .skip(1)
                                .flatMap(
                                        row ->
                                                Stream.of(
                                                        row.split(" ?\\| ?")[2]
                                                                .replace("`", "")
                                                                .split(", "))))
                .containsExactlyInAnyOrderElementsOf(missing);
    }

    /**
     * The classes that SystemServer and the activity manager start, and the names that they
     * publish.
     */
    private static Set<String> startedBy(ClassFiles classes) {
        Set<String> started = new TreeSet<>();
        for (MethodNode method : classes.find(SERVER + "SystemServer").node().methods) {
            addServices(method, started);
            for (String text : constants(method)) {
                if (text.equals("meminfo")) started.add(text); // Ours is published here.
            }
        }
        for (MethodNode method : classes.find(ACTIVITY_MANAGER).node().methods) {
            if (method.name.equals("<init>")) addServices(method, started);
            if (!method.name.equals("setSystemProcess")) continue;
            for (String text : constants(method)) {
                if (text.matches("[a-z]+") && !text.equals("android")) started.add(text);
            }
        }
        return started;
    }

    private static void addServices(MethodNode method, Set<String> started) {
        List<String> named = new ArrayList<>(constants(method));
        for (AbstractInsnNode step : method.instructions) {
            if (step instanceof MethodInsnNode call
                    && (call.name.equals("<init>") || call.getOpcode() == Opcodes.INVOKESTATIC)) {
                named.add(call.owner);
            }
        }
        for (String name : named) {
            String outer = name.replace('.', '/').replaceFirst("\\$.*", "");
            if (outer.matches(SERVICE)) started.add(outer.replaceFirst(".*/", ""));
        }
    }

    /** Its strings, and the names of its class literals. */
    private static List<String> constants(MethodNode method) {
        List<String> constants = new ArrayList<>();
        for (AbstractInsnNode step : method.instructions) {
            if (step instanceof LdcInsnNode constant) {
                constants.add(
                        constant.cst instanceof Type type
                                ? type.getClassName()
                                : constant.cst.toString());
            }
        }
        return constants;
    }
}
