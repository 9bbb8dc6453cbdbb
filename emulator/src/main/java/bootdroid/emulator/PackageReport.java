package bootdroid.emulator;

import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;

import com.android.init.Problem;
import com.android.server.pm.PackageManagerException;
import com.android.server.pm.PackageParser;
import com.android.server.pm.ParsedPackage;

import bootdroid.dex.internal.MissingApis;

import com.google.gson.annotations.SerializedName;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code check} says of an APK or a manifest. Its components are named as the JSON's keys. */
record PackageReport(
        @SerializedName("package") @Nullable String name,
        int versionCode,
        String versionName,
        String label,
        List<Part> activities,
        List<Part> services,
        List<Part> receivers,
        List<Part> providers,
        List<String> permissions,
        Map<String, SortedSet<String>> missingApis,
        List<Problem> problems) {
    /** A component. Only an alias has a target. */
    record Part(
            String name,
            String process,
            boolean enabled,
            boolean exported,
            @Nullable String targetActivity) {}

    static PackageReport of(Path file, boolean isApk) throws IOException {
        if (!Files.isRegularFile(file.toRealPath())) throw new IOException(file + " is not a file");
        Set<Problem> problems = new LinkedHashSet<>(); // Some attributes are read twice.
        ParsedPackage pkg = new ParsedPackage();
        Map<String, SortedSet<String>> missing = Map.of();
        try {
            pkg =
                    isApk
                            ? PackageParser.parseApk(file)
                            : PackageParser.parseManifest(
                                    file, e -> problems.add(problemOf(file, e)));
            problems.addAll(PackageWarnings.of(file, isApk, pkg));
            if (isApk) missing = findMissingApis(file, problems);
        } catch (PackageManagerException e) {
            problems.add(problemOf(file, e));
        }
        return new PackageReport(
                pkg.name().isEmpty() ? null : pkg.name(),
                pkg.versionCode,
                pkg.versionName,
                Objects.toString(pkg.info.nonLocalizedLabel, ""),
                parts(pkg.activities),
                parts(pkg.services),
                parts(pkg.receivers),
                parts(pkg.providers),
                List.copyOf(pkg.requestedPermissions),
                missing,
                List.copyOf(problems));
    }

    private static Map<String, SortedSet<String>> findMissingApis(Path apk, Set<Problem> problems) {
        try {
            return MissingApis.in(apk);
        } catch (IOException e) {
            problems.add(
                    new Problem(
                            apk.toString(),
                            1,
                            "warning",
                            "its use of APIs cannot be listed: " + e.getMessage()));
            return Map.of();
        }
    }

    private static Problem problemOf(Path file, PackageManagerException e) {
        Matcher line =
                Pattern.compile("(?s)(?:.*?: )?line[ :](\\d{1,9}): (.*)")
                        .matcher(String.valueOf(e.getMessage()));
        boolean located = line.matches();
        return new Problem(
                file.toString(),
                located ? Integer.parseInt(line.group(1)) : 1,
                "error",
                (located ? line.group(2) : e.getMessage()) + " [" + e.error + "]");
    }

    private static List<Part> parts(List<? extends ParsedPackage.Component<?>> components) {
        List<Part> parts = new ArrayList<>();
        for (ParsedPackage.Component<?> component : components) {
            ComponentInfo info = component.info();
            parts.add(
                    new Part(
                            info.name,
                            info.processName,
                            info.enabled,
                            info.exported,
                            info instanceof ActivityInfo activity
                                    ? activity.targetActivity
                                    : null));
        }
        return parts;
    }
}
