package android.view;

import android.content.Context;
import android.content.res.Resources;
import android.util.AttributeSet;
import android.util.Log;

import bootdroid.apk.XmlElement;
import bootdroid.ui.internal.Attributes;
import bootdroid.ui.internal.Placeholder;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/**
 * Makes views from a layout file. A widget that is not ported, or an app's own that needs what is
 * not, becomes a labelled placeholder and a warning. Includes may nest 16 deep.
 */
public class LayoutInflater {
    private static final int MAX_INCLUDES = 16;

    private final Context mContext;

    private LayoutInflater(Context context) {
        mContext = context;
    }

    public static LayoutInflater from(Context context) {
        return new LayoutInflater(context);
    }

    public Context getContext() {
        return mContext;
    }

    public View inflate(int resource, @Nullable ViewGroup root) {
        return inflate(resource, root, root != null);
    }

    /** Returns {@code root} if the views were added to it, and otherwise the file's own root. */
    public View inflate(int resource, @Nullable ViewGroup root, boolean attachToRoot) {
        XmlElement layout = mContext.getResources().getLayout(resource);
        if (root != null && attachToRoot) {
            add(layout, root, 0);
            return root;
        }
        if (layout.name().equals("merge")) {
            throw new InflateException(
                    "<merge /> can be used only with a valid ViewGroup root and attachToRoot=true");
        }
        return create(layout, 0);
    }

    private void add(XmlElement element, View parent, int includes) {
        switch (element.name()) {
            case "requestFocus" -> parent.requestFocus();
            case "tag" -> {}
            case "merge" -> {
                for (XmlElement child : element.children()) add(child, parent, includes);
            }
            case "include" -> include(element, parent, includes + 1);
            default -> {
                if (!(parent instanceof ViewGroup group)) {
                    throw new InflateException(
                            "XML file line #"
                                    + element.line()
                                    + ": "
                                    + parent.getClass().getName()
                                    + " can hold no views");
                }
                group.addView(create(element, includes));
            }
        }
    }

    private void include(XmlElement element, View parent, int includes) {
        if (includes > MAX_INCLUDES) {
            throw new InflateException("includes nest deeper than " + MAX_INCLUDES);
        }
        Resources resources = mContext.getResources();
        XmlElement included =
                resources.getLayout(resources.getReference(element.attribute("layout")));
        if (element.has("id")) included.with("id", element.attribute("id"));
        add(included, parent, includes);
    }

    private View create(XmlElement element, int includes) {
        String name = element.name().equals("view") ? element.attribute("class") : element.name();
        AttributeSet attrs = new Attributes(element, mContext.getResources());
        View view = construct(name, attrs);
        for (XmlElement child : element.children()) add(child, view, includes);
        view.onFinishInflate();
        return view;
    }

    private View construct(String name, AttributeSet attrs) {
        String className =
                name.contains(".")
                        ? name
                        : (name.equals("View") ? "android.view." : "android.widget.") + name;
        String failure = attrs.getPositionDescription() + ": Error inflating class " + name;
        Throwable lack;
        try {
            Constructor<? extends View> constructor =
                    mContext.getClassLoader()
                            .loadClass(className)
                            .asSubclass(View.class)
                            .getDeclaredConstructor(Context.class, AttributeSet.class);
            constructor.setAccessible(true);
            return constructor.newInstance(mContext, attrs);
        } catch (ClassNotFoundException | LinkageError e) {
            lack = e;
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof LinkageError missing)) {
                throw new InflateException(failure, e.getCause());
            }
            lack = missing;
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new InflateException(failure, e);
        }
        Log.w(
                "LayoutInflater",
                attrs.getPositionDescription()
                        + ": a placeholder stands for "
                        + name
                        + ", for lack of "
                        + lack.getMessage());
        return new Placeholder(mContext, attrs, name);
    }
}
