package bootdroid.emulator;

import static bootdroid.emulator.InspectorPage.MARKUP;

import static org.assertj.core.api.Assertions.assertThat;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.emulator.probe.Probe;
import bootdroid.inspector.Page;
import bootdroid.inspector.Trace;

import com.google.common.io.Resources;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A recorded boot: the trace, and the pages that show it. Screenshots go to {@code target}. */
@Tag("long")
class TraceTest {
    @TempDir Path temp;

    @Test
    void everyCallOfTheSpineRanInsideItsCallerAndTheReportShowsIt() throws Exception {
        Path trace = temp.resolve("boot.json");
        try (Device device = new Device(temp, Device.Mode.FORK)) {
            assertThat(
                            Device.finish(device.startBoot("--once", "--trace", trace.toString()))
                                    .status())
                    .isZero();
        }
        Trace boot = Trace.parse(Files.readString(trace));
        Map<String, List<JsonObject>> byName =
                boot.events().stream()
                        .collect(Collectors.groupingBy(event -> event.get("name").getAsString()));
        List<String> callers = new ArrayList<>();
        for (String line :
                Files.readAllLines(Path.of("src/main/resources/bootdroid/inspector/spine.txt"))) {
            if (line.startsWith("#") || line.startsWith("[")) continue;
            callers.subList((line.length() - line.strip().length()) / 2, callers.size()).clear();
            assertThat(byName.get(line.strip()))
                    .as(line)
                    .anyMatch(
                            call ->
                                    callers.isEmpty()
                                            || byName.get(callers.get(callers.size() - 1)).stream()
                                                    .anyMatch(outer -> isInside(call, outer)));
            callers.add(line.strip());
        }
        assertThat(byName.get("process_name"))
                .map(event -> event.getAsJsonObject("args").get("name").getAsString())
                .contains("/init", "zygote", "system_server", "com.android.launcher");
        assertSaysWhatWasSent(boot);
        assertLinksEachArrivalToItsSender(boot);
        assertDraws(trace);

        Files.writeString(
                trace,
                Files.readString(trace)
                        .replace("com.android.launcher\"", "com.android.launcher" + MARKUP + "\"")
                        .replace("--seinfo=default", MARKUP));
        Path report = temp.resolve("report.html");
        List<String> command =
                List.of(
                        "report",
                        trace.toString(),
                        "-o",
                        report.toString(),
                        "--aosp",
                        InspectorPage.fakeAosp(temp).toString());
        assertThat(Device.finish(Device.command(temp, command)).status()).isZero();
        try (Browser browser = new Browser(temp.resolve("profile"))) {
            InspectorPage inspector = new InspectorPage(browser, report.toUri().toString());
            inspector.assertOpensOnAWholeTour();
            inspector.assertTellsEachStop(Device.Mode.FORK);
            inspector.assertStepsAlongCauses();
            inspector.assertLinksBothEndsAndNamesThemInTheUrl();
            inspector.assertSearches();
            inspector.assertShowsBothSources();
            inspector.assertOpensArrows();
            browser.screenshot(Path.of("target/report.png"));

            Path released =
                    Files.writeString(
                            temp.resolve("released.json"),
                            ReportTest.RELEASED
                                    .replace("com.android.init.Init", "android.app.ActivityThread")
                                    .replace("/init", "an.app"));
            Path page = Files.writeString(temp.resolve("released.html"), Page.report(released));
            browser.open(page.toUri().toString());
            browser.await("#stops", "\\d+ of the \\d+ stops are not in this trace");
            browser.click("#panes button", "Sequence");
            browser.await("#sequence", "does not say what was sent");
            browser.click("#panes button", "Calls");
            browser.await("#position", "^1 of 1 steps");
            browser.await("#aosp-hint", "^bootdroid aosp ActivityThread fetches");
            assertThat(browser.errors).isEmpty();
            assertThat(browser.requests).allMatch(url -> url.matches("(file|data):.*"));
        }
    }

    @BothModes
    void theLivePageDrivesTheDeviceAndAnswersNoOneElse() throws Exception {
        try (Device device = new Device(temp, Device.Mode.USUAL);
                Browser browser = new Browser(temp.resolve("profile"))) {
            URI url =
                    URI.create(
                            Device.awaitLine(
                                            device.startBoot(
                                                    "--detach",
                                                    "--ui",
                                                    "--aosp",
                                                    InspectorPage.fakeAosp(temp).toString()),
                                            "inspector is at (.*)")
                                    .group(1));
            String host = "Host: " + url.getAuthority();
            assertThat(status(url, "/state?" + url.getQuery(), host)).isEqualTo("200");
            assertThat(
                            List.of(
                                    status(url, "/state", host),
                                    status(url, "/state?" + url.getQuery(), "Host: example.test"),
                                    status(
                                            url,
                                            "/state?" + url.getQuery(),
                                            host + "\r\nOrigin: null")))
                    .containsOnly("403");

            InspectorPage inspector = new InspectorPage(browser, url.toString());
            inspector.assertOpensOnAWholeTour();
            // The report's test has walked the tour of a boot that forks.
            if (Device.Mode.USUAL == Device.Mode.EXEC) {
                inspector.assertTellsEachStop(Device.Mode.EXEC);
            }
            inspector.assertShowsBothSources();
            browser.click("#views button", "Live device");
            browser.await("#screen", "Lifecycle");
            browser.click("#screen button", "Lifecycle");
            browser.await("#log", "(?s)am_proc_start.*lifecycle.*am_proc_bound.*Standard onResume");
            browser.await("#screen", "Start SingleTop");
            inspector.assertIsAtTheTappedLaunch();
            browser.click("#key-HOME", "");
            browser.await("#stacks", "Launcher *RESUMED.*Standard *STOPPED");
            browser.await("#screen", "Settings");
            assertFeedHasTheLaunch(url);
            browser.await("#processes", "lifecycle *u0_a\\d+ +[1-9]\\d* \\+ *[1-9]");
            browser.screenshot(Path.of("target/inspector.png"));

            browser.click(
                    "#processes [data-pid=\""
                            + device.shell("pidof bootdroid.samples.lifecycle").strip()
                            + "\"] button",
                    "kill");
            browser.await("#stacks", "Standard *DESTROYED");
            device.packApp(
                    "/data/app/x.apk",
                    Probe.MANIFEST
                            .formatted("test.markup")
                            .replace(
                                    "a:exported=\"true\" />\n",
                                    "a:label='"
                                            + MARKUP.replace("<", "&lt;")
                                            + "'><intent-filter><action a:name='android.intent.action.MAIN'/><category a:name='android.intent.category.LAUNCHER'/></intent-filter></activity>\n")
                            .replaceFirst("<receiver.*", ""));
            browser.await("#screen", Pattern.quote(MARKUP));

            device.shell("dumpsys battery unplug; dumpsys battery set level 5");
            browser.await("#bar", "Battery is low");
            browser.click("#bar button", "Battery 5%");
            browser.await("#bar", "Clear all");
            browser.screenshot(Path.of("target/status-bar.png"));

            device.shell("stop");
            browser.await("#screen .animation", "(?i)^android$");
            browser.screenshot(Path.of("target/animation.png"));
            device.shell("start");
            browser.await("#screen", "Lifecycle");
            assertThat(browser.errors).isEmpty();
            assertThat(browser.requests)
                    .allMatch(
                            each ->
                                    each.startsWith("data:")
                                            || each.startsWith(
                                                    "http://" + url.getAuthority() + "/"));
        }
    }

    private static void assertSaysWhatWasSent(Trace boot) {
        Map<String, String> said =
                Map.of(
                        "Supervisor#start", "name=zygote argv=[/system/bin/app_process",
                        "SystemServiceManager#startService", "com.android.server.pm.Installer",
                        "SystemServiceManager#startBootPhase", "{\"phase\":\"1000\"}",
                        "#startHomeActivity", "cat=[android.intent.category.HOME]",
                        "IPCThreadState#execute",
                                "{\"interface\":\"android.app.IActivityManager\",\"method\":\"attachApplication\"}",
                        "ActivityThread$H#handleMessage", "{\"msg\":\"LAUNCH_ACTIVITY\"}");
        said.forEach((call, text) -> assertThat(boot.argsOf(call).toString()).contains(text));
        JsonElement home =
                boot.events().stream()
                        .filter(
                                event ->
                                        event.get("args")
                                                .toString()
                                                .equals("{\"name\":\"com.android.launcher\"}"))
                        .findFirst()
                        .orElseThrow()
                        .get("pid");
        assertThat(boot.argsOf("#zygoteSendArgsAndGetResult"))
                .anySatisfy(
                        args ->
                                assertThat(args.toString())
                                        .contains(
                                                "--nice-name=com.android.launcher",
                                                "{pid=" + home + "}"));
    }

    private static void assertLinksEachArrivalToItsSender(Trace boot) {
        for (String arrival :
                List.of(
                        "IPCThreadState#execute",
                        "Handler#dispatchMessage",
                        "Installd#execute",
                        "Netd#answer")) {
            assertThat(boot.argsOf(arrival).stream().filter(args -> !args.has("unfinished")))
                    .as(arrival)
                    .isNotEmpty()
                    .allMatch(args -> args.has("cause"));
        }
        List<String> links = boot.links();
        for (String link :
                List.of(
                        "Service#spawn fork AppMain#main",
                        "ZygoteHooks#fork fork ZygoteHooks#fork",
                        "Process#zygoteSendArgsAndGetResult --runtime-args .*launcher.* ZygoteConnection#runOnce",
                        "SystemProperties#set sys.boot_completed=1 \\w+#\\w+",
                        "ServiceManagerProxy#addService IServiceManager.addService ServiceManagerDaemon#onTransact",
                        ".* ISurfaceComposer.bootFinished SurfaceFlinger#bootFinished",
                        "ActivityManagerProxy#activityIdle IActivityManager.activityIdle ActivityManagerService#activityIdle",
                        ".*#scheduleLaunchActivity LAUNCH_ACTIVITY ActivityThread.H#handleMessage")) {
            assertThat(links).as(link).anyMatch(each -> each.matches(link));
        }
    }

    private void assertDraws(Path trace) throws IOException {
        List<String> report = List.of("report", trace.toString(), "--mermaid");
        assertThat(Device.finish(Device.command(temp, report)).output())
                .startsWith("sequenceDiagram\n")
                .containsSubsequence(
                        "p1 as /init", "as zygote", "as system_server", ": fork", "LAUNCH_ACTIVITY")
                .endsWith("-->>p1: sys.boot_completed=1\n");
        List<String> home =
                List.of("report", trace.toString(), "--mermaid", "--launch", "Launcher");
        assertThat(Device.finish(Device.command(temp, home)).output())
                .containsSubsequence(
                        "p1 as system_server",
                        "p2 as zygote",
                        "p3 as com.android.launcher",
                        "p1-->>p2: --nice-name=com.android.launcher",
                        "p2-)p3: fork",
                        "p3->>p1: IActivityManager.attachApplication",
                        "p3--)p3: LAUNCH_ACTIVITY",
                        "p3->>p1: IActivityManager.activityIdle")
                .doesNotContain("systemui");
    }

    private static void assertFeedHasTheLaunch(URI page) throws IOException {
        String feed = Resources.toString(page.resolve("/trace?" + page.getQuery()).toURL(), UTF_8);
        assertThat(Trace.parse(feed).links())
                .contains(
                        "ActivityManagerProxy#startActivity IActivityManager.startActivity ActivityManagerService#startActivity");
        assertThat(feed).as("the sample's section").contains("make the buttons");
        JsonElement tap =
                JsonParser.parseString(feed).getAsJsonObject().getAsJsonArray("diagrams").get(2);
        assertThat(tap.toString())
                .containsSubsequence(
                        "bootdroid.samples.lifecycle/.Standard",
                        "IActivityManager.startActivity",
                        "PAUSE_ACTIVITY",
                        "--nice-name=bootdroid.samples.lifecycle",
                        "\"process\"",
                        "LAUNCH_ACTIVITY");
    }

    private static boolean isInside(JsonObject call, JsonObject outer) {
        double after = call.get("ts").getAsDouble() - outer.get("ts").getAsDouble();
        return call.get("tid").equals(outer.get("tid"))
                && after >= 0
                && after <= outer.get("dur").getAsDouble();
    }

    private static String status(URI server, String path, String headers) throws IOException {
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.getOutputStream()
                    .write(
                            ("GET "
                                            + path
                                            + " HTTP/1.1\r\n"
                                            + headers
                                            + "\r\nConnection: close\r\n\r\n")
                                    .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8).split(" ", 3)[1];
        }
    }
}
