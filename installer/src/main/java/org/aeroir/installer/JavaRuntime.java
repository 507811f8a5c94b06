package org.aeroir.installer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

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
     * Stores the JDK's classes that a small run loads, so that Java starts sooner. The program's own are left out, as an
     * archive of those is refused once the jars have been moved.
     */
    private static void archiveClasses(Path java, Path jars) throws IOException, InterruptedException {
        Path trial = Build.WORK.resolve("trial");
        Path classes = Build.WORK.resolve("classes.txt");
        String path = jars + File.separator + "*";
        String main = "org.aeroir.app.Main";
        String remedy = "On Linux it needs FreeType and a font.";
        new Tool(java).with("-cp", path, main, "sample", trial, "--count", 20).run(remedy);
        new Tool(java)
                .with("-XX:DumpLoadedClassList=" + classes, "-cp", path, main, "run", trial.resolve("baseline.json"))
                .run(remedy);
        new Tool(java)
                .with("-Xshare:dump", "-XX:SharedClassListFile=" + classes)
                .run("Try another JDK.");
    }
}
