package bootdroid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.testing.AndroidAll;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;

import org.objectweb.asm.Opcodes;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** What an app can use of 6.0.1: all that is public or protected, unless its comment hides it. */
final class Api23 implements Closeable {
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
    private static final Pattern HIDING_TAG = Pattern.compile("@(hide|removed)\\b");

    private final ClassFiles mClasses;
    private final ZipFile mSources;
    private final Set<String> mParsed = new HashSet<>();

    /**
     * Classes, and members as {@link #key} names them. Overloads are told apart by their order,
     * which the compiler keeps.
     */
    private final Set<String> mHidden = new HashSet<>();

    Api23(ClassFiles classes) throws IOException {
        mClasses = classes;
        mSources = new ZipFile(AndroidAll.jar().toString().replaceFirst("\\.jar$", "-sources.jar"));
    }

    boolean has(String type) throws IOException {
        parse(type.replaceFirst("\\$.*", ""));
        ClassFiles.Type found = mClasses.find(type);
        return found != null && (found.node().access & VISIBLE) != 0 && !mHidden.contains(type);
    }

    List<ClassFiles.Member> members(String type) throws IOException {
        List<ClassFiles.Member> members = new ArrayList<>();
        if (!has(type)) return members;
        Map<String, Integer> seen = new HashMap<>();
        for (ClassFiles.Member member : mClasses.find(type).members()) {
            String key = key(type, member.signature().replaceFirst("(?<=[(:]).*", ""), seen);
            if ((member.access() & VISIBLE) != 0 && !mHidden.contains(key)) members.add(member);
        }
        return members;
    }

    @Override
    public void close() throws IOException {
        mSources.close();
    }

    private static String key(String type, String name, Map<String, Integer> seen) {
        return type + " " + name + seen.merge(name, 1, Integer::sum);
    }

    private void parse(String topLevel) throws IOException {
        ZipEntry entry = mSources.getEntry(topLevel + ".java");
        if (entry == null || !mParsed.add(topLevel)) return;
        String text = new String(mSources.getInputStream(entry).readAllBytes(), UTF_8);
        JavaFileObject file =
                new SimpleJavaFileObject(URI.create(entry.getName()), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return text;
                    }
                };
        JavacTask task =
                (JavacTask)
                        ToolProvider.getSystemJavaCompiler()
                                .getTask(
                                        null,
                                        null,
                                        null,
                                        List.of("-proc:none"),
                                        null,
                                        List.of(file));
        for (CompilationUnitTree unit : task.parse()) {
            for (Tree tree : unit.getTypeDecls()) {
                if (tree instanceof ClassTree type
                        && topLevel.endsWith("/" + type.getSimpleName())) {
                    scan(Trees.instance(task), new TreePath(new TreePath(unit), type), topLevel);
                }
            }
        }
    }

    private void scan(Trees trees, TreePath path, String type) {
        if (isHidden(trees, path)) mHidden.add(type);
        Map<String, Integer> seen = new HashMap<>();
        for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
            TreePath inner = new TreePath(path, member);
            if (member instanceof ClassTree nested) {
                scan(trees, inner, type + "$" + nested.getSimpleName());
            } else if (member instanceof MethodTree method) {
                String key = key(type, method.getName() + "(", seen);
                if (isHidden(trees, inner)) mHidden.add(key);
            } else if (member instanceof VariableTree field && isHidden(trees, inner)) {
                mHidden.add(key(type, field.getName() + ":", seen));
            }
        }
    }

    private static boolean isHidden(Trees trees, TreePath path) {
        String comment = trees.getDocComment(path);
        return comment != null && HIDING_TAG.matcher(comment).find();
    }
}
