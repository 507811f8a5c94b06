package org.aeroir.installer;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Wraps the window's icon, a PNG of 256 by 256 pixels, in each system's container. */
final class Icons {
    static final Path PNG = Path.of("workbench-app/src/main/resources/org/aeroir/app/shell/icon.png");

    private static final int ICO_HEADER = 22;
    private static final int ICNS_HEADER = 8;

    private Icons() {}

    static Path write(Build.Os os) throws IOException {
        return switch (os) {
            case LINUX -> PNG;
            case WINDOWS -> Files.write(Build.WORK.resolve("icon.ico"), ico(Files.readAllBytes(PNG)));
            case MAC -> Files.write(Build.WORK.resolve("icon.icns"), icns(Files.readAllBytes(PNG)));
        };
    }

    static byte[] ico(byte[] png) {
        byte[] file = new byte[ICO_HEADER + png.length];
        ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0, 0, 1, 0, 1, 0}) // An icon file of one picture.
                .put(new byte[] {0, 0, 0, 0, 1, 0, 32, 0}) // 256 by 256, no palette, one plane, 32 bits.
                .putInt(png.length)
                .putInt(ICO_HEADER)
                .put(png);
        return file;
    }

    static byte[] icns(byte[] png) {
        byte[] file = new byte[2 * ICNS_HEADER + png.length];
        ByteBuffer.wrap(file)
                .put("icns".getBytes(StandardCharsets.US_ASCII))
                .putInt(file.length)
                .put("ic08".getBytes(StandardCharsets.US_ASCII)) // A PNG of 256 by 256.
                .putInt(ICNS_HEADER + png.length)
                .put(png);
        return file;
    }
}
