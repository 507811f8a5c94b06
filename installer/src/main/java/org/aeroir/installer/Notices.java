package org.aeroir.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The third-party notices: each library's licence as its POM names it, and every such text that the jars hold. */
final class Notices {
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(?!org/aeroir/).*(licen[sc]e|notice|copying)[^/]*(?<!\\.class)");
    private static final String PREFACE = """
            AeroIR Workbench is distributed with the libraries below. Each is an unchanged jar in this folder, which you may
            replace. Its source is at the address given. The Java runtime is OpenJDK, under the GPL 2 with the Classpath
            Exception; its notices are in the runtime's folder "legal".
            """;

    private Notices() {}

    /** {@code texts} holds the licences that the libraries name but do not bring. A text that several hold is given once. */
    static String of(String list, List<Path> jars, Path texts) throws IOException {
        Map<String, List<String>> holders = new LinkedHashMap<>();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : zip.stream()
                        .filter(each -> LEGAL.matcher(each.getName()).matches())
                        .toList()) {
                    holders.computeIfAbsent(
                                    new String(zip.getInputStream(entry).readAllBytes(), UTF_8).strip(),
                                    text -> new ArrayList<>())
                            .add(jar.getFileName() + ": " + entry.getName());
                }
            }
        }
        try (Stream<Path> files = Files.list(texts)) {
            for (Path file : files.sorted().toList()) {
                holders.computeIfAbsent(Files.readString(file).strip(), text -> new ArrayList<>())
                        .add(String.valueOf(file.getFileName()));
            }
        }
        StringBuilder notices = new StringBuilder(PREFACE).append(list);
        String rule = "\n" + "=".repeat(80) + "\n";
        holders.forEach((text, names) -> notices.append(rule + String.join("\n", names) + rule + text + "\n"));
        return notices.toString();
    }
}
