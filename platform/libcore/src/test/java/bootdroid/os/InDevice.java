package bootdroid.os;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gives each test an empty device, deeper than a socket address is long. */
public abstract class InDevice {
    protected Path mRoot;

    @BeforeEach
    void makeDevice(@TempDir Path temp) throws IOException {
        mRoot = temp.toRealPath().resolve("a device " + "x".repeat(110));
        Files.createDirectories(mRoot.resolve("dev/socket"));
        System.setProperty(DevicePaths.ROOT_PROPERTY, mRoot.toString());
    }

    @AfterEach
    void leaveDevice() {
        System.clearProperty(DevicePaths.ROOT_PROPERTY);
    }
}
