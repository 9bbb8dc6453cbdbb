package com.android.internal.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.net.Credentials;

import com.android.internal.os.ZygoteConnection.Arguments;

import bootdroid.os.Identity;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

class ZygotePolicyTest {
    private static final Credentials SYSTEM = new Credentials(1, 1000, 1000);
    private static final Credentials ROOT = new Credentials(1, 0, 0);

    @Test
    void systemServerMayStartAppsButNotRoot() {
        Arguments unspecified = request();
        ZygoteConnection.applyUidSecurityPolicy(unspecified, SYSTEM);
        assertThat(unspecified.fallback().identity()).isEqualTo(Identity.of(1000));
        ZygoteConnection.applyUidSecurityPolicy(request("--setuid=10000"), SYSTEM);
        assertThatThrownBy(
                        () ->
                                ZygoteConnection.applyUidSecurityPolicy(
                                        request("--setuid=999"), SYSTEM))
                .isInstanceOf(SecurityException.class);
    }

    @Test
    void onlyRootNamesAWrapper() {
        Arguments wrapped = request("--invoke-with", "tool");
        ZygoteConnection.applyInvokeWithSecurityPolicy(wrapped, ROOT);
        assertThatThrownBy(() -> ZygoteConnection.applyInvokeWithSecurityPolicy(wrapped, SYSTEM))
                .isInstanceOf(SecurityException.class);
    }

    @Test
    void aLongNamesWrapPropertyIsCutBeforeADot(@TempDir Path temp) throws IOException {
        try (TestDevice device = new TestDevice(temp)) {
            device.properties().put("wrap." + "a".repeat(25), "tool");
            Arguments args = request("--nice-name=" + "a".repeat(25) + ".more");
            ZygoteConnection.applyInvokeWithSystemProperty(args);
            assertThat(args.invokeWith).isEqualTo("tool");
        }
    }

    private static Arguments request(String... options) {
        return new Arguments(
                Stream.concat(Stream.of("--runtime-args"), Stream.of(options))
                        .toArray(String[]::new));
    }
}
