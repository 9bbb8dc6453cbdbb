package bootdroid.trace;

import bootdroid.internal.DeviceSettings;
import bootdroid.trace.internal.AgentJar;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Instruments classes as they are loaded, so that the sources stay as they are and an untraced boot
 * pays nothing.
 */
public final class TraceAgent implements ClassFileTransformer {
    /** The system property that makes each VM of a device start with this agent. */
    public static final String PROPERTY = DeviceSettings.TRACE;

    /** The jar whose manifest names this class. */
    public static final String JAR = DeviceSettings.TRACE_AGENT_JAR;

    private static final Pattern OURS =
            Pattern.compile("(android|com/android|dalvik|bootdroid/samples)/.*");

    /** Values and plumbing, whose calls would bury the rest. */
    private static final Pattern NOISE =
            Pattern.compile(
                    "android/(system|util|net|text|database|graphics)/.*|android/content/(pm/\\w+Info|Intent|IntentFilter|ComponentName)"
                            + "|android/os/(Trace|StrictMode|Parcel\\w*|Bundle|Message|SystemClock|PatternMatcher|Binder(Conn|Node|Thread)\\w*|IncomingConnection|Outbox|RemoteProcess|ProcessState)"
                            + "|com/android/(init/(Tokenizer|Statement|Keywords|Action|Expansion)|server/pm/(ManifestValues|ParsedPackage|FileStamp|PackageSetting)|server/am/(ProcessList|Timeout))");

    /** The methods whose arguments and results are recorded, as {@code package.Class#method}. */
    private final Set<String> mDescribed;

    private TraceAgent(Set<String> described) {
        mDescribed = described;
    }

    public static void premain(String arguments, Instrumentation instrumentation)
            throws IOException {
        Recorder.start();
        instrumentation.addTransformer(new TraceAgent(AgentJar.describedMethods()));
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null || name == null) return null;
        String outer = name.split("\\$", 2)[0];
        boolean ofApp = loader.getClass().getName().equals("dalvik.system.PathClassLoader");
        boolean traced = (ofApp || OURS.matcher(name).matches()) && !NOISE.matcher(outer).matches();
        if (!traced && !LinkInstrumenter.MARKED.contains(name)) return null;
        return ClassInstrumenter.instrument(bytes, traced, mDescribed);
    }
}
