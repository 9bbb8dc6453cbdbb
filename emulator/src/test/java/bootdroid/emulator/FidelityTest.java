package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.inspector.Sources;
import bootdroid.testing.AndroidAll;

import com.google.common.io.Resources;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares our compiled classes with Android 6.0.1's, and the paths that we cite with both. */
class FidelityTest {
    private static final Pattern AOSP_PACKAGE =
            Pattern.compile("(android|com/android|dalvik|libcore)/.*");
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

    private static SortedMap<String, Sources.Source> sSources;
    private static ClassFiles sOurs;
    private static ClassFiles sTheirs;

    @BeforeAll
    static void read() throws IOException {
        sSources = Sources.all();
        sOurs = new ClassFiles(FidelityTest.class.getClassLoader());
        sTheirs = new ClassFiles(AndroidAll.loader());
    }

    private static List<ClassFiles.Type> topLevelTypes() {
        List<ClassFiles.Type> types =
                sSources.keySet().stream()
                        .map(name -> name.replace('.', '/'))
                        .filter(AOSP_PACKAGE.asMatchPredicate())
                        .filter(name -> !name.endsWith("package-info"))
                        .map(sOurs::find)
                        .toList();
        assertThat(types).isNotEmpty().doesNotContainNull();
        return types;
    }

    @Test
    void aClassIsAndroidsOrSaysWhatItMirrors() {
        assertThat(
                        topLevelTypes().stream()
                                .filter(
                                        type ->
                                                type.mirrors()
                                                        == (sTheirs.find(type.name()) != null))
                                .map(ClassFiles.Type::name))
                .as("classes that lack @Mirrors, or have it although 6.0.1 has them")
                .isEmpty();
    }

    @Test
    void membersHaveAndroidsSignaturesAndValuesOrSayWhyNot() {
        List<String> problems = new ArrayList<>();
        topLevelTypes().forEach(type -> compare(type, problems));
        assertThat(problems).withFailMessage(() -> String.join("\n", problems)).isEmpty();
    }

    private static void compare(ClassFiles.Type ours, List<String> problems) {
        if (ours.mirrors()) return;
        if (sTheirs.find(ours.name()) == null) {
            if (!ours.differs()) problems.add(ours.name() + " is not in 6.0.1");
            return;
        }
        for (ClassFiles.Member member : ours.members()) {
            ClassFiles.Member theirs = sTheirs.findMember(ours.name(), member.signature());
            String name = ours.name() + " " + member.signature();
            if (member.differs()) continue;
            // A class's excuse does not cover a value: a reader would take it for AOSP's.
            if (theirs != null
                    && member.value() != null
                    && theirs.value() != null
                    && !member.value().equals(theirs.value())) {
                problems.add(name + " is " + member.value() + ", not " + theirs.value());
            } else if (ours.differs() || (member.access() & VISIBLE) == 0) {
                continue;
            } else if (theirs == null) {
                problems.add(name + " is not in 6.0.1");
            } else if (((member.access() ^ theirs.access()) & Opcodes.ACC_STATIC) != 0) {
                problems.add(name + " is static on one side only");
            }
        }
        ours.nested()
                .forEach(
                        name -> {
                            ClassFiles.Type nested = sOurs.find(name);
                            if (!ours.differs() || sTheirs.find(name) != null) {
                                compare(nested, problems);
                            }
                        });
    }

    @Test
    void theCompleteClassesHaveAllOfApi23ButForTheListedExceptions() throws IOException {
        List<String> gaps = new ArrayList<>();
        List<String> excused = new ArrayList<>();
        try (Api23 api = new Api23(sTheirs)) {
            ApiGaps finder = new ApiGaps(sOurs, sTheirs, api);
            for (String line :
                    Resources.readLines(
                            Resources.getResource(FidelityTest.class, "complete-classes.txt"),
                            UTF_8)) {
                if (line.isBlank() || line.startsWith("#")) continue;
                if (line.contains(" ")) {
                    assertThat(line).as("an exception and its reason").matches(".+ -- \\S.*");
                    excused.add(line.substring(0, line.indexOf(" -- ")));
                } else {
                    gaps.addAll(finder.of(line.replace('.', '/')));
                }
            }
        }
        List<String> problems = new ArrayList<>();
        for (String gap : gaps) {
            if (!excused.remove(gap)) problems.add("missing: " + gap);
        }
        excused.forEach(gap -> problems.add("needs no exception: " + gap));
        assertThat(problems).withFailMessage(() -> String.join("\n", problems)).isEmpty();
    }

    @Test
    void theSpineHasAndroidsMethodsButForThoseThatTheManualExcuses() throws IOException {
        Twins twins = new Twins(sOurs, sTheirs);
        assertAgreement(twins.present(), 0.9);
        assertAgreement(twins.shaped(), 0.9);

        String manual = Files.readString(Docs.ROOT.resolve("docs/project.md"));
        String table =
                manual.substring(manual.indexOf("| Unlike 6.0.1's"), manual.indexOf("## Checks"));
        assertThat(
                        Stream.concat(misses(twins.present()), misses(twins.shaped()))
                                .map(
                                        method ->
                                                method.replaceAll(".*\\.|\\(.*", "")
                                                        .replace('#', '.'))
                                .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Pattern.compile("(?m)^\\| ([^|]+) \\|")
                                .matcher(table)
                                .results()
                                .skip(1)
                                .flatMap(row -> Stream.of(row.group(1).split(", ")))
                                .toList());
    }

    @Test
    void eachStepOfTheBootIsInTheMethodWhereAndroidHasIt() throws IOException {
        assertAgreement(new Twins(sOurs, sTheirs).direct(), 1);
    }

    @Test
    void theSpinesFieldsHaveAndroidsNames() throws IOException {
        assertAgreement(new Twins(sOurs, sTheirs).fields(), 0.75);
    }

    private static void assertAgreement(Map<String, Boolean> measure, double share) {
        assertThat(measure).hasSizeGreaterThan(50);
        assertThat(misses(measure)).hasSizeLessThanOrEqualTo((int) (measure.size() * (1 - share)));
    }

    private static Stream<String> misses(Map<String, Boolean> measure) {
        return measure.keySet().stream().filter(item -> !measure.get(item));
    }

    @Test
    void everyPathToAJavaFileAgreesWithAPackageOfAndroids() {
        Pattern cited =
                Pattern.compile(
                        ".*/(?:java|src)/((?:android|com|dalvik|libcore)/.*)\\.(java|aidl)");
        List<String> wrong = new ArrayList<>();
        for (ClassFiles.Type type : topLevelTypes()) {
            Sources.Source source = sSources.get(type.name().replace('/', '.'));
            if (!source.aospPath().matches(".*\\.(java|aidl)")) continue;
            Matcher path = cited.matcher(source.aospPath());
            boolean agrees = path.matches();
            if (agrees && !type.mirrors()) {
                // The compiler has noted the file that Android's class came from.
                String file = sTheirs.find(type.name()).file();
                agrees =
                        (path.group(1) + ".java")
                                .equals(type.name().replaceFirst("[^/]*$", "") + file);
            } else if (agrees
                    && source.aospUrl().contains("6.0.1")
                    && !source.aospPath().contains("packages/")
                    && !source.aospPath().matches(".*/(cmds|test-runner)/.*")) {
                // android-all has no apps, no commands and no test runner.
                agrees = sTheirs.find(path.group(1)) != null;
            }
            if (!agrees) wrong.add(type.name() + " cites " + source.aospPath());
        }
        assertThat(wrong).withFailMessage(() -> String.join("\n", wrong)).isEmpty();
    }

    @Test
    void theClassMapIsCurrent() throws IOException {
        StringBuilder map =
                new StringBuilder(
                        """
                # Class map

                Each class that has a counterpart, and AOSP's file at its tag. `FidelityTest` writes this page
                when it runs with `-Ddocs.update`, and otherwise fails if the page is stale.
                """);
        Map<String, List<String>> modules = new TreeMap<>();
        sSources.forEach(
                (name, source) -> {
                    if (source.aospPath() == null || name.endsWith("package-info")) return;
                    modules.computeIfAbsent(
                                    source.path().replaceFirst("/src/main/.*", ""),
                                    module -> new ArrayList<>())
                            .add(
                                    "| [%s](../%s) | [%s](%s) |\n"
                                            .formatted(
                                                    name.replaceFirst(".*\\.", ""),
                                                    source.path(),
                                                    source.aospPath(),
                                                    source.aospUrl()));
                });
        modules.forEach(
                (module, rows) ->
                        map.append(
                                "\n## "
                                        + module
                                        + "\n\n| Here | AOSP |\n|---|---|\n"
                                        + String.join("", rows)));
        Path page = Docs.ROOT.resolve("docs/class-map.md");
        if (System.getProperty("docs.update") != null) Files.writeString(page, map);
        assertThat(page).hasContent(map.toString());
    }
}
