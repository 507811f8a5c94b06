package org.aeroir.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts that a build on Linux does not show. installer/smoke-test tries the image itself. */
class InstallerTest {
    @Test
    void theIconIsOfTheSizeThatItsContainersState() throws IOException {
        BufferedImage icon = ImageIO.read(Path.of("..").resolve(Icons.PNG).toFile());

        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(256);
        assertThat(HexFormat.of().formatHex(Icons.ico(new byte[] {7})))
                .isEqualTo("000001000100" + "0000000001002000" + "01000000" + "16000000" + "07");
        assertThat(HexFormat.of().formatHex(Icons.icns(new byte[] {7})))
                .isEqualTo("69636e73" + "00000011" + "69633038" + "00000009" + "07");
    }

    @ParameterizedTest
    @CsvSource({"LINUX,0.1.0,0.1.0", "WINDOWS,1.2.0-SNAPSHOT,1.2.0", "MAC,0.1.0,1.1.0"})
    void eachSystemGetsAVersionThatItAccepts(Build.Os os, String version, String expected) {
        assertThat(new Build(os, version, List.of()).packageVersion()).isEqualTo(expected);
    }

    @Test
    void theNoticesGiveEachTextOnceWithAllItsJars(@TempDir Path folder) throws IOException {
        List<Path> jars = List.of(folder.resolve("a.jar"), folder.resolve("b.jar"));
        for (Path jar : jars) {
            try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", true))) {
                Files.writeString(zip.getPath("LICENSE.txt"), "Shared terms");
                Files.writeString(zip.getPath("NOTICE"), "By the authors of " + jar.getFileName());
                Files.writeString(zip.getPath("License.class"), "Bytecode");
            }
        }

        assertThat(Notices.of("(MIT) a", jars, Path.of("licences")))
                .contains(
                        "(MIT) a",
                        "a.jar: LICENSE.txt\nb.jar: LICENSE.txt",
                        "authors of a.jar",
                        "authors of b.jar",
                        "GNU LESSER")
                .containsOnlyOnce("Shared terms")
                .doesNotContain("Bytecode");
    }
}
