package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import bootdroid.testing.Tools;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;

/** Headless Chromium, driven through its DevTools socket on loopback. It can resolve no name. */
final class Browser implements AutoCloseable {
    private final Process mChromium;
    private final WebSocket mSocket;
    private final BlockingQueue<JsonObject> mAnswers = new LinkedBlockingQueue<>();

    /** Exceptions, what the page's policy has blocked, and each URL that it has asked for. */
    final List<String> errors = new CopyOnWriteArrayList<>();

    final List<String> requests = new CopyOnWriteArrayList<>();

    Browser(Path profile) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(
                                Tools.require("chromium"),
                                "--headless",
                                "--disable-gpu",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--no-first-run",
                                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                                "--remote-debugging-port=0",
                                "--user-data-dir=" + profile,
                                "about:blank")
                        .redirectErrorStream(true);
        // Chromium's sandbox refuses to run as root.
        if (Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0)) {
            builder.command().add(1, "--no-sandbox");
        }
        builder.environment().put("HOME", profile.toString());
        mChromium = builder.start();
        String address = Device.awaitLine(mChromium, "ws://(127.0.0.1:\\d+)").group(1);
        HttpClient client = HttpClient.newHttpClient();
        String tab =
                client.send(
                                HttpRequest.newBuilder(
                                                URI.create("http://" + address + "/json/new"))
                                        .PUT(HttpRequest.BodyPublishers.noBody())
                                        .build(),
                                HttpResponse.BodyHandlers.ofString())
                        .body();
        mSocket =
                client.newWebSocketBuilder()
                        .buildAsync(
                                URI.create(
                                        JsonParser.parseString(tab)
                                                .getAsJsonObject()
                                                .get("webSocketDebuggerUrl")
                                                .getAsString()),
                                new Listener())
                        .join();
        for (String domain : List.of("Runtime", "Log", "Network")) {
            send(domain + ".enable", Map.of());
        }
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 1560, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
    }

    void open(String url) throws InterruptedException {
        send("Page.navigate", Map.of("url", url));
    }

    String evaluate(String script) throws InterruptedException {
        JsonObject result =
                send("Runtime.evaluate", Map.of("expression", "String(" + script + ")"));
        return result == null || result.has("exceptionDetails")
                ? "threw " + result
                : result.getAsJsonObject("result").get("value").getAsString();
    }

    /** Waits until the element's text has {@code regex} in it. */
    void await(String selector, String regex) throws InterruptedException {
        long deadline = System.nanoTime() + Duration.ofSeconds(40).toNanos();
        String text = "";
        while (!Pattern.compile(regex).matcher(text).find()) {
            assertThat(System.nanoTime())
                    .as(selector + " has " + text + "; " + errors)
                    .isLessThan(deadline);
            Power.pause();
            text = evaluate("document.querySelector('" + selector + "')?.textContent");
        }
    }

    /** Clicks the first such element that has the text. */
    void click(String selector, String text) throws InterruptedException {
        assertThat(
                        evaluate(
                                "[...document.querySelectorAll('"
                                        + selector
                                        + "')].find(each => each.textContent.includes('"
                                        + text
                                        + "')).click()"))
                .isEqualTo("undefined");
    }

    void screenshot(Path file) throws Exception {
        Files.write(
                file,
                Base64.getDecoder()
                        .decode(
                                send("Page.captureScreenshot", Map.of())
                                        .get("data")
                                        .getAsString()));
    }

    @Override
    public void close() {
        List<ProcessHandle> helpers = mChromium.descendants().toList();
        mChromium.destroyForcibly().onExit().join();
        helpers.forEach(ProcessHandle::destroyForcibly);
    }

    private JsonObject send(String method, Map<String, Object> params) throws InterruptedException {
        mSocket.sendText(
                        new Gson().toJson(Map.of("id", 1, "method", method, "params", params)),
                        true)
                .join();
        return mAnswers.take().getAsJsonObject("result");
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder mText = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            mText.append(part);
            socket.request(1);
            if (!last) return null;
            JsonObject message = JsonParser.parseString(mText.toString()).getAsJsonObject();
            mText.setLength(0);
            switch (message.has("id") ? "answer" : message.get("method").getAsString()) {
                case "answer" -> mAnswers.add(message);
                case "Runtime.exceptionThrown", "Log.entryAdded" -> errors.add(message.toString());
                case "Network.requestWillBeSent" ->
                        requests.add(
                                message.getAsJsonObject("params")
                                        .getAsJsonObject("request")
                                        .get("url")
                                        .getAsString());
                default -> {}
            }
            return null;
        }
    }
}
