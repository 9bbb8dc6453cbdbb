package bootdroid.apk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An element of an XML file, text or compiled, of up to 4 MiB and 64 levels. It has the attributes
 * in Android's namespace, under any prefix, and those in none.
 */
public final class XmlElement {
    public static final int MAX_MEBIBYTES = 4;

    static final String ANDROID = "http://schemas.android.com/apk/res/android";
    private static final String TOOLS = "http://schemas.android.com/tools";

    private static final int MAX_DEPTH = 64;

    private final String mName;
    private final Map<String, String> mAttributes = new LinkedHashMap<>();
    private final List<XmlElement> mChildren = new ArrayList<>();
    private final StringBuilder mText = new StringBuilder();
    private int mLine;

    public XmlElement(String name) {
        mName = name;
    }

    /** Returns the root of a file that errors call {@code name}. */
    public static XmlElement parse(byte[] bytes, String name) throws IOException {
        Builder tree = new Builder();
        try {
            if (BinaryXml.recognizes(bytes)) {
                BinaryXml.read(bytes, tree);
            } else {
                TextXml.read(bytes, tree);
            }
            if (tree.mDocument.mChildren.isEmpty()) throw new IOException("it has no element");
            return tree.mDocument.mChildren.get(0);
        } catch (IOException e) {
            throw new IOException(name + ": " + e.getMessage(), e);
        }
    }

    public static XmlElement read(Path file, int maxMebibytes) throws IOException {
        if (Files.size(file) > (long) maxMebibytes << 20) {
            throw new IOException(file.getFileName() + " is larger than " + maxMebibytes + " MiB");
        }
        return parse(Files.readAllBytes(file), String.valueOf(file.getFileName()));
    }

    public String name() {
        return mName;
    }

    public int line() {
        return mLine;
    }

    public boolean has(String attribute) {
        return mAttributes.containsKey(attribute);
    }

    /** Returns the empty string for an attribute that is absent. */
    public String attribute(String name) {
        return mAttributes.getOrDefault(name, "").strip();
    }

    public String text() {
        return mText.toString().strip();
    }

    public List<XmlElement> children() {
        return mChildren;
    }

    public List<XmlElement> children(String name) {
        List<XmlElement> children = new ArrayList<>();
        for (XmlElement child : mChildren) {
            if (child.mName.equals(name)) children.add(child);
        }
        return children;
    }

    /** Sets an attribute, and returns this element. */
    public XmlElement with(String attribute, Object value) {
        mAttributes.put(attribute, value.toString());
        return this;
    }

    /** Adds a child, and returns it. */
    public XmlElement add(String name) {
        XmlElement child = new XmlElement(name);
        mChildren.add(child);
        return child;
    }

    /** A file with this element's attributes and children. */
    public byte[] toDocument() {
        StringBuilder out =
                new StringBuilder("<?xml version='1.0' encoding='utf-8' standalone='yes' ?>\n");
        write(out, "");
        return out.toString().getBytes(UTF_8);
    }

    private void write(StringBuilder out, String indent) {
        out.append(indent).append('<').append(mName);
        for (Map.Entry<String, String> attribute : mAttributes.entrySet()) {
            out.append(' ').append(attribute.getKey()).append("=\"");
            for (int c : attribute.getValue().codePoints().toArray()) {
                // What XML cannot hold at all would cost the whole file at the next read.
                boolean legal =
                        c >= ' ' && (c < 0xd800 || (c >= 0xe000 && c < 0xfffd) || c > 0xffff);
                out.append(
                        !legal
                                ? "?"
                                : "<&\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c));
            }
            out.append('"');
        }
        out.append(mChildren.isEmpty() ? " />\n" : ">\n");
        for (XmlElement child : mChildren) child.write(out, indent + "    ");
        if (!mChildren.isEmpty()) out.append(indent).append("</").append(mName).append(">\n");
    }

    /** Takes the tags of a file in order. */
    static final class Builder {
        private final XmlElement mDocument = new XmlElement("");
        private final Deque<XmlElement> mOpen = new ArrayDeque<>(List.of(mDocument));

        void start(String name, int line) throws IOException {
            if (mOpen.size() > MAX_DEPTH) throw new IOException("nested deeper than " + MAX_DEPTH);
            mOpen.push(mOpen.getFirst().add(name));
            mOpen.getFirst().mLine = line;
        }

        void attribute(String namespace, String name, String value) {
            XmlElement element = mOpen.getFirst();
            if (namespace.equals(ANDROID) || (namespace.isEmpty() && !element.has(name))) {
                element.with(name, value);
            } else if (namespace.equals(TOOLS)) {
                element.with("tools:" + name, value);
            }
        }

        void text(String text) {
            mOpen.getFirst().mText.append(text);
        }

        void end() {
            if (mOpen.size() > 1) mOpen.pop();
        }
    }
}
