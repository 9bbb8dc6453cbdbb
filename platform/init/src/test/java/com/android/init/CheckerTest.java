package com.android.init;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

class CheckerTest {
    @Test
    void inADeviceEachProgramMustBeOneThatInitCanRun(@TempDir Path temp) throws IOException {
        try (TestDevice device = new TestDevice(temp)) {
            device.write("/system/bin/sh", "#!java a.Shell");
            device.write("/good.sh", "#! /system/bin/sh -x");
            device.write("/vendor.sh", "#!/vendor/bin/sh");
            Path rc =
                    device.write(
                            "/my.rc",
                            """
                            service good /good.sh
                                onrestart exec /gone
                            service vendor /vendor.sh
                            on boot
                                exec - root -- /system/bin/sh
                                exec - root -- /system/bin/none
                            """);
            assertThat(problems(rc, false)).isEmpty();

            device.write("/.bootdroid/format", "1");
            assertThat(problems(rc, false))
                    .containsExactly(
                            "2: init cannot run this: /gone: not found",
                            "3: init cannot run this: /vendor.sh: cannot find its interpreter '/vendor/bin/sh'",
                            "6: init cannot run this: /system/bin/none: not found");
        }
    }

    @Test
    void anOptionalAssignmentIsNamedAsTheBuilds(@TempDir Path temp) throws IOException {
        try (TestDevice device = new TestDevice(temp)) {
            assertThat(problems(device.write("/build.prop", "a=b?=c\nro.x?=1\n"), true))
                    .containsExactly(
                            "2: 'ro.x?=' is build-time syntax, which Android's build resolves; init reads only NAME=VALUE");
        }
    }

    private static List<String> problems(Path file, boolean isPropFile) throws IOException {
        return Checker.check(file, isPropFile).problems().stream()
                .map(problem -> problem.line() + ": " + problem.message())
                .toList();
    }
}
