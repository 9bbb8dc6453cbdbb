package com.android.internal.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import static java.nio.charset.StandardCharsets.UTF_8;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

class ZygoteCommandBufferTest {
    @Property(seed = "1", tries = 100)
    void requestsSurviveAnySplit(
            @ForAll @Size(min = 1, max = 5) List<@AlphaChars String> args,
            @ForAll @IntRange(min = 1, max = 9) int step)
            throws IOException {
        byte[] wire =
                (args.size() + "\n" + String.join("\n", args) + "\n").repeat(2).getBytes(UTF_8);
        ZygoteCommandBuffer buffer = new ZygoteCommandBuffer();
        for (int at = 0; at < wire.length; at += step) {
            buffer.append(
                    Arrays.copyOfRange(wire, at, at + step), Math.min(step, wire.length - at));
        }
        assertThat(Arrays.asList(buffer.poll(), buffer.poll(), buffer.poll()))
                .containsExactly(args, args, null);
        assertThat(buffer.hasPartOfRequest()).isFalse();
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatThrownBy(() -> new ZygoteCommandBuffer().append(new byte[70_000], 70_000))
                .hasMessageContaining("longer than 64 KiB");
    }
}
