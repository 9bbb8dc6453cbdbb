package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.android.installd.Dexopt;

import bootdroid.archive.internal.Archives;
import bootdroid.emulator.probe.Probe;
import bootdroid.emulator.probe.Puppet;
import bootdroid.testing.Tools;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Matcher;

/** Installs, on a running device. */
class PackagesTest {
    private static final String APK = "/data/local/tmp/app.apk";

    private static Device sDevice;

    @BeforeAll
    static void boot(@TempDir Path temp) throws IOException {
        sDevice = new Device(temp, Device.Mode.USUAL);
        sDevice.packApp(
                "/data/app/watcher.apk",
                """
                <manifest package="test.watcher"><application><receiver name="@Parts$Early"><intent-filter>
                    <action name="android.intent.action.PACKAGE_ADDED"/>
                    <action name="android.intent.action.PACKAGE_REMOVED"/>
                    <action name="android.intent.action.PACKAGE_REPLACED"/>
                    <data scheme="package"/>
                </intent-filter></receiver>
                <provider name="@Parts$Notes" authorities="taken"/></application></manifest>
                """);
        sDevice.boot();
    }

    @AfterAll
    static void stop() throws IOException {
        sDevice.close();
    }

    @Test
    void aReplacedPackageKeepsItsUidAndDataAndAnUninstalledOneLosesThem() throws IOException {
        pack(APK, "test.kept", "versionCode='2'", "");
        assertThat(sDevice.run("install", sDevice.file(APK).toString()))
                .isEqualTo(new Device.Result(0, "Success\n"));
        sDevice.call("test.kept", "save");
        String before = sDevice.call("test.kept", "load");
        assertThat(sDevice.failure("pm install " + APK))
                .contains("Failure [INSTALL_FAILED_ALREADY_EXISTS]");
        pack(APK, "test.kept", "versionCode='1'", "");
        assertThat(sDevice.failure("pm install -r " + APK))
                .contains("Failure [INSTALL_FAILED_VERSION_DOWNGRADE]");
        assertThat(sDevice.shell("pm install -r -d " + APK + "; pm path test.kept; ls /data/app"))
                .contains("/data/app/test.kept-2/base.apk")
                .doesNotContain("kept-1", "vmdl");
        assertThat(sDevice.call("test.kept", "load")).startsWith("mine 1").isEqualTo(before);
        assertThat(sDevice.shell("cat /data/system/packages.list"))
                .contains(
                        "test.kept "
                                + before.substring(5)
                                + " 0 /data/data/test.kept default none");

        sDevice.shell("pm uninstall -k test.kept; pm install " + APK);
        assertThat(sDevice.call("test.kept", "load")).isEqualTo(before);
        sDevice.shell("pm clear test.kept");
        assertThat(sDevice.call("test.kept", "load")).contains("NoSuchFileException");
        assertThat(
                        sDevice.shell(
                                "pm uninstall test.kept; ls /data/data /data/app; pm list packages"))
                .doesNotContain("test.kept");
        sDevice.await(
                "logcat -d -s test.watcher | grep test.kept",
                "ADDED.*\n.*REMOVED.*\n.*ADDED.*\n.*REPLACED.*\n.*REMOVED");
    }

    @Test
    void anInstallOutlivesInstalld() throws IOException {
        pack(APK, "test.patient", "", "");

        assertThat(sDevice.shell("kill -9 $(pidof installd); pm install " + APK))
                .isEqualTo("\tpkg: " + APK + "\nSuccess\n");

        sDevice.shell("pm uninstall test.patient");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            <manifest package='a.b'><uses-sdk minSdkVersion='24'/></manifest>                         | INSTALL_FAILED_OLDER_SDK
            <manifest package='a.b'><application testOnly='true'/></manifest>                         | INSTALL_FAILED_TEST_ONLY
            <manifest package='a.b' sharedUserId='android.uid.system'/>                               | INSTALL_FAILED_SHARED_USER_INCOMPATIBLE
            <manifest package='com.android.settings'/>                                                | INSTALL_FAILED_UPDATE_INCOMPATIBLE
            <manifest package='a.b'><permission name='android.permission.DUMP'/></manifest>           | INSTALL_FAILED_DUPLICATE_PERMISSION
            <manifest package='a.b'><application><uses-library name='maps'/></application></manifest> | INSTALL_FAILED_MISSING_SHARED_LIBRARY
            <manifest package='a.b'><application><provider name='P' authorities='taken'/></application></manifest> | INSTALL_FAILED_CONFLICTING_PROVIDER
            <manifest package='../x.y'/>                                                              | INSTALL_PARSE_FAILED_BAD_PACKAGE_NAME
            """)
    void aRefusalHasAndroidsNameAndLeavesNothing(String manifest, String failure)
            throws IOException {
        sDevice.pack(APK, manifest);
        assertThat(sDevice.failure("pm install -r " + APK)).endsWith("Failure [" + failure + "]\n");
        assertThat(sDevice.shell("ls /data/app /data/data"))
                .doesNotContain("a.b", "vmdl", "settings-");
    }

    @Test
    void anUpdateNeedsTheSameSignerAndAnUnbrokenSignature(@TempDir Path temp) throws IOException {
        for (String key : List.of("first", "second")) {
            Tools.run(
                    temp,
                    "keytool",
                    "-genkeypair",
                    "-keystore",
                    "keys",
                    "-storepass",
                    "secret",
                    "-alias",
                    key,
                    "-keyalg",
                    "EC",
                    "-dname",
                    "CN=" + key);
            pack("/data/local/tmp/" + key + ".apk", "test.signed", "", "");
            Tools.run(
                    temp,
                    "jarsigner",
                    "-keystore",
                    "keys",
                    "-storepass",
                    "secret",
                    sDevice.file("/data/local/tmp/" + key + ".apk").toString(),
                    key);
        }
        sDevice.shell("cd /data/local/tmp; pm install first.apk && pm install -r first.apk");
        assertThat(sDevice.failure("pm install -r /data/local/tmp/second.apk"))
                .contains("INSTALL_FAILED_UPDATE_INCOMPATIBLE");
        SortedMap<String, byte[]> entries =
                Archives.entries(sDevice.file("/data/local/tmp/first.apk"), "");
        entries.put("Added.class", new byte[1]);
        Files.write(sDevice.file(APK), Archives.zip(entries));
        assertThat(sDevice.failure("pm install -r " + APK))
                .contains("Added.class is not signed", "INSTALL_PARSE_FAILED_NO_CERTIFICATES");
    }

    @Test
    void theLauncherFollowsWhatIsDroppedDisabledAndRemoved() throws IOException {
        pack(
                "/data/app/drop ped.apk",
                "test.dropped",
                "",
                activity("LAUNCHER", "label='Aardvark &lt;b&gt;'"));
        sDevice.await("dumpsys activity top", "0,0-1080,144} \"Aardvark <b>\"");
        sDevice.shell("input tap 9 9");
        sDevice.awaitLog("Displayed test.dropped/");
        for (String change :
                List.of(
                        "pm disable test.dropped/" + Puppet.class.getName(),
                        "pm enable test.dropped/" + Puppet.class.getName(),
                        "rm /data/app/drop*")) {
            sDevice.shell(change);
            sDevice.await(
                    "dumpsys activity top",
                    change.contains("enable") ? "Aardvark" : "0,0-1080,144} \"Lifecycle");
        }
    }

    @Test
    void aSecondHomeIsChosenOnceAndRemembered() throws IOException {
        pack(APK, "test.home", "", activity("HOME", "label='Mine'"));
        sDevice.shell("pm install " + APK + "; input keyevent HOME");
        sDevice.await(
                "dumpsys activity top", "(?s)Select a Home app.*Launcher.*0,288-1080,432} \"Mine");
        sDevice.shell("input tap 9 300; am start -W com.android.settings; input keyevent HOME");
        sDevice.await("dumpsys activity top", "ACTIVITY test.home/");
        sDevice.shell("pm uninstall test.home");
        sDevice.await("dumpsys activity top", "ACTIVITY com.android.launcher/");
    }

    @Test
    void aChooserAsksUnderTheAppsTitleAndStartsTheChoice() throws IOException {
        pack(APK, "test.choice", "", activity("CHOICE", "label='Mine'"));
        sDevice.shell("pm install " + APK);
        sDevice.call("test.choice", "choose");
        sDevice.await("dumpsys activity top", "(?s)Open with.*0,144-1080,288} \"Mine");
        sDevice.shell("input tap 9 200");
        sDevice.await("dumpsys activity top", "ACTIVITY test.choice/");
        sDevice.shell("pm uninstall test.choice");
        sDevice.await("dumpsys activity top", "ACTIVITY com.android.launcher/");
    }

    @Test
    void anAppFromAndroidsOwnToolsCallsItsAidlServiceInASecondProcess(@TempDir Path temp)
            throws IOException {
        Tools.require("enjarify");
        Path apk = RealApp.build(temp);
        Device.Result install = sDevice.run("install", apk.toString());
        assertThat(install.output()).containsSubsequence("Translating classes.dex", "Success");
        assertThat(sDevice.shell("am start -W real.app")).contains("Status: ok");
        Matcher answer = sDevice.awaitLog("RealApp\\((\\d+)\\): 2 \\+ 3 = 5 in (\\d+)");
        assertThat(answer.group(2))
                .isEqualTo(sDevice.shell("pidof real.app:adder").strip())
                .isNotEqualTo(answer.group(1));
        assertThat(sDevice.await("dumpsys activity top", "= 5")).contains("\"Show a toast\"");

        sDevice.shell("input tap 9 200");
        sDevice.awaitLog("NoClassDefFoundError: android/app/Dialog");
        sDevice.await("dumpsys activity top", "\"Réal app\"");

        // What a power cut leaves of a file that was never synced.
        Path jar = sDevice.file(Dexopt.cacheOf("/data/app/real.app-1/base.apk"));
        FileTime time = Files.getLastModifiedTime(jar);
        Files.setLastModifiedTime(Files.write(jar, new byte[0]), time);
        assertThat(sDevice.shell("am force-stop real.app; am start -W real.app"))
                .contains("Status: ok");
        assertThat(sDevice.shell("pm uninstall real.app; ls /data/dalvik-cache/jvm"))
                .isEqualTo("Success\n");

        try (Device bare = new Device(temp, Device.Mode.USUAL)) {
            bare.environment.put("PATH", "/nowhere");
            assertThat(bare.boot().run("install", apk.toString()).output())
                    .containsSubsequence("it cannot run yet", "apt install enjarify", "Success");
            assertThat(bare.failure("am start real.app")).contains("apt install enjarify");
        }
    }

    @Test
    void appProcessTranslatesAToolsDexOnce(@TempDir Path temp) throws IOException {
        Tools.require("enjarify");
        Files.writeString(
                temp.resolve("Hi.java"),
                "public class Hi { public static void main(String[] a) { System.out.println(a[0] + android.os.Process.myUid()); } }");
        String classPath = System.getProperty("java.class.path");
        Tools.compile(temp, classPath, Files.createDirectory(temp.resolve("classes")));
        Tools.run(
                temp,
                "java",
                "-cp",
                classPath,
                "com.android.dx.command.Main",
                "--dex",
                "--output=hi.jar",
                "classes");
        Files.copy(temp.resolve("hi.jar"), sDevice.file("/data/local/tmp/hi.jar"));
        String run = "cd /data/local/tmp; CLASSPATH=hi.jar app_process / Hi uid=";
        String program = Files.readString(sDevice.file("/system/bin/dex2oat"));
        try {
            assertThat(sDevice.shell(run)).isEqualTo("uid=2000\n");
            Files.delete(sDevice.file("/system/bin/dex2oat"));
            assertThat(sDevice.shell(run)).as("from the cache").isEqualTo("uid=2000\n");
        } finally {
            Files.writeString(sDevice.file("/system/bin/dex2oat"), program);
            sDevice.shell("rm -f /data/dalvik-cache/jvm/*.odex");
        }
    }

    @Test
    void uidsSurviveDamagedSettingsAndHalfAnInstall(@TempDir Path temp) throws IOException {
        try (Device device = new Device(temp, Device.Mode.USUAL)) {
            device.packApp(APK, Probe.MANIFEST.formatted("test.zzz"));
            device.boot().shell("pm install " + APK);
            device.call("test.zzz", "save");
            String before = device.call("test.zzz", "load");
            // A package that would take its uid, if that were forgotten.
            for (List<String> damaged :
                    List.of(
                            List.of("packages.xml"),
                            List.of("packages.xml", "packages-backup.xml"))) {
                device.run("stop");
                device.installProbe("test.aaa");
                for (String name : damaged) {
                    Files.writeString(device.file("/data/system/" + name), "<packages><pack");
                }
                for (String leftOver : List.of("vmdl0.tmp", "test.zzz-2")) {
                    HostFiles.replace(
                            device.file("/data/app/" + leftOver + "/base.apk"),
                            Files.readAllBytes(device.file(APK)));
                }
                Files.createDirectory(device.file("/data/app/test.zzz-3"));
                assertThat(device.boot().call("test.zzz", "load")).isEqualTo(before);
                assertThat(device.shell("ls /data/app")).isEqualTo("test.aaa.apk\ntest.zzz-1\n");
            }
        }
    }

    private static String activity(String category, String attributes) {
        return "<activity name=\"@Puppet\" "
                + attributes
                + "><intent-filter><action name='android.intent.action.MAIN'/><category name='android.intent.category."
                + category
                + "'/><category name='android.intent.category.DEFAULT'/></intent-filter></activity>";
    }

    private static void pack(String path, String name, String attributes, String components)
            throws IOException {
        sDevice.packApp(
                path,
                "<manifest package='"
                        + name
                        + "' "
                        + attributes
                        + "><application><receiver name=\"@InApp\" exported='true'/>"
                        + components
                        + "</application></manifest>");
    }
}
