package org.aeroir.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreferencesTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"{\"theme\": \"da", "[1]", "ÿþ"})
    void aDamagedFileIsKeptAsideEachTime(String damaged) throws IOException {
        byte[] bytes = damaged.getBytes(StandardCharsets.ISO_8859_1);
        for (String kept : List.of("window-damaged.json", "window-damaged (2).json")) {
            Files.write(home.resolve("window.json"), bytes);

            Preferences preferences = new Preferences(home);
            preferences.put("theme", TextNode.valueOf("dark"));

            assertThat(preferences.warnings()).singleElement().asString().contains("window.json is damaged", kept);
            assertThat(home.resolve(kept)).hasBinaryContent(bytes);
        }
        Preferences next = new Preferences(home);
        assertThat(next.warnings()).isEmpty();
        assertThat(next.get("theme").asText()).isEqualTo("dark");
    }
}
