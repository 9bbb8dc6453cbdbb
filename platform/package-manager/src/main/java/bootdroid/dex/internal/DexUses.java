package bootdroid.dex.internal;

import bootdroid.dex.internal.MissingApis.Declared;
import bootdroid.dex.internal.MissingApis.Member;

import org.objectweb.asm.Type;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads what a dex file declares and uses. Its tables list each member that any code names. */
final class DexUses {
    private static final int MEMBER_ID_SIZE = 8;
    private static final int PROTO_ID_SIZE = 12;
    private static final int SUPERCLASS = 8;
    private static final int INTERFACES = 12;
    private static final int NO_INDEX = -1;

    private final DexFile mFile;
    private final ByteBuffer mDex;
    private final MissingApis mApis;

    private DexUses(DexFile file, MissingApis apis) {
        mFile = file;
        mDex = file.bytes;
        mApis = apis;
    }

    static void read(byte[] dex, String name, MissingApis apis) throws IOException {
        DexFile.read(dex, name, file -> new DexUses(file, apis).readAll());
    }

    private MissingApis readAll() throws IOException {
        List<Member> fields = readMembers(DexFile.FIELD_IDS);
        List<Member> methods = readMembers(DexFile.METHOD_IDS);
        for (int i = 0; i < mFile.count(DexFile.CLASS_DEFS); i++) {
            int at = mFile.itemOf(DexFile.CLASS_DEFS, i, DexFile.CLASS_DEF_SIZE);
            List<String> parents = typeList(mDex.getInt(at + INTERFACES));
            int superclass = mDex.getInt(at + SUPERCLASS);
            if (superclass != NO_INDEX) parents.add(0, mFile.type(superclass));
            Declared type = new Declared(new ArrayList<>(), new HashSet<>());
            for (String parent : parents) {
                mApis.use(Type.getType(parent));
                type.parents().add(Type.getType(parent).getInternalName());
            }
            mApis.declared.put(Type.getType(mFile.type(mDex.getInt(at))).getInternalName(), type);
            int data = mDex.getInt(at + DexFile.CLASS_DATA);
            if (data != 0) readDeclared(data, fields, methods, type.members());
        }
        return mApis;
    }

    private List<Member> readMembers(int table) throws IOException {
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < mFile.count(table); i++) {
            int at = mFile.itemOf(table, i, MEMBER_ID_SIZE);
            int kind = mDex.getChar(at + 2);
            Member member =
                    new Member(
                            mFile.string(mDex.getInt(at + 4)),
                            table == DexFile.FIELD_IDS ? mFile.type(kind) : prototype(kind));
            members.add(member);
            mApis.use(Type.getType(mFile.type(mDex.getChar(at)))).add(member);
        }
        return members;
    }

    /** Four lists: static and instance fields, and direct and virtual methods. */
    private void readDeclared(int data, List<Member> fields, List<Member> methods, Set<Member> into)
            throws IOException {
        mDex.position(data);
        int[] sizes = {mFile.number(), mFile.number(), mFile.number(), mFile.number()};
        for (int list = 0; list < sizes.length; list++) {
            boolean ofMethods = list >= 2;
            for (int i = 0, index = 0; i < sizes[list]; i++) {
                index += mFile.number();
                mFile.number(); // Its flags.
                if (ofMethods) mFile.number(); // Its code.
                into.add((ofMethods ? methods : fields).get(index));
            }
        }
    }

    private String prototype(int index) throws IOException {
        int at = mFile.itemOf(DexFile.PROTO_IDS, index, PROTO_ID_SIZE);
        String parameters = String.join("", typeList(mDex.getInt(at + 8)));
        return "(" + parameters + ")" + mFile.type(mDex.getInt(at + 4));
    }

    private List<String> typeList(int at) throws IOException {
        List<String> types = new ArrayList<>();
        for (int i = 0; at != 0 && i < mDex.getInt(at); i++) {
            types.add(mFile.type(mDex.getChar(at + 4 + 2 * i)));
        }
        return types;
    }
}
