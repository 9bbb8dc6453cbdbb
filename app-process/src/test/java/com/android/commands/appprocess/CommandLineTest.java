package com.android.commands.appprocess;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

import java.util.List;

class CommandLineTest {
    @Test
    void zygotesLine() {
        CommandLine line =
                new CommandLine(
                        "-Xzygote",
                        "/system/bin",
                        "--zygote",
                        "--start-system-server",
                        "--socket-name=z");
        assertThat(line.vmOptions).containsExactly("-Xzygote");
        assertThat(line.zygote && line.startSystemServer).isTrue();
        assertThat(line.niceName).isEqualTo("zygote");
        assertThat(line.className).isNull();
        assertThat(line.rest).containsExactly("--socket-name=z");
    }

    @Test
    void whatFollowsTheClassIsTheClasss() {
        CommandLine line =
                new CommandLine("-cp", "/x.jar", "--", "-dir", "--nice-name=n", "a.B", "--zygote");
        assertThat(line.vmOptions).containsExactly("-Djava.class.path=/x.jar");
        assertThat(line.zygote).isFalse();
        assertThat(List.of(line.niceName, line.className)).containsExactly("n", "a.B");
        assertThat(line.rest).containsExactly("--zygote");
    }
}
