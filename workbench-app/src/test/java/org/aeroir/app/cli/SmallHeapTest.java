package org.aeroir.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.aeroir.app.Main;
import org.aeroir.testing.Program;
import org.aeroir.testing.TestFiles;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hostile and oversized files, in a process of 256 MB. */
class SmallHeapTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "large table,of memory",
        "long row,cannot be read",
        "many rows,of memory",
        "zip bomb,of memory",
        "workbook bomb,memory",
        "many blocks,of memory"
    })
    @Timeout(60)
    void endsWithExitTwoAndAPlainMessage(String kind, String message) throws IOException {
        Path file = folder.resolve("input");
        switch (kind) {
            case "large table" -> repeat(file, "Wavenumber,A\n", "1000.000000001,0.123456789012345678\n", 3_000_000);
            case "long row" -> repeat(file, "Wavenumber,A\n1", ",1", 20_000_000);
            case "many rows" -> repeat(file, "Sample,Site\n", "a,b\n", 5_000_000);
            case "many blocks" -> repeat(file, "", "##TITLE=\n##END=\n", 1_000_000);
            default ->
                Files.write(
                        file,
                        TestFiles.zip(Map.of(
                                kind.equals("zip bomb") ? "a.csv" : "xl/sharedStrings.xml",
                                ("Wavenumber,A\n" + "1,1\n".repeat(25_000_000)).getBytes(UTF_8))));
        }
        Program.Ending ending = Program.run(
                Program.command("-Xmx256m", Main.class, "convert", file, "--out", folder.resolve("out.csv")));
        assertThat(ending.code()).as(ending.printed()).isEqualTo(2);
        assertThat(ending.printed())
                .containsPattern(kind.equals("workbook bomb") ? "200 times|memory" : message)
                .doesNotContain("Exception", "Memory ran out");
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }

    private static void repeat(Path file, String first, String line, int count) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(first);
            for (int done = 0; done < count; done += 1000) {
                out.write(line.repeat(1000));
            }
        }
    }
}
