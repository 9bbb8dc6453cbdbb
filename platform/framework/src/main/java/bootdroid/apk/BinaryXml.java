package bootdroid.apk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads XML as aapt compiles it: a pool of strings, and a chunk for each start and end tag. */
final class BinaryXml {
    private static final int START_ELEMENT = 0x0102;
    private static final int END_ELEMENT = 0x0103;
    private static final int RESOURCE_MAP = 0x0180;
    private static final int MIN_ATTRIBUTE_SIZE = 20;

    /**
     * Android knows its attributes by id, so a shrinker may drop their names. These are the ones
     * read here.
     */
    private static final Map<Integer, String> NAMES =
            names(
                    """
            001 label 002 icon 003 name 006 permission 007 readPermission 008 writePermission 009 protectionLevel
            00b sharedUserId 00d persistent 00e enabled 00f debuggable 010 exported 011 process 012 taskAffinity
            018 authorities 01c priority 01d launchMode 01f configChanges 021 targetPackage
            36a stopWithTask 026 mimeType 027 scheme 028 host 029 port 02a path
            02b pathPrefix 02c pathPattern 202 targetActivity 20c minSdkVersion 21b versionCode 21c versionName
            22d noHistory 270 targetSdkVersion 272 testOnly 28e required 3e3 ssp 3e4 sspPrefix 3e5 sspPattern""");

    private BinaryXml() {}

    static boolean recognizes(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 3 && bytes[1] == 0;
    }

    static void read(byte[] bytes, XmlElement.Builder tree) throws IOException {
        try {
            Chunk document = Chunk.at(ByteBuffer.wrap(bytes), 0);
            StringPool strings = new StringPool(document);
            List<Integer> ids = new ArrayList<>();
            for (Chunk chunk : document.children()) {
                if (chunk.type() == RESOURCE_MAP) {
                    for (int at = chunk.headerSize(); at < chunk.bytes().limit(); at += 4) {
                        ids.add(chunk.i32(at));
                    }
                }
                if (chunk.type() == START_ELEMENT) readElement(chunk, strings, ids, tree);
                if (chunk.type() == END_ELEMENT) tree.end();
            }
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("the binary XML is damaged or cut short", e);
        }
    }

    private static void readElement(
            Chunk chunk, StringPool strings, List<Integer> ids, XmlElement.Builder tree)
            throws IOException {
        int body = chunk.headerSize();
        tree.start(strings.get(chunk.i32(body + 4)), chunk.i32(8));
        int size = Math.max(chunk.u16(body + 10), MIN_ATTRIBUTE_SIZE);
        for (int i = 0; i < chunk.u16(body + 12); i++) {
            int at = body + chunk.u16(body + 8) + i * size;
            int name = chunk.i32(at + 4);
            String known = name >= 0 && name < ids.size() ? NAMES.get(ids.get(name)) : null;
            tree.attribute(
                    known != null ? XmlElement.ANDROID : strings.get(chunk.i32(at)),
                    known != null ? known : strings.get(name),
                    strings.value(chunk, at + 12));
        }
    }

    private static Map<Integer, String> names(String table) {
        Map<Integer, String> names = new HashMap<>();
        String[] words = table.split("\\s");
        for (int i = 0; i < words.length; i += 2) {
            names.put(0x01010000 + Integer.parseInt(words[i], 16), words[i + 1]);
        }
        return names;
    }
}
