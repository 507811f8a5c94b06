package org.aeroir.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.aeroir.contract.PublicApi;
import org.aeroir.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the source of all modules, to hold the line between the public API and the rest. */
class PublicApiTest {
    private static final Map<String, List<Path>> SOURCES = new TreeMap<>();

    @BeforeAll
    static void findSources() throws IOException {
        // Not the whole tree, as other modules' tests change their build folders meanwhile.
        Matcher modules = Pattern.compile("<module>(.+)</module>").matcher(Files.readString(Outside.source("pom.xml")));
        while (modules.find()) {
            Path root = Outside.source(modules.group(1) + "/src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .forEach(file -> SOURCES.computeIfAbsent(
                                        root.relativize(file.getParent())
                                                .toString()
                                                .replace(File.separatorChar, '.'),
                                        name -> new ArrayList<>())
                                .add(file));
            }
        }
        assertThat(SOURCES.keySet()).containsAll(PublicApi.PACKAGES);
    }

    @Test
    void everyPackageSaysWhetherItIsPublicOrInternal() {
        assertThat(SOURCES).allSatisfy((name, files) -> {
            boolean isPublic = PublicApi.PACKAGES.contains(name);
            assertThat(files.get(0).resolveSibling("package-info.java"))
                    .content(UTF_8)
                    .contains(isPublic ? "Public API" : "Internal")
                    .doesNotContain(isPublic ? "Internal" : "Public API");
        });
    }

    @Test
    void everyPublicTypeAndMethodHasJavadoc() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> bare = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            List<Path> api = PublicApi.PACKAGES.stream()
                    .flatMap(name -> SOURCES.get(name).stream())
                    .toList();
            JavacTask task =
                    (JavacTask) compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(api));
            DocTrees trees = DocTrees.instance(task);
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    findBare(type, "", false, tree -> trees.getDocComment(trees.getPath(unit, tree)) != null, bare);
                }
            }
        }
        assertThat(bare).as("Without Javadoc").isEmpty();
    }

    /** Constants, overriding methods and a record's checks of its components speak for themselves. */
    private static void findBare(
            Tree tree, String owner, boolean inInterface, Predicate<Tree> isDocumented, List<String> bare) {
        if (tree instanceof ClassTree type && isVisible(type.getModifiers(), inInterface)) {
            String name = owner + type.getSimpleName();
            if (!isDocumented.test(type)) {
                bare.add(name);
            }
            boolean isInterface = type.getKind() == Tree.Kind.INTERFACE || type.getKind() == Tree.Kind.ANNOTATION_TYPE;
            type.getMembers().stream()
                    .filter(member -> !isCanonicalConstructor(member, type))
                    .forEach(member -> findBare(member, name + ".", isInterface, isDocumented, bare));
        } else if (tree instanceof MethodTree method
                && isVisible(method.getModifiers(), inInterface)
                && !method.getModifiers().toString().contains("@Override")
                && !isDocumented.test(method)) {
            bare.add(owner + method.getName() + "/" + method.getParameters().size());
        }
    }

    private static boolean isCanonicalConstructor(Tree member, ClassTree type) {
        long components = type.getMembers().stream()
                .filter(field -> field instanceof VariableTree variable
                        && !variable.getModifiers().getFlags().contains(Modifier.STATIC))
                .count();
        return type.getKind() == Tree.Kind.RECORD
                && member instanceof MethodTree method
                && method.getReturnType() == null
                && method.getParameters().size() == components;
    }

    private static boolean isVisible(ModifiersTree modifiers, boolean inInterface) {
        Set<Modifier> flags = modifiers.getFlags();
        return flags.contains(Modifier.PUBLIC)
                || flags.contains(Modifier.PROTECTED)
                || (inInterface && !flags.contains(Modifier.PRIVATE));
    }
}
