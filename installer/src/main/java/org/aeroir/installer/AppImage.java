package org.aeroir.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The folder that holds the program, its Java and its two launchers, and that runs from any place. */
final class AppImage {
    /** The console launcher gets no menu entry. */
    private static final String CONSOLE =
            "win-console=true\nwin-menu=false\nwin-shortcut=false\nlinux-shortcut=false\n";

    private AppImage() {}

    static Path make(Build build) throws IOException, InterruptedException {
        Path input = gather(build);
        Tool jpackage = Tool.ofJdk("jpackage")
                .with("--type", "app-image", "--input", input, "--runtime-image", JavaRuntime.make(input))
                .with(build.identity().toArray())
                .with("--main-jar", build.jars().get(0).getFileName(), "--main-class", "org.aeroir.app.InstalledMain")
                .with("--icon", Icons.write(build.os()))
                .with(
                        "--add-launcher",
                        "aeroir=" + Files.writeString(Build.WORK.resolve("console.properties"), CONSOLE));
        for (String option : Files.readAllLines(Build.SOURCE.resolve("java-options"))) {
            if (!option.isBlank() && !option.startsWith("#")) {
                jpackage.with("--java-options", option.strip());
            }
        }
        if (build.os() == Build.Os.MAC) {
            // There the association is part of the image.
            jpackage.with(
                    "--file-associations",
                    Installer.association(build),
                    "--mac-package-identifier",
                    "org.aeroir.workbench");
        }
        jpackage.run("Remove " + Build.TARGET + " and try again.");
        return Build.OUT.resolve(Build.NAME + (build.os() == Build.Os.MAC ? ".app" : ""));
    }

    private static Path gather(Build build) throws IOException {
        Path input = Files.createDirectory(Build.WORK.resolve("app"));
        List<Path> files = new ArrayList<>(build.jars());
        files.add(Path.of("LICENSE"));
        if (build.os() == Build.Os.LINUX) {
            try (Stream<Path> desktop = Files.list(Build.SOURCE.resolve("linux"))) {
                desktop.forEach(files::add);
            }
            files.add(Build.SOURCE.resolve("icon.svg"));
        }
        for (Path file : files) {
            Files.copy(file, input.resolve(file.getFileName()));
        }
        Files.writeString(
                input.resolve("THIRD-PARTY-NOTICES.txt"),
                Notices.of(
                        Files.readString(Build.TARGET.resolve("licences.txt")),
                        build.jars(),
                        Build.SOURCE.resolve("licences")));
        return input;
    }
}
