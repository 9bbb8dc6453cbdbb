package com.android.server.pm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.Manifest;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.res.Resources;
import android.net.Uri;

import bootdroid.apk.Apk;
import bootdroid.testing.TestDevice;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The scan and its answers, with installd mocked. */
class ResolutionTest {
    private static final Intent GO = new Intent("GO");

    private TestDevice mDevice;
    private Packages mPackages;
    private PackageScanner mScanner;
    private ComponentResolver mResolver;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        mDevice.write("/system/etc/permissions/platform.xml", "<permissions/>");
        mPackages = new Packages(new Settings());
        mScanner = new PackageScanner(mPackages, mock(Installer.class));
        mResolver = new ComponentResolver(mPackages);
    }

    @AfterEach
    void stop() {
        mDevice.close();
    }

    @Test
    void onlyASystemAppWinsByPriority() throws IOException {
        scan("a.data", false, "", activity(99));
        scan("a.low", true, "", activity(-1));
        scan("a.high", true, "", activity(1));
        assertThat(mResolver.queryActivities(GO, 0))
                .map(match -> match.activityInfo.packageName)
                .containsExactly("a.high", "a.data", "a.low");
        mPackages.restrictions.setEnabled(
                "a.high", "a.high.A", PackageManager.COMPONENT_ENABLED_STATE_DISABLED);
        assertThat(mResolver.chooseBestActivity(GO, 0).activityInfo.packageName)
                .isEqualTo("a.data");
        assertThat(mResolver.chooseBestActivity(GO, PackageManager.MATCH_DEFAULT_ONLY)).isNull();
    }

    @Test
    void aPreferenceIsStoredAndHoldsUntilANewRivalComes() throws IOException {
        scan("a.one", false, "", activity(0));
        scan("a.two", false, "", activity(0));
        mPackages.restrictions.prefer(
                GO, new ComponentName("a.two", "a.two.A"), mResolver.queryActivities(GO, 0));
        assertThat(
                        new PackageRestrictions()
                                .findPreferred(GO, mResolver.queryActivities(GO, 0))
                                .activityInfo
                                .packageName)
                .isEqualTo("a.two");
        scan("a.three", false, "", activity(0));
        assertThat(mPackages.restrictions.findPreferred(GO, mResolver.queryActivities(GO, 0)))
                .isNull();
    }

    @Test
    void aSharedUserSharesItsUidAndGrantsButASignaturePermissionNeedsTheSigner()
            throws IOException {
        scan(
                "a.system",
                true,
                "",
                "<permission name='p.OPEN'/><permission name='p.SIGNED' protectionLevel='signature'/>");
        int uid =
                scan(
                        "a.asks",
                        false,
                        "sharedUserId='a.user'",
                        "<uses-permission name='p.OPEN'/><uses-permission name='p.SIGNED'/><uses-permission name='p.NONE'/>");
        assertThat(scan("a.joins", false, "sharedUserId='a.user'", ""))
                .isEqualTo(uid)
                .isEqualTo(10001);
        assertThat(
                        Stream.of("p.OPEN", "p.SIGNED", "p.NONE")
                                .filter(permission -> mPackages.isGranted(permission, uid)))
                .containsExactly("p.OPEN");
    }

    @Test
    void safeModeHidesEveryComponentOfAnInstalledAppAndKeepsThePreferenceForIt()
            throws IOException {
        String filter = "<intent-filter><action name='GO'/></intent-filter>";
        String all =
                "<application><activity name='A'>%1$s</activity><service name='S'>%1$s</service>"
                        + "<receiver name='R'>%1$s</receiver><provider name='P' authorities='%2$s'/></application>";
        scan("a.system", true, "", all.formatted(filter, "system"));
        scan("a.data", false, "", all.formatted(filter, "data"));
        ComponentName installed = new ComponentName("a.data", "a.data.A");
        mPackages.restrictions.prefer(GO, installed, mResolver.queryActivities(GO, 0));

        mResolver.safeMode = true;

        assertThat(
                        Stream.of(
                                mResolver.queryActivities(GO, 0),
                                mResolver.queryServices(GO),
                                mResolver.queryReceivers(GO)))
                .allSatisfy(
                        matches ->
                                assertThat(matches)
                                        .map(match -> match.getComponentInfo().packageName)
                                        .containsExactly("a.system"));
        assertThat(mResolver.providers(mPackages.all(), any -> true))
                .map(info -> info.authority)
                .containsExactly("system");
        assertThat(mResolver.chooseBestActivity(new Intent().setComponent(installed), 0)).isNull();
        assertThat(mResolver.chooseBestActivity(GO, 0).activityInfo.packageName)
                .isEqualTo("a.system");

        mResolver.safeMode = false;
        assertThat(mResolver.chooseBestActivity(GO, 0).activityInfo.packageName)
                .isEqualTo("a.data");
    }

    @Test
    void aSelectorIsMatchedInItsIntentsPlaceAndMayBeToldByItsSchemeSpecificPart()
            throws IOException {
        scan(
                "a.one",
                false,
                "",
                "<application><activity name='A'><intent-filter><action name='GO'/><data scheme='tel' sspPrefix='11'/></intent-filter></activity></application>");
        Intent intent = new Intent("OTHER");
        intent.setSelector(new Intent("GO", Uri.parse("tel:112")));
        assertThat(mResolver.queryActivities(intent, 0)).hasSize(1);
        intent.setSelector(new Intent("GO", Uri.parse("tel:911")));
        assertThat(mResolver.queryActivities(intent, 0)).isEmpty();
    }

    @Test
    void anAppGetsThePlatformsPermissionsThatNeedNoSignerOrAreFromBeforeSix() throws IOException {
        String defined;
        try (InputStream in =
                Intent.class.getResourceAsStream(
                        "/image" + Resources.SYSTEM_APK + "/" + Apk.MANIFEST)) {
            defined =
                    new String(in.readAllBytes(), UTF_8)
                            .lines()
                            .filter(line -> line.contains("<permission "))
                            .collect(Collectors.joining());
        }
        scan("a.platform", true, "", defined.replace("android:", ""));
        List<String> asked =
                List.of(
                        Manifest.permission.SET_WALLPAPER,
                        Manifest.permission.READ_CONTACTS,
                        Manifest.permission.WRITE_SETTINGS,
                        Manifest.permission.MASTER_CLEAR);
        int uid =
                scan(
                        "a.asks",
                        false,
                        "",
                        asked.stream()
                                .map("<uses-permission name='%s'/>"::formatted)
                                .collect(Collectors.joining()));
        assertThat(asked)
                .filteredOn(name -> !mPackages.isGranted(name, uid))
                .containsExactly(Manifest.permission.MASTER_CLEAR);
    }

    private static String activity(int priority) {
        return "<application><activity name='A'><intent-filter priority='"
                + priority
                + "'><action name='GO'/></intent-filter></activity></application>";
    }

    private int scan(String name, boolean system, String attributes, String body)
            throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(
                        Files.newOutputStream(mDevice.write("/" + name + ".apk", "")))) {
            zip.putNextEntry(new ZipEntry(Apk.MANIFEST));
            zip.write(
                    ("<manifest package='" + name + "' " + attributes + ">" + body + "</manifest>")
                            .getBytes(UTF_8));
        }
        return mScanner.scanPackageLI("/" + name + ".apk", system).info.uid;
    }
}
