package org.aeroir.installer;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The trimmed Java that the program is installed with. */
final class JavaRuntime {
    /** jdk.charsets lets a table be imported in any encoding. */
    private static final String MODULES =
            "java.base,java.desktop,java.logging,java.management,java.naming,java.prefs,java.sql,java.xml,jdk.charsets,jdk.unsupported";

    private JavaRuntime() {}

    static Path make(Path jars) throws IOException, InterruptedException {
        Path runtime = Build.WORK.resolve("runtime");
        Tool.ofJdk("jlink")
                .with(
                        "--add-modules",
                        MODULES,
                        "--strip-debug",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        runtime)
                .run("On Linux it needs binutils.");
        archiveClasses(runtime.resolve("bin").resolve("java"), jars);
        return runtime;
    }

    /**
     * Stores the JDK's classes that a rehearsal loads, so that Java starts sooner. An archive of the program's own is refused
     * once the jars have been moved, so the list goes with them, and the deb makes that archive where it is installed.
     */
    private static void archiveClasses(Path java, Path jars) throws IOException, InterruptedException {
        Path classes = jars.resolve("classes.txt");
        String path = Stream.of(jars, Path.of("workbench-app", "target", "headless"))
                .map(folder -> folder + File.separator + "*")
                .collect(joining(File.pathSeparator));
        new Tool(java)
                .with(
                        "-XX:DumpLoadedClassList=" + classes,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        path,
                        "org.aeroir.app.Rehearsal")
                .with(Build.WORK.resolve("trial"), Build.WORK.resolve("native"))
                .run("On Linux it needs FreeType, Pango and a font.");
        new Tool(java)
                .with("-Xshare:dump", "-Xlog:disable", "-XX:SharedClassListFile=" + classes)
                .run("Try another JDK.");
    }
}
