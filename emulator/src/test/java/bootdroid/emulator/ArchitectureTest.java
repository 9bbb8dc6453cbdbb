package bootdroid.emulator;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import static org.assertj.core.api.Assertions.assertThat;

import android.system.Os;
import android.util.Log;

import bootdroid.inspector.Sources;
import bootdroid.log.LogEntry;
import bootdroid.os.Descriptors;
import bootdroid.os.ProcessTable;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** Holds the classes to the table of modules in the manual. */
class ArchitectureTest {
    private static SortedMap<String, Sources.Source> sSources;
    private static JavaClasses sClasses;

    @BeforeAll
    static void read() throws IOException {
        sSources = Sources.all();
        sClasses =
                new ClassFileImporter()
                        .withImportOption(location -> !location.contains("/android-all/"))
                        .importPackages("android", "com.android", "dalvik", "bootdroid")
                        .that(DescribedPredicate.describe("ours", type -> sourceOf(type) != null));
    }

    @Test
    void aModuleUsesOnlyThoseBelowIt() throws IOException {
        List<String> fromTheTop =
                Pattern.compile("(?m)^\\| \\**`([a-z/-]+)`\\** \\|")
                        .matcher(Files.readString(Docs.ROOT.resolve("docs/project.md")))
                        .results()
                        .map(row -> row.group(1))
                        .filter(module -> !module.startsWith("tools/"))
                        .toList();
        LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : fromTheTop) layers = layers.layer(module).definedBy(in(module));
        layers = layers.whereLayer(fromTheTop.get(0)).mayNotBeAccessedByAnyLayer();
        for (int i = 1; i < fromTheTop.size(); i++) {
            String[] above = fromTheTop.subList(0, i).toArray(new String[0]);
            layers = layers.whereLayer(fromTheTop.get(i)).mayOnlyBeAccessedByLayers(above);
        }
        layers.ensureAllClassesAreContainedInArchitecture().check(sClasses);
    }

    @Test
    void ourOwnPackagesFormNoCircle() {
        // A forward in compat leads from where a class was to where its work has gone.
        slices().matching("bootdroid.(**)")
                .should()
                .beFreeOfCycles()
                .check(sClasses.that(DescribedPredicate.not(in("platform/compat"))));
    }

    @Test
    void whatOsAndLogAreBuiltOnDoesNotUseThem() {
        noClasses()
                .that(belongToAnyOf(Descriptors.class, ProcessTable.class, LogEntry.class))
                .should()
                .dependOnClassesThat(belongToAnyOf(Os.class, Log.class))
                .check(sClasses);
    }

    @Test
    void nothingUsesCompat() {
        noClasses()
                .that(DescribedPredicate.not(in("platform/compat")))
                .should()
                .dependOnClassesThat(in("platform/compat"))
                .check(sClasses);
    }

    @Test
    void androidRuntimeIsShortEnoughToReadThrough() {
        assertThat(
                        sSources.values().stream()
                                .filter(source -> source.path().startsWith("android-runtime/"))
                                .mapToLong(source -> source.text().lines().count())
                                .sum())
                .isBetween(1L, 1499L);
    }

    private static DescribedPredicate<JavaClass> in(String module) {
        return DescribedPredicate.describe(
                "in " + module,
                type -> sourceOf(type) != null && sourceOf(type).path().startsWith(module + "/"));
    }

    private static Sources.Source sourceOf(JavaClass type) {
        return sSources.get(type.getName().replaceFirst("\\$.*", ""));
    }
}
