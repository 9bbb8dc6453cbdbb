package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.testing.Tools;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the guide's experiments and labs, in the order of its pages, on one device. */
@Tag("long")
class GuideTest {
    private static final String DEVICE_PROMPT = "device$ ";

    /** A reader who sees too little just looks again. */
    private static final Pattern ONLY_LOOKS =
            Pattern.compile(
                    "device\\$ (logcat -d|dmesg(?! -c)|.*kill -QUIT|getprop|ps|dumpsys|grep)\\b.*");

    /** What differs from run to run: uptimes, durations, hash codes, sizes, and then pids. */
    private static final Pattern VARIES =
            Pattern.compile(
                    "(?<any>\\.\\.\\.)|(?<blank> +)|(?<number>\\d+\\.\\d{3}|(?<=Time: |\\{|screen: )\\p{XDigit}+|\\d+(?= +\\d.*\\(pid| +\\S+ \\(pid))|(?<pid>\\b(?!100\\d\\d\\b)\\d{5,7}\\b)");

    private record Step(String command, List<String> output) {}

    @TempDir Path mCheckout;

    @Test
    @Timeout(300)
    void everyExperimentGivesItsOutput() throws IOException {
        // The guide speaks of what fork saves.
        try (Device device = new Device(mCheckout, Device.Mode.FORK)) {
            assertThat(device.run("boot", "--detach").status()).isZero();
            for (Path page :
                    Docs.pages().filter(path -> path.getParent().endsWith("guide")).toList()) {
                List<Step> steps = stepsOf(page);
                if (page.toString().matches(".*/(\\d-.*|labs.md)")) assertThat(steps).isNotEmpty();
                for (Step step : steps) check(device, page, step);
            }
        }
    }

    @Test
    void anOutputMayDifferInItsPidsButNotInWhatItSays() {
        Pattern pattern = patternOf(List.of("pid 20001 has uid 10003,  and 20001 is ...", "..."));
        assertThat("pid 7 has uid 10003, and 7 is here\nmore\n").matches(pattern);
        assertThat("pid 7 has uid 10003, and 8 is here\n").doesNotMatch(pattern);
        assertThat("pid 7 has uid 10004, and 7 is here\n").doesNotMatch(pattern);
    }

    @BeforeEach
    void makeACheckout() throws IOException {
        Tools.run(mCheckout, "cp", "-R", Docs.ROOT.resolve("labs").toString(), ".");
        Path launcher = mCheckout.resolve("bootdroid");
        Files.writeString(
                launcher,
                "#!/bin/sh\nexec '" + String.join("' '", Device.launcher()) + "' \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private void check(Device device, Path page, Step step) throws IOException {
        Pattern expected = patternOf(step.output());
        Instant deadline = Instant.now().plusSeconds(30);
        String output = run(device, step.command());
        while (!expected.matcher(output).matches()
                && ONLY_LOOKS.matcher(step.command()).matches()
                && Instant.now().isBefore(deadline)) {
            Power.pause();
            output = run(device, step.command());
        }
        assertThat(output)
                .withFailMessage(
                        "%s: %s\nprints\n%s\nand not\n%s",
                        page.getFileName(),
                        step.command(),
                        output,
                        String.join("\n", step.output()))
                .matches(expected);
    }

    private String run(Device device, String command) throws IOException {
        if (command.startsWith(DEVICE_PROMPT)) {
            return device.tryShell(command.substring(DEVICE_PROMPT.length())).output();
        }
        ProcessBuilder shell =
                new ProcessBuilder("sh", "-c", command.substring(2))
                        .directory(mCheckout.toFile())
                        .redirectErrorStream(true);
        shell.environment().put("BOOTDROID_DEVICE", device.root.toString());
        shell.environment()
                .merge(
                        "PATH",
                        System.getProperty("java.home") + "/bin",
                        (path, jdk) -> jdk + ":" + path);
        return Device.finish(shell.start()).output();
    }

    private static List<Step> stepsOf(Path page) throws IOException {
        List<Step> steps = new ArrayList<>();
        boolean inside = false;
        for (String line : Files.readAllLines(page)) {
            if (line.startsWith("```")) {
                inside = line.equals("```console");
            } else if (inside && (line.startsWith("$ ") || line.startsWith(DEVICE_PROMPT))) {
                steps.add(new Step(line, new ArrayList<>()));
            } else if (inside) {
                steps.get(steps.size() - 1).output().add(line);
            }
        }
        return steps;
    }

    /** A pid that the guide shows twice must be the same both times. */
    private static Pattern patternOf(List<String> lines) {
        StringBuilder regex = new StringBuilder();
        Set<String> pids = new HashSet<>();
        for (String line : lines) {
            if (line.equals("...")) {
                regex.append("(?s:.*\n)?");
                continue;
            }
            int end = 0;
            for (Matcher part = VARIES.matcher(line); part.find(); end = part.end()) {
                regex.append(Pattern.quote(line.substring(end, part.start())));
                String pid = part.group("pid");
                if (pid != null) {
                    regex.append(pids.add(pid) ? " *(?<p" + pid + ">\\d+)" : " *\\k<p" + pid + ">");
                } else {
                    regex.append(
                            part.group("any") != null
                                    ? ".*"
                                    : part.group("blank") != null ? "[ \t]+" : "[\\p{XDigit}.]+");
                }
            }
            regex.append(Pattern.quote(line.substring(end))).append("[ \t]*\n");
        }
        return Pattern.compile(regex.toString());
    }
}
