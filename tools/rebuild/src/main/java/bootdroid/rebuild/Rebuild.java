package bootdroid.rebuild;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Brings the jars of {@code ./bootdroid}'s last build up to date without Maven, if only resources
 * and the insides of classes have changed. Nothing else then needs compiling again.
 *
 * <p>It runs at the top of the checkout. Its arguments are the script's lists of the sources, as
 * they were built and as they are now. It exits with 0 when it is done, and with 2 after a compile
 * error, having changed nothing. Any other status asks for a full build.
 */
public final class Rebuild {
    private static final Path OUT = Path.of("emulator/target/quick");
    private static final Path LIB = OUT.resolve("bootdroid/lib");
    private static final Pattern SOURCE =
            Pattern.compile("(.+?)/src/main/(?:java/(.+\\.java)|resources/(.+))");

    private final Map<Path, DraftJar> mDrafts = new HashMap<>();
    private final StringWriter mErrors = new StringWriter();

    private Rebuild() {}

    public static void main(String[] args) {
        try {
            System.exit(new Rebuild().run(Path.of(args[0]), Path.of(args[1])) ? 0 : 2);
        } catch (NeedsMaven | IOException e) {
            System.out.println(e instanceof NeedsMaven ? e.getMessage() : e.toString());
            System.exit(3);
        }
    }

    private boolean run(Path built, Path now) throws IOException, NeedsMaven {
        Map<String, List<String>> sourcesByModule = new TreeMap<>();
        for (String path : changed(readList(built), readList(now))) {
            Matcher source = SOURCE.matcher(path);
            if (!source.matches()) throw new NeedsMaven(path + " has changed");
            String module = source.group(1);
            if (source.group(2) == null) {
                copy(path, module, source.group(3));
            } else {
                // The inspector and `bootdroid aosp` show this copy.
                copy(path, "emulator", "sources/" + path);
                sourcesByModule
                        .computeIfAbsent(module, key -> new ArrayList<>())
                        .add(source.group(2));
            }
        }
        boolean compiled = true;
        // This goes on after an error, which another module's new declaration may put right.
        for (Map.Entry<String, List<String>> module : sourcesByModule.entrySet()) {
            compiled &= compile(module.getKey(), module.getValue());
        }
        if (!compiled) {
            System.out.print(mErrors);
            return false;
        }
        // If this is cut short, the next build is a full one.
        Files.delete(built);
        for (DraftJar draft : mDrafts.values()) draft.commit();
        return true;
    }

    /** Each line has a name, a tab, and what changes when the named thing does. */
    private static Map<String, String> readList(Path list) throws IOException {
        Map<String, String> states = new TreeMap<>();
        for (String line : Files.readAllLines(list)) {
            int tab = line.lastIndexOf('\t');
            states.put(tab < 0 ? line : line.substring(0, tab), line);
        }
        return states;
    }

    private static List<String> changed(Map<String, String> built, Map<String, String> now)
            throws NeedsMaven {
        for (String name : built.keySet()) {
            if (!now.containsKey(name)) throw new NeedsMaven(name + " is gone");
        }
        List<String> changed = new ArrayList<>();
        for (Map.Entry<String, String> state : now.entrySet()) {
            String before = built.get(state.getKey());
            if (before == null) throw new NeedsMaven(state.getKey() + " is new");
            if (!before.equals(state.getValue())) changed.add(state.getKey());
        }
        return changed;
    }

    private void copy(String path, String module, String entry) throws IOException, NeedsMaven {
        DraftJar jar = draftOf(module);
        if (!jar.has(entry)) throw new NeedsMaven(path + " has changed");
        jar.put(entry, Files.readAllBytes(Path.of(path)));
    }

    private boolean compile(String module, List<String> sources) throws IOException, NeedsMaven {
        List<Path> files = new ArrayList<>();
        for (String source : sources) files.add(Path.of(module, "src/main/java", source));
        Optional<Map<String, byte[]>> classes = Javac.compile(files, classPathOf(module), mErrors);
        if (classes.isPresent()) draftOf(module).replaceClasses(sources, classes.get());
        return classes.isPresent();
    }

    /** The one that Maven used, so that a module sees no more here than it does there. */
    private static List<Path> classPathOf(String module) throws IOException, NeedsMaven {
        List<Path> classPath = new ArrayList<>(List.of(jarOf(module)));
        for (String line : Files.readAllLines(OUT.resolve("class-paths"))) {
            String[] words = line.split("\t");
            if (!words[0].equals(module)) continue;
            Path jar = Path.of(words[1]);
            Path shipped = LIB.resolve(jar.getFileName());
            classPath.add((Files.exists(shipped) ? shipped : jar).toRealPath());
        }
        if (classPath.size() == 1) throw new NeedsMaven(module + "'s class path is not known");
        return classPath;
    }

    private DraftJar draftOf(String module) throws IOException, NeedsMaven {
        Path jar = jarOf(module);
        DraftJar draft = mDrafts.get(jar);
        if (draft == null) {
            draft = new DraftJar(jar, Files.createDirectories(OUT.resolve("drafts")));
            mDrafts.put(jar, draft);
        }
        return draft;
    }

    private static Path jarOf(String module) throws IOException, NeedsMaven {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(Path.of(module, "target/quick"), "*.jar")) {
            for (Path jar : jars) {
                Path shipped = LIB.resolve(jar.getFileName());
                if (Files.exists(shipped)) return shipped;
            }
        }
        throw new NeedsMaven(module + " has changed");
    }
}
