package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.emulator.Device.Result;
import bootdroid.os.FileModes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a boot does to the directory that it is given. */
class DeviceDirectoryTest {
    private static final String APP = "/system/app/A.apk";

    @TempDir Path root;
    private int mReads;

    @Test
    void aDirectoryOfOtherFilesIsRefusedAndLeftAlone() throws IOException {
        Files.writeString(root.resolve("thesis.txt"), "mine");
        Result result =
                Device.finish(Device.command(root, List.of("boot", "--once", "--wipe-data")));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).contains("is not empty and is not a device");
        assertThat(root.toFile().list()).containsExactly("thesis.txt");
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        refresh(Map.of());
        assertThat(root.resolve(".bootdroid/format")).hasContent("1");
        Files.writeString(root.resolve(".bootdroid/format"), "2\n");
        assertThatThrownBy(() -> refresh(Map.of())).hasMessageContaining("has format 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"boot --prop novalue", "boot --prop a..b=1", "boot --once --detach", "fly"})
    void badUsageExitsWithTwo(String line) throws IOException {
        assertThat(Device.finish(Device.command(root, List.of(line.split(" ")))).status())
                .isEqualTo(2);
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void aRefreshUpdatesTheBuildsFilesAndKeepsTheUsers() throws IOException {
        refresh(Map.of("/plain", "1", "/edited", "1", "/deleted", "1", "/dropped", "1", APP, "1"));
        Files.writeString(root.resolve("edited"), "mine");
        Files.writeString(root.resolve("added"), "mine");
        Files.delete(root.resolve("deleted"));
        Files.delete(root.resolve(APP.substring(1)));

        Map<String, String> next =
                Map.of("/plain", "2", "/edited", "2", "/deleted", "2", "/added", "2", APP, "2");
        assertThat(refresh(next)).containsExactlyInAnyOrder("/edited", "/added");
        assertThat(Stream.of("plain", "deleted"))
                .allSatisfy(name -> assertThat(root.resolve(name)).hasContent("2"));
        assertThat(Stream.of("edited", "added"))
                .allSatisfy(name -> assertThat(root.resolve(name)).hasContent("mine"));
        assertThat(root.resolve("dropped")).doesNotExist();
        assertThat(root.resolve(APP.substring(1))).doesNotExist();

        FileModes.deleteTree(root.resolve("system"));
        refresh(next);
        assertThat(root.resolve(APP.substring(1))).hasContent("2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "PK", "PK\0\0\0\0", "\0\0\0\0\0\0"})
    void whatAPowerCutLeavesOfAnArchiveIsReplaced(String remains) throws IOException {
        Map<String, String> build =
                Map.of(
                        "/a.jar",
                        "PK1234",
                        APP,
                        "PK1234",
                        "/a.so",
                        "PK1234",
                        "/own.jar",
                        "PK1234",
                        "/a.rc",
                        "on");
        refresh(build);
        List<String> archives = List.of("a.jar", APP.substring(1), "a.so");
        for (String name : archives) Files.writeString(root.resolve(name), remains);
        Files.writeString(root.resolve("own.jar"), "PK9");
        Files.writeString(root.resolve("a.rc"), "");

        refresh(build);

        assertThat(archives)
                .allSatisfy(name -> assertThat(root.resolve(name)).hasContent("PK1234"));
        assertThat(root.resolve("own.jar")).hasContent("PK9");
        assertThat(root.resolve("a.rc")).isEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0\0"})
    void aFirstBootThatAPowerCutHasUndoneIsDoneAgain(String remains) throws IOException {
        Map<String, String> build = Map.of("/a.jar", "PK", "/a.rc", "on", "/edited.rc", "on");
        refresh(build);
        for (String name : List.of(".bootdroid/format", ".bootdroid/installed", "a.jar", "a.rc")) {
            Files.writeString(root.resolve(name), remains);
        }
        Files.writeString(root.resolve("edited.rc"), "o");

        assertThat(refresh(build)).containsExactly("/edited.rc");

        assertThat(root.resolve(".bootdroid/format")).hasContent("1");
        assertThat(root.resolve("a.jar")).hasContent("PK");
        assertThat(root.resolve("a.rc")).hasContent("on");
    }

    @Test
    void aBuildIsReadAgainOnlyIfItOrTheDeviceHasChanged() throws IOException {
        Map<String, String> build = Map.of("/a.jar", "PK12");
        refresh(build);
        refresh(build);
        assertThat(mReads).isEqualTo(1);

        Files.writeString(root.resolve("a.jar"), "\0\0\0\0");
        refresh(build);
        assertThat(root.resolve("a.jar")).hasContent("PK12");
        refresh(Map.of("/a.jar", "PK34"));
        assertThat(root.resolve("a.jar")).hasContent("PK34");

        Files.writeString(root.resolve("a.jar"), "mine");
        assertThat(refresh(build)).containsExactly("/a.jar");
        assertThat(refresh(build)).containsExactly("/a.jar");
    }

    /** The link is absolute, so the host would look for its target outside the device. */
    @Test
    void aChangeBehindALinkToADirectoryIsNoticed() throws IOException {
        Map<String, String> build = Map.of("/lib/a.jar", "PK12", "/lib/b.jar", "PK34");
        refresh(build);
        Files.move(root.resolve("lib"), root.resolve("moved"));
        Files.createSymbolicLink(root.resolve("lib"), Path.of("/moved"));
        refresh(build);

        Files.delete(root.resolve("moved/b.jar"));
        refresh(build);

        assertThat(root.resolve("moved/b.jar")).hasContent("PK34");
    }

    private List<String> refresh(Map<String, String> build) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        build.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
        DeviceDirectory device = DeviceDirectory.select(root);
        try (Closeable lock = device.lockForBoot()) {
            return new SystemImage(device)
                    .refresh(
                            Optional.of(build.toString()),
                            () -> {
                                mReads++;
                                return files;
                            });
        }
    }
}
