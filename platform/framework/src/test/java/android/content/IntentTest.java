package android.content;

import static android.os.RoundTrip.NATIVE_PARCEL;

import static bootdroid.testing.internal.Differential.joined;
import static bootdroid.testing.internal.Differential.oneOf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.graphics.Rect;
import android.net.Uri;
import android.os.BadParcelableException;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import android.os.RoundTrip;

import bootdroid.testing.internal.Differential;
import bootdroid.testing.internal.RunnableAndroid;

import org.junit.jupiter.api.Test;

import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

class IntentTest {
    private static final Function<Random, Object> URIS =
            oneOf("http://x.org/a?q#f", "HTTP://x.org", "tel:12", "file:///a", "a+b:c", "/a", "");
    private static final Function<Random, String> FIELDS =
            joined(
                    5,
                    "action=a%20b;",
                    "category=c;",
                    "category=D;",
                    "type=t/u;",
                    "launchFlags=0x10000003;",
                    "launchFlags=x;",
                    "package=p;",
                    "component=p/.C;",
                    "scheme=http;",
                    "sourceBounds=1%202%203%204;",
                    "SEL;",
                    "S.s=a%3B;",
                    "B.B=true;",
                    "b.b=1;",
                    "c.c=z;",
                    "d.d=1.5;",
                    "f.f=2;",
                    "i.i=3;",
                    "l.l=4;",
                    "s.h=5;",
                    "x.y=1;");
    private static final Function<Random, Object> HEADS =
            oneOf(
                    "",
                    "intent:",
                    "intent://h/p",
                    "http://h/p",
                    "android-app://p",
                    "android-app://p/",
                    "android-app://p/http",
                    "android-app://p/http/h",
                    "android-app://p/http/h/a/b?q",
                    "android-app:xy");

    private static String intentUri(Random random) {
        String tail =
                switch (random.nextInt(6)) {
                    case 0 -> (String) oneOf("", "#f", "#Intent;action=a").apply(random);
                    case 1 ->
                            "#"
                                    + joined(
                                                    3,
                                                    "action(a)",
                                                    "categories(c!!d)",
                                                    "type(t/u)",
                                                    "launchFlags(0x13)",
                                                    "component(p!C)",
                                                    "extras(Sk=a%20b!ii=1)",
                                                    "extras(ii=x)",
                                                    "extras(k)")
                                            .apply(random);
                    default -> "#Intent;" + FIELDS.apply(random) + "end";
                };
        return HEADS.apply(random) + tail;
    }

    private static Differential comparison(long seed) {
        return Differential.of(seed, Intent.class, Intent.FilterComparison.class)
                .using(Uri.class, "parse")
                .using(ComponentName.class, "ComponentName.new(String, String)")
                .using(Rect.class, "Rect.new(int, int, int, int)")
                .using(ClipData.class, "newPlainText", "addItem")
                .using(ClipData.Item.class, "Item.new(Uri)")
                .using(Bundle.class, "Bundle.new()", "putInt")
                .values(
                        String.class,
                        oneOf("a", "a", "a", "B", "z; =", Intent.ACTION_VIEW, Intent.ACTION_MAIN))
                .values(Parcelable.class, random -> uri("p:q"))
                .values(Serializable.class, oneOf(1, "s", new Date(0)))
                .argument(0, URIS, "parse")
                .argument(
                        0,
                        oneOf(" Text/HTML ; charset=x", "a/b", ";", null),
                        "normalizeMimeType",
                        "setTypeAndNormalize")
                .argument(0, IntentTest::intentUri, "parseUri", "getIntent(String)", "getIntentOld")
                .argument(1, random -> random.nextInt(8), "parseUri")
                .argument(0, random -> random.nextInt(4), "toUri")
                .argument(1, random -> random.nextInt(256), "fillIn")
                .avoid(
                        "selectors in a circle have no end",
                        call ->
                                call.name().equals("setSelector")
                                        && call.arguments().get(0) instanceof Intent selector
                                        && selector.getSelector() != null)
                .avoid(
                        "6.0.1 gives such an intent both a package and a selector, which it forbids elsewhere",
                        call ->
                                !call.arguments().isEmpty()
                                        && call.arguments().get(0) instanceof String uri
                                        && uri.startsWith("android-app://")
                                        && uri.contains("SEL;"))
                .avoid(
                        "a null category throws, and leaves 6.0.1 with an empty set",
                        call ->
                                call.name().equals("addCategory")
                                        && call.arguments().contains(null))
                .leaveOut(
                        "they need a Context or a service; see below",
                        "Intent.new(Context, Class)",
                        "Intent.new(String, Uri, Context, Class)",
                        "setClass",
                        "setClassName(Context, String)",
                        "resolveType",
                        "resolveTypeIfNeeded",
                        "resolveActivity",
                        "resolveActivityInfo")
                .leaveOut(NATIVE_PARCEL, "writeToParcel", "readFromParcel");
    }

    private static Differential.Sides uri(String text) {
        try {
            return new Differential.Sides(
                    Uri.parse(text),
                    RunnableAndroid.twinOf(Uri.class)
                            .getMethod("parse", String.class)
                            .invoke(null, text));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Uri.parse", e);
        }
    }

    @Test
    void answersAsAndroidsDoes() {
        comparison(1)
                .check(
                        ours ->
                                RoundTrip.check(
                                        ours, Intent.class, Intent.CREATOR, IntentTest::state))
                .sequences(200)
                .run();
    }

    @Test
    void readsWritesAndFillsInAsAndroidDoes() {
        comparison(2)
                .favour(60, "parseUri", "toUri", "fillIn")
                .favour(10, "getExtras", "createChooser", "setSelector")
                .sequences(200)
                .run();
    }

    private static List<?> state(Intent intent) {
        Bundle extras = intent.getExtras();
        boolean bare = extras == null || extras.isEmpty();
        return Arrays.asList(
                intent.toUri(0),
                intent.getAction(),
                String.valueOf(intent.getClipData()),
                bare ? null : new HashSet<>(extras.keySet()));
    }

    @Test
    void everyConstantHasAndroidsValue() throws Exception {
        assertThat(Intent.class.getFields()).hasSizeGreaterThan(250);
        for (Field field : Intent.class.getFields()) {
            if (field.getName().equals("CREATOR")) continue;
            assertThat(field.get(null))
                    .as(field.getName())
                    .isEqualTo(
                            RunnableAndroid.twinOf(Intent.class)
                                    .getField(field.getName())
                                    .get(null));
        }
    }

    @Test
    void aProviderIsAskedForATypeOnlyWhereOneIsNeeded() {
        ContentResolver resolver = mock(ContentResolver.class);
        Uri uri = Uri.parse("content://a/1");
        when(resolver.getType(uri)).thenReturn("image/png");
        Intent intent = new Intent("A", uri);
        IntentFilter filter = IntentFilter.create("A", "image/*");

        assertThat(intent.resolveTypeIfNeeded(resolver)).isEqualTo("image/png");
        assertThat(filter.match(resolver, intent, true, "")).isPositive();
        assertThat(filter.match(resolver, intent, false, "")).isEqualTo(IntentFilter.NO_MATCH_TYPE);
        assertThat(intent.setClassName("p", "C").resolveTypeIfNeeded(resolver)).isNull();
        assertThat(intent.setDataAndType(uri, "a/b").resolveType(resolver)).isEqualTo("a/b");
        ClipData clip = ClipData.newUri(resolver, "label", uri);
        assertThat(clip.getDescription().filterMimeTypes("*/*"))
                .containsExactly("image/png", "text/uri-list");
        assertThat(clip.getItemAt(0).coerceToText(mock(Context.class))).isEqualTo("content://a/1");
    }

    @Test
    void anActivityIsResolvedAmongTheDefaultOnesUnlessItIsNamed() {
        PackageManager packages = mock(PackageManager.class);
        Intent intent = new Intent("A");
        assertThat(intent.resolveActivity(packages)).isNull();
        ResolveInfo match = new ResolveInfo();
        match.activityInfo = new ActivityInfo();
        match.activityInfo.packageName = "p";
        match.activityInfo.name = "C";
        when(packages.resolveActivity(intent, PackageManager.MATCH_DEFAULT_ONLY)).thenReturn(match);
        assertThat(intent.resolveActivity(packages)).isEqualTo(new ComponentName("p", "C"));
        assertThat(intent.setClassName("q", "D").resolveActivity(packages))
                .isEqualTo(new ComponentName("q", "D"));
    }

    @Test
    void aShortcutsIconCrossesAParcel() {
        Intent.ShortcutIconResource icon = new Intent.ShortcutIconResource();
        icon.packageName = "p";
        icon.resourceName = "p:drawable/icon";
        RoundTrip.check(
                icon,
                Intent.ShortcutIconResource.class,
                Intent.ShortcutIconResource.CREATOR,
                each -> each.packageName + " " + each);
    }

    @Test
    void aParcelWithIntentsNestedTooDeeplyIsRefused() {
        Intent intent = new Intent();
        for (int i = 0; i < 20; i++) {
            Intent selector = new Intent();
            selector.setClipData(ClipData.newIntent(null, intent));
            intent = new Intent();
            intent.setSelector(selector);
        }
        Parcel parcel = Parcel.obtain();
        intent.writeToParcel(parcel, 0);
        parcel.setDataPosition(0);
        assertThatThrownBy(() -> new Intent().readFromParcel(parcel))
                .isInstanceOf(BadParcelableException.class)
                .hasMessageContaining("deeper than 32");
    }
}
