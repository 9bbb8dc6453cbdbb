package android.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.Context;
import android.content.ContextWrapper;
import android.content.res.Resources;
import android.os.Looper;
import android.util.AttributeSet;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Spinner;

import bootdroid.testing.TestDevice;
import bootdroid.testing.Tools;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Layouts that aapt has compiled, made into rows of text. */
class LayoutInflaterTest {
    private static final String ANDROID =
            " xmlns:android='http://schemas.android.com/apk/res/android'";

    /** An app's own view, which needs what is not ported. */
    public static class Painter extends View {
        public Painter(Context context, AttributeSet attrs) {
            super(context, attrs);
            throw new NoClassDefFoundError("android/graphics/Paint");
        }
    }

    public static final class App extends ContextWrapper {
        private final Resources mResources = new Resources("/app.apk");
        private final List<View> mClicked = new ArrayList<>();

        App() {
            super(null);
        }

        public void go(View view) {
            mClicked.add(view);
        }

        @Override
        public Resources getResources() {
            return mResources;
        }

        @Override
        public Looper getMainLooper() {
            return Looper.myLooper();
        }

        @Override
        public ClassLoader getClassLoader() {
            return App.class.getClassLoader();
        }
    }

    private final App mApp = new App();
    private TestDevice mDevice;

    @BeforeEach
    void build(@TempDir Path temp) throws IOException {
        mDevice = new TestDevice(temp);
        mDevice.write("/AndroidManifest.xml", "<manifest package='a.b'/>");
        mDevice.write("/assets/texts/one.txt", "one");
        mDevice.write(
                "/res/values/all.xml",
                "<resources><string name='hi'>Hello</string><string-array name='both'><item>@string/hi</item><item>Bye</item></string-array></resources>");
        mDevice.write(
                "/res/layout/row.xml", "<TextView" + ANDROID + " android:text='@string/hi'/>");
        mDevice.write(
                "/res/layout/loop.xml",
                "<FrameLayout><include layout='@layout/loop'/></FrameLayout>");
        mDevice.write(
                "/res/layout/main.xml",
                """
                <ScrollView %s><RelativeLayout>
                    <include layout='@layout/row'/>
                    <EditText android:hint='Name'/>
                    <CheckBox android:text='Agree' android:checked='true'/>
                    <Button android:id='@+id/go' android:text='Go' android:onClick='go'/>
                    <Switch android:text='Wi-Fi'/>
                    <view class='%s'/>
                    <TextView android:text='hidden' android:visibility='gone'/>
                </RelativeLayout></ScrollView>"""
                        .formatted(ANDROID, Painter.class.getName()));
        Tools.run(
                temp,
                "aapt",
                "package",
                "-M",
                "AndroidManifest.xml",
                "-S",
                "res",
                "-A",
                "assets",
                "-I",
                Tools.frameworkRes().toString(),
                "-F",
                "app.apk");
    }

    @AfterEach
    void close() {
        mDevice.close();
    }

    @Test
    void whatIsNotPortedBecomesALabelledRow() {
        assertThat(rowsOf(inflate("main")))
                .containsExactly(
                        "[RelativeLayout]",
                        "Hello",
                        "Name",
                        "[x] Agree",
                        "Go",
                        "[Switch] Wi-Fi",
                        "[" + Painter.class.getName() + "]");
    }

    @Test
    void aTapReachesTheMethodThatTheLayoutNames() {
        View root = inflate("main");
        rowsOf(root);
        root.dispatchTap(1, 3 * 144);
        root.dispatchTap(1, 4 * 144);
        assertThat(rowsOf(root)).contains("[ ] Agree");
        assertThat(mApp.mClicked).containsExactly(root.findViewById(id("id/go")));
    }

    @Test
    void aLayoutThatIncludesItselfIsRefused() {
        assertThatThrownBy(() -> inflate("loop"))
                .isInstanceOf(InflateException.class)
                .hasMessage("includes nest deeper than 16");
    }

    @Test
    void aListFollowsItsAdapterUpToItsLimit() {
        ArrayAdapter<String> items = new ArrayAdapter<>(mApp, id("layout/row"));
        items.addAll(List.of(mApp.getResources().getStringArray(id("array/both"))));
        ListView list = new ListView(mApp);
        list.setAdapter(items);
        list.setOnItemClickListener(
                (parent, view, position, id) -> items.remove(items.getItem(position)));
        assertThat(rowsOf(list)).containsExactly("Hello", "Bye");
        list.getRootView().dispatchTap(1, 1);
        assertThat(rowsOf(list)).containsExactly("Bye");
        items.addAll(Collections.nCopies(501, "more"));
        assertThat(rowsOf(list)).hasSize(501).endsWith("[2 more rows]");
    }

    @Test
    void aTapOnASpinnerSelectsItsNextItem() {
        Looper.prepare();
        Spinner spinner = new Spinner(mApp);
        spinner.setAdapter(
                ArrayAdapter.createFromResource(mApp, id("array/both"), id("layout/row")));
        assertThat(rowsOf(spinner)).containsExactly("Hello");
        spinner.getRootView().dispatchTap(1, 1);
        assertThat(rowsOf(spinner)).containsExactly("Bye");
        assertThat(spinner.getSelectedItem()).isEqualTo("Bye");
    }

    @Test
    void assetsAreListedAndRead() throws IOException {
        assertThat(mApp.getResources().getAssets().list("")).containsExactly("texts");
        assertThat(mApp.getResources().getAssets().open("texts/one.txt")).hasContent("one");
        assertThatThrownBy(() -> mApp.getResources().getAssets().open("none"))
                .isInstanceOf(FileNotFoundException.class);
    }

    private int id(String name) {
        return mApp.getResources().getIdentifier(name, null, null);
    }

    private View inflate(String layout) {
        return LayoutInflater.from(mApp).inflate(id("layout/" + layout), null);
    }

    private static List<String> rowsOf(View root) {
        root.layout(0, 0, 1080);
        List<ViewState> tree = new ArrayList<>();
        root.collect(0, tree);
        return tree.stream()
                .filter(view -> view.text != null && view.visibility == View.VISIBLE)
                .map(view -> view.text)
                .toList();
    }
}
