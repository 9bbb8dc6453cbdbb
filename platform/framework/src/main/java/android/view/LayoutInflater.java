package android.view;

import android.content.Context;
import android.widget.Button;
import android.widget.LinearLayout;
import android.widget.TextView;

import bootdroid.apk.XmlElement;

import org.jspecify.annotations.Nullable;

import java.util.List;

/**
 * Makes views from a layout file. It knows LinearLayout, TextView and Button, and their id, text
 * and orientation.
 */
public class LayoutInflater {
    private final Context mContext;

    private LayoutInflater(Context context) {
        mContext = context;
    }

    public static LayoutInflater from(Context context) {
        return new LayoutInflater(context);
    }

    public View inflate(int resource, @Nullable ViewGroup root) {
        View view = create(mContext.getResources().getLayout(resource));
        if (root == null) return view;
        root.addView(view);
        return root;
    }

    private View create(XmlElement element) {
        View view =
                switch (element.name()) {
                    case "LinearLayout" -> createLayout(element);
                    case "TextView" -> withText(new TextView(mContext), element.attribute("text"));
                    case "Button" -> withText(new Button(mContext), element.attribute("text"));
                    default ->
                            throw new UnsupportedOperationException(
                                    "XML file line #"
                                            + element.line()
                                            + ": Error inflating class "
                                            + element.name()
                                            + ", which is not ported");
                };
        int id = mContext.getResources().getReference(element.attribute("id"));
        if (id != 0) view.setId(id);
        return view;
    }

    private View createLayout(XmlElement element) {
        LinearLayout layout = new LinearLayout(mContext);
        if (List.of("vertical", "1").contains(element.attribute("orientation"))) {
            layout.setOrientation(LinearLayout.VERTICAL);
        }
        for (XmlElement child : element.children()) layout.addView(create(child));
        return layout;
    }

    private View withText(TextView view, String text) {
        int id = mContext.getResources().getReference(text);
        view.setText(id == 0 ? text : mContext.getString(id));
        return view;
    }
}
