package bootdroid.xml;

import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;

/** An element of an XML file in an APK. Names are local, so any prefix for a namespace will do. */
public final class XmlElement {
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_DEPTH = 64;

    private final String mName;
    private final Map<String, String> mAttributes = new HashMap<>();
    private final List<XmlElement> mChildren = new ArrayList<>();
    private final StringBuilder mText = new StringBuilder();

    private XmlElement(String name) {
        mName = name;
    }

    /** Returns the root of an entry of up to 4 MiB and 64 levels. A DOCTYPE is refused. */
    public static XmlElement read(Path apk, String entryName) throws IOException {
        byte[] bytes;
        try (ZipFile zip = new ZipFile(apk.toFile())) {
            ZipEntry entry = zip.getEntry(entryName);
            if (entry == null) throw new IOException("it has no " + entryName);
            bytes = zip.getInputStream(entry).readNBytes(MAX_BYTES + 1);
        }
        if (bytes.length > MAX_BYTES) throw new IOException(entryName + " is larger than 4 MiB");
        if (bytes.length > 1 && bytes[0] == 3 && bytes[1] == 0) {
            throw new IOException(entryName + " is binary XML, and only text is read");
        }
        try {
            return parse(bytes);
        } catch (SAXParseException e) {
            throw new IOException(entryName + ":" + e.getLineNumber() + ": " + e.getMessage(), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(entryName + ": " + e.getMessage(), e);
        }
    }

    public String name() {
        return mName;
    }

    /** Returns the empty string for an attribute that is absent. */
    public String attribute(String name) {
        return mAttributes.getOrDefault(name, "").strip();
    }

    public String text() {
        return mText.toString().strip();
    }

    public List<XmlElement> children(String name) {
        List<XmlElement> children = new ArrayList<>(mChildren);
        children.removeIf(child -> !child.mName.equals(name));
        return children;
    }

    private static XmlElement parse(byte[] bytes)
            throws IOException, SAXException, ParserConfigurationException {
        XmlElement document = new XmlElement("");
        Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
        DefaultHandler builder =
                new DefaultHandler() {
                    @Override
                    public void startElement(
                            String uri, String name, String qualified, Attributes attributes)
                            throws SAXException {
                        if (open.size() > MAX_DEPTH) {
                            throw new SAXException("nested deeper than " + MAX_DEPTH);
                        }
                        XmlElement element = new XmlElement(name);
                        for (int i = 0; i < attributes.getLength(); i++) {
                            element.mAttributes.put(
                                    attributes.getLocalName(i), attributes.getValue(i));
                        }
                        open.getFirst().mChildren.add(element);
                        open.push(element);
                    }

                    @Override
                    public void characters(char[] text, int start, int length) {
                        open.getFirst().mText.append(text, start, length);
                    }

                    @Override
                    public void endElement(String uri, String name, String qualified) {
                        open.pop();
                    }
                };
        XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        reader.setContentHandler(builder);
        reader.setErrorHandler(builder);
        reader.parse(new InputSource(new ByteArrayInputStream(bytes)));
        return document.mChildren.get(0);
    }
}
