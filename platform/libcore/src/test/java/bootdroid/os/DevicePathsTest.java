package bootdroid.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class DevicePathsTest extends InDevice {
    @Test
    void dotDotStopsAtTheRoot() throws IOException {
        assertThat(DevicePaths.resolve("/../dev/../../etc/./x")).isEqualTo(mRoot.resolve("etc/x"));
    }

    @Test
    void symlinksStayInside() throws IOException {
        Files.createSymbolicLink(mRoot.resolve("dev/absolute"), Path.of("/etc"));
        Files.createSymbolicLink(mRoot.resolve("dev/relative"), Path.of("../../../etc"));
        assertThat(DevicePaths.resolve("/dev/absolute/x")).isEqualTo(mRoot.resolve("etc/x"));
        assertThat(DevicePaths.resolve("/dev/relative/x")).isEqualTo(mRoot.resolve("etc/x"));
        assertThat(DevicePaths.resolveNoFollow("/dev/absolute")).isSymbolicLink();
    }

    @Test
    void aSymlinkLoopIsNamed() throws IOException {
        Files.createSymbolicLink(mRoot.resolve("loop"), Path.of("/loop"));
        assertThatIOException()
                .isThrownBy(() -> DevicePaths.resolve("/loop"))
                .withMessage("/loop: Too many levels of symbolic links");
    }
}
