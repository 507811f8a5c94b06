package org.aeroir.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    @ParameterizedTest
    @CsvSource({
        "a.0,in/a.0: Cut short.,in/a.0: Cut short.",
        "a.0,a.0: Cut short.,a.0: Cut short.",
        "1,It has a gap in segment 1: none.,1: It has a gap in segment 1: none.",
        "A,It failed.,A: It failed."
    })
    void aLineNamesItsSubjectOnce(String subject, String text, String line) {
        assertThat(new Messages.Message(Messages.Severity.FAILED, subject, text).line())
                .isEqualTo(line);
    }
}
