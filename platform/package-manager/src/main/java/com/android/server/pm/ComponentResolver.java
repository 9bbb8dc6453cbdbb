package com.android.server.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;

import com.android.server.pm.ParsedPackage.Component;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the enabled components that answer an intent. */
@Mirrors(
        value = "frameworks/base/services/core/java/com/android/server/pm/ComponentResolver.java",
        release = "10")
final class ComponentResolver {
    private static final Intent RESOLVER =
            new Intent().setClassName("android", "com.android.internal.app.ResolverActivity");

    private static final Comparator<ResolveInfo> BY_RANK =
            Comparator.<ResolveInfo>comparingInt(match -> match.priority)
                    .thenComparing(match -> match.isDefault)
                    .reversed();

    private static final Comparator<ResolveInfo> BEST_FIRST =
            BY_RANK.thenComparingInt(match -> -match.match)
                    .thenComparing(match -> !isSystem(match.getComponentInfo()));

    /** Hides the components of all but the system apps. Nothing that is stored changes. */
    volatile boolean safeMode;

    private final Packages mPackages;

    ComponentResolver(Packages packages) {
        mPackages = packages;
    }

    List<ResolveInfo> queryActivities(Intent intent, int flags) {
        return runnable(queryInstalledActivities(intent, flags));
    }

    /** Also those that safe mode hides. */
    List<ResolveInfo> queryInstalledActivities(Intent intent, int flags) {
        List<ResolveInfo> matches =
                query(
                        intent,
                        (flags & PackageManager.MATCH_DEFAULT_ONLY) != 0,
                        pkg -> pkg.activities);
        for (ResolveInfo match : matches) {
            // Otherwise any app could push the system's aside.
            if (!isSystem(match.getComponentInfo())) match.priority = Math.min(0, match.priority);
        }
        matches.sort(BEST_FIRST);
        return matches;
    }

    /** A clear winner, else the user's earlier choice, else the activity that asks. */
    @Nullable ResolveInfo chooseBestActivity(Intent intent, int flags) {
        List<ResolveInfo> matches = queryActivities(intent, flags);
        if (matches.isEmpty() && safeMode && isForHome(intent)) {
            // The user has disabled or deleted the system's Home, and safe mode must still boot.
            matches = queryActivities(RESOLVER, 0);
        }
        if (matches.isEmpty()) return null;
        if (matches.size() == 1 || BY_RANK.compare(matches.get(0), matches.get(1)) != 0) {
            return matches.get(0);
        }
        synchronized (mPackages) {
            ResolveInfo preferred = mPackages.restrictions.findPreferred(intent, matches);
            return preferred != null
                    ? preferred
                    : queryActivities(RESOLVER, 0).stream().findFirst().orElse(matches.get(0));
        }
    }

    List<ResolveInfo> queryReceivers(Intent intent) {
        boolean stoppedToo =
                (intent.getFlags() & Intent.FLAG_INCLUDE_STOPPED_PACKAGES) != 0
                        || intent.getComponent() != null;
        return runnable(
                query(
                        intent,
                        false,
                        pkg ->
                                stoppedToo || !mPackages.restrictions.isStopped(pkg.name())
                                        ? pkg.receivers
                                        : List.of()));
    }

    List<ResolveInfo> queryServices(Intent intent) {
        return runnable(query(intent, false, pkg -> pkg.services));
    }

    /** Those of the packages that pass {@code wanted}. */
    List<ProviderInfo> providers(List<ParsedPackage> packages, Predicate<ProviderInfo> wanted) {
        List<ProviderInfo> providers = new ArrayList<>();
        synchronized (mPackages) {
            for (ParsedPackage pkg : packages) {
                for (Component<ProviderInfo> provider : pkg.providers) {
                    if (wanted.test(provider.info())
                            && mayRun(provider.info())
                            && mPackages.restrictions.isEnabled(provider.info())) {
                        providers.add(provider.info());
                    }
                }
            }
        }
        return providers;
    }

    private List<ResolveInfo> runnable(List<ResolveInfo> matches) {
        matches.removeIf(match -> !mayRun(match.getComponentInfo()));
        return matches;
    }

    private boolean mayRun(ComponentInfo component) {
        return !safeMode || isSystem(component);
    }

    private static boolean isForHome(Intent intent) {
        return intent.hasCategory(Intent.CATEGORY_HOME)
                && intent.getComponent() == null
                && intent.getPackage() == null;
    }

    private List<ResolveInfo> query(
            Intent asked,
            boolean defaultOnly,
            Function<ParsedPackage, List<? extends Component<?>>> kind) {
        Intent selector = asked.getComponent() == null ? asked.getSelector() : null;
        Intent intent = selector == null ? asked : selector;
        String only =
                intent.getComponent() != null
                        ? intent.getComponent().getPackageName()
                        : intent.getPackage();
        List<ResolveInfo> matches = new ArrayList<>();
        synchronized (mPackages) {
            for (ParsedPackage pkg :
                    only == null
                            ? mPackages.all()
                            : Stream.ofNullable(mPackages.get(only)).toList()) {
                for (Component<?> component : kind.apply(pkg)) {
                    ResolveInfo match = match(component, intent, defaultOnly);
                    if (match != null && mPackages.restrictions.isEnabled(component.info())) {
                        matches.add(match);
                    }
                }
            }
        }
        matches.sort(BEST_FIRST);
        return matches;
    }

    private static @Nullable ResolveInfo match(
            Component<?> component, Intent intent, boolean defaultOnly) {
        ComponentName named = intent.getComponent();
        if (named != null) {
            return named.getClassName().equals(component.info().name)
                    ? resultFor(component.info())
                    : null;
        }
        if (intent.getAction() == null && intent.getData() == null && intent.getType() == null) {
            return null;
        }
        for (IntentFilter filter : component.filters()) {
            int quality = filter.match(intent);
            boolean isDefault = filter.hasCategory(Intent.CATEGORY_DEFAULT);
            if (quality < 0 || (defaultOnly && !isDefault)) continue;
            ResolveInfo match = resultFor(component.info());
            match.priority = filter.getPriority();
            match.isDefault = isDefault;
            match.match = quality;
            return match;
        }
        return null;
    }

    private static ResolveInfo resultFor(ComponentInfo component) {
        ResolveInfo result = new ResolveInfo();
        if (component instanceof ActivityInfo activity) result.activityInfo = activity;
        if (component instanceof ServiceInfo service) result.serviceInfo = service;
        return result;
    }

    private static boolean isSystem(ComponentInfo component) {
        return (component.applicationInfo.flags & ApplicationInfo.FLAG_SYSTEM) != 0;
    }
}
