package bootdroid.inspector;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.text.TextFiles;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The inspector's one HTML page, which has all that it needs inside it and may load nothing. */
public final class Page {
    /** Gson escapes {@code <}, so no name in a trace can end the element that holds it. */
    static final Gson GSON = new Gson();

    private static final int MAX_TRACE_MEBIBYTES = 256;

    private Page() {}

    /** For a trace file. Throws if that is none. */
    public static String report(Path file) throws IOException {
        if (Files.size(file) > MAX_TRACE_MEBIBYTES << 20) {
            throw new IOException(file + " is larger than " + MAX_TRACE_MEBIBYTES + " MiB");
        }
        try {
            JsonElement trace =
                    JsonParser.parseString(
                            TextFiles.decode(Files.readAllBytes(file), file.toString()));
            JsonElement events =
                    trace.isJsonObject() ? trace.getAsJsonObject().get("traceEvents") : trace;
            if (events == null || !events.isJsonArray() || events.getAsJsonArray().isEmpty()) {
                throw new IOException(file + " is not a trace: it has no traceEvents");
            }
            return render(events);
        } catch (JsonParseException e) {
            throw new IOException(
                    file
                            + " is not a trace: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }

    /** With no events, the page asks its server for them, and for the device's state. */
    static String render(@Nullable JsonElement events) throws IOException {
        Map<String, Object> data =
                new HashMap<>(Map.of("spine", resource("spine.txt"), "sources", Sources.all()));
        if (events != null) data.put("events", events);
        StringBuilder script = new StringBuilder();
        for (String name : List.of("trace", "timeline", "tree", "source", "live", "main")) {
            script.append(resource(name + ".js"));
        }
        Map<String, String> parts =
                Map.of(
                        "STYLE",
                        resource("page.css"),
                        "DATA",
                        GSON.toJson(data),
                        "SCRIPT",
                        script.toString(),
                        "HASH",
                        hash(script.toString()));
        return Pattern.compile("@(STYLE|DATA|SCRIPT|HASH)@")
                .matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(parts.get(slot.group(1))));
    }

    private static String hash(String script) {
        return Base64.getEncoder()
                .encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes());
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(Page.class, name), UTF_8);
    }
}
