package android.app;

import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The text of a preferences file: a {@code <map>} with an element for each value, named after its
 * type.
 *
 * <p>6.0.1 writes control characters as they are, and loses some. Here they become numeric
 * references, which 6.0.1 reads too. XML forbids both forms, and the JDK's parser refuses them. So
 * they are hidden from that parser, and every reference is resolved here.
 */
@Mirrors("frameworks/base/core/java/com/android/internal/util/XmlUtils.java")
final class PreferencesXml {
    private static final String INDENT = "    ";
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
    private static final Pattern REFERENCE = Pattern.compile("&(#x|#|)(\\w+);");
    private static final Pattern ILLEGAL =
            Pattern.compile("[\\x00-\\x1f\\ufffe\\uffff&&[^\\t\\n\\r]]");

    private PreferencesXml() {}

    static String format(Map<@Nullable String, Object> values) {
        StringBuilder children = new StringBuilder();
        values.forEach((key, value) -> children.append(element(INDENT, key, value)));
        return "<?xml version='1.0' encoding='utf-8' standalone='yes' ?>\n"
                + parent("", "map", "", children);
    }

    private static String element(String indent, @Nullable String key, @Nullable Object value) {
        String name = key == null ? "" : " name=\"" + escape(key) + "\"";
        if (value == null) return indent + "<null />\n";
        if (value instanceof String text) {
            return indent + "<string" + name + ">" + escape(text) + "</string>\n";
        }
        if (value instanceof Set<?> set) {
            StringBuilder children = new StringBuilder();
            for (Object item : set) children.append(element(indent + INDENT, null, item));
            return parent(indent, "set", name, children);
        }
        String type = value instanceof Integer ? "int" : value.getClass().getSimpleName();
        return indent
                + "<"
                + type.toLowerCase(Locale.ROOT)
                + name
                + " value=\""
                + value
                + "\" />\n";
    }

    private static String parent(String indent, String tag, String name, CharSequence children) {
        String rest = children.isEmpty() ? " />\n" : ">\n" + children + indent + "</" + tag + ">\n";
        return indent + "<" + tag + name + rest;
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (int c : text.codePoints().toArray()) {
            boolean plain = c >= ' ' && Character.getType(c) != Character.SURROGATE;
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.append(plain ? Character.toString(c) : "&#" + c + ";");
            }
        }
        return out.toString();
    }

    static Map<@Nullable String, Object> parse(String document) throws IOException {
        String hidden =
                ILLEGAL.matcher(document)
                        .replaceAll(raw -> "&#" + (int) raw.group().charAt(0) + ";")
                        .replace("&", "&amp;")
                        .replaceFirst("^\ufeff", "");
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader in = factory.createXMLStreamReader(new StringReader(hidden));
            in.nextTag();
            in.require(START_ELEMENT, null, "map");
            Map<@Nullable String, Object> values = new HashMap<>();
            while (in.nextTag() == START_ELEMENT) {
                String key = in.getAttributeValue(null, "name");
                Object value = in.getLocalName().equals("set") ? readSet(in) : readValue(in);
                if (value != null) values.put(key == null ? null : unescape(key), value);
            }
            return values;
        } catch (XMLStreamException | IllegalArgumentException e) {
            throw new IOException(String.valueOf(e.getMessage()).replace('\n', ' '), e);
        }
    }

    private static Set<@Nullable Object> readSet(XMLStreamReader in) throws XMLStreamException {
        Set<@Nullable Object> items = new HashSet<>();
        while (in.nextTag() == START_ELEMENT) items.add(readValue(in));
        return items;
    }

    private static @Nullable Object readValue(XMLStreamReader in) throws XMLStreamException {
        String type = in.getLocalName();
        String value = String.valueOf(in.getAttributeValue(null, "value"));
        String text = in.getElementText();
        return switch (type) {
            case "string" -> unescape(text);
            case "int" -> Integer.valueOf(value);
            case "long" -> Long.valueOf(value);
            case "float" -> Float.valueOf(value);
            case "boolean" -> Boolean.valueOf(value);
            case "null" -> null;
            default -> throw new XMLStreamException("unknown type " + type, in.getLocation());
        };
    }

    private static String unescape(String text) {
        return REFERENCE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(resolve(found)));
    }

    private static String resolve(MatchResult reference) {
        String kind = reference.group(1);
        if (kind.isEmpty()) return ENTITIES.getOrDefault(reference.group(2), reference.group());
        return Character.toString(Integer.parseInt(reference.group(2), kind.equals("#") ? 10 : 16));
    }
}
