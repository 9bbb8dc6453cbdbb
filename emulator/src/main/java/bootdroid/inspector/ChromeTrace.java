package bootdroid.inspector;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.DevicePaths;
import bootdroid.os.FileModes;
import bootdroid.trace.Recorder;
import bootdroid.trace.TraceAgent;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.gson.stream.JsonWriter;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Turns what {@link Recorder} has written into Chrome's JSON trace format, which Perfetto opens.
 * Times are microseconds since power-on.
 */
public final class ChromeTrace {
    private record ThreadId(int pid, int tid) {}

    private record Mark(ThreadId thread, long nanos, String text) {}

    private final JsonWriter mJson;
    private final Map<ThreadId, Deque<Mark>> mOpen = new HashMap<>();
    private final Map<Integer, String> mProcessNames = new TreeMap<>();

    private final ListMultimap<String, Mark> mSent = ArrayListMultimap.create();
    private final List<Mark> mArrived = new ArrayList<>();

    private long mEnd;

    private ChromeTrace(Writer out) {
        mJson = new JsonWriter(out);
    }

    /** Prepares a device's empty /dev, and this VM's settings, for a boot that is recorded. */
    public static void enable() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", TraceAgent.class.getName());
        new JarOutputStream(Files.newOutputStream(DevicePaths.resolve(TraceAgent.JAR)), manifest)
                .close();
        FileModes.chmod(Files.createFile(DevicePaths.resolve(Recorder.FILE)), 0666);
        System.setProperty(TraceAgent.PROPERTY, "true");
    }

    /** All that the device has recorded so far. */
    public static void write(Writer out) throws IOException {
        ChromeTrace trace = new ChromeTrace(out);
        trace.mJson
                .beginObject()
                .name("displayTimeUnit")
                .value("ms")
                .name("traceEvents")
                .beginArray();
        try (BufferedReader lines =
                new BufferedReader(
                        new InputStreamReader(
                                Files.newInputStream(DevicePaths.resolve(Recorder.FILE)), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] words = line.split(" ", 5);
                if (words.length == 5) {
                    trace.add(
                            words[0],
                            new Mark(
                                    new ThreadId(
                                            Integer.parseInt(words[1]), Integer.parseInt(words[2])),
                                    Long.parseLong(words[3]),
                                    words[4]));
                }
            }
        }
        trace.finish();
        trace.mJson.endArray().endObject().flush();
    }

    private void add(String kind, Mark mark) throws IOException {
        int pid = mark.thread().pid();
        Deque<Mark> open = mOpen.computeIfAbsent(mark.thread(), thread -> new ArrayDeque<>());
        switch (kind) {
            case "B" -> open.push(mark);
            case "E" -> {
                if (!open.isEmpty()) slice(open.pop(), mark.nanos(), true);
            }
            case "P" -> mProcessNames.put(pid, mark.text());
            case "T" -> name("thread_name", mark.thread(), mark.text());
            case "s" -> mSent.put(mark.text(), mark);
            case "f" -> mArrived.add(mark);
            case "D" -> closeAll(Integer.parseInt(mark.text()), mark.nanos());
            default -> closeAll(pid, mark.nanos());
        }
        mEnd = Math.max(mEnd, mark.nanos());
    }

    private void finish() throws IOException {
        for (ThreadId thread : mOpen.keySet()) closeAll(thread.pid(), mEnd);
        for (Map.Entry<Integer, String> process : mProcessNames.entrySet()) {
            name("process_name", new ThreadId(process.getKey(), 0), process.getValue());
        }
        int id = 0;
        for (Mark arrival : mArrived) {
            List<Mark> sent = mSent.get(arrival.text());
            if (sent.isEmpty() || sent.get(0).nanos() > arrival.nanos()) continue;
            String kind = arrival.text().split(" ", 2)[0];
            event("s", kind, sent.remove(0))
                    .name("cat")
                    .value(kind)
                    .name("id")
                    .value(++id)
                    .endObject();
            event("f", kind, arrival)
                    .name("cat")
                    .value(kind)
                    .name("id")
                    .value(id)
                    .name("bp")
                    .value("e")
                    .endObject();
        }
    }

    private void closeAll(int pid, long nanos) throws IOException {
        for (Map.Entry<ThreadId, Deque<Mark>> thread : mOpen.entrySet()) {
            while (thread.getKey().pid() == pid && !thread.getValue().isEmpty()) {
                slice(thread.getValue().pop(), nanos, false);
            }
        }
    }

    private void slice(Mark begin, long end, boolean returned) throws IOException {
        String[] nameAndLine = begin.text().split(" ");
        event("X", nameAndLine[0], begin)
                .name("dur")
                .value(micros(end - begin.nanos()))
                .name("args")
                .beginObject();
        if (nameAndLine.length > 1) mJson.name("line").value(Integer.parseInt(nameAndLine[1]));
        if (!returned) mJson.name("unfinished").value(true);
        mJson.endObject().endObject();
    }

    private void name(String kind, ThreadId thread, String name) throws IOException {
        event("M", kind, new Mark(thread, 0, ""))
                .name("args")
                .beginObject()
                .name("name")
                .value(name)
                .endObject()
                .endObject();
    }

    private JsonWriter event(String phase, String name, Mark at) throws IOException {
        return mJson.beginObject()
                .name("ph")
                .value(phase)
                .name("name")
                .value(name)
                .name("pid")
                .value(at.thread().pid())
                .name("tid")
                .value(at.thread().tid())
                .name("ts")
                .value(micros(at.nanos()));
    }

    private static BigDecimal micros(long nanos) {
        return BigDecimal.valueOf(nanos, 3);
    }
}
