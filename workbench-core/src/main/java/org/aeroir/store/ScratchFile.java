package org.aeroir.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.aeroir.InputException;

/** Numbers in a temporary file, which the system removes however the program ends. Safe across threads. */
final class ScratchFile implements AutoCloseable {
    /** Java keeps a native buffer of the largest transfer for each thread. */
    private static final int MOST_AT_ONCE = 1 << 16;

    private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    private final FileChannel channel;
    private final AtomicLong length = new AtomicLong();

    ScratchFile() {
        try {
            channel = FileChannel.open(
                    Files.createTempFile(folder, "aeroir-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** Returns the place of the first of them, counted in numbers. */
    long append(double[] values) {
        long place = length.getAndAdd(values.length);
        ByteBuffer bytes = buffer(values.length);
        try {
            for (int done = 0; done < values.length; done += MOST_AT_ONCE) {
                int count = Math.min(MOST_AT_ONCE, values.length - done);
                bytes.clear().limit(count * Double.BYTES).asDoubleBuffer().put(values, done, count);
                while (bytes.hasRemaining()) {
                    channel.write(bytes, (place + done) * Double.BYTES + bytes.position());
                }
            }
        } catch (IOException e) {
            throw explain(e);
        }
        return place;
    }

    double[] read(long place, int size) {
        double[] values = new double[size];
        ByteBuffer bytes = buffer(size);
        try {
            for (int done = 0; done < size; done += MOST_AT_ONCE) {
                int count = Math.min(MOST_AT_ONCE, size - done);
                bytes.clear().limit(count * Double.BYTES);
                while (bytes.hasRemaining()) {
                    if (channel.read(bytes, (place + done) * Double.BYTES + bytes.position()) < 0) {
                        throw new EOFException("a temporary file was cut short");
                    }
                }
                bytes.flip().asDoubleBuffer().get(values, done, count);
            }
        } catch (IOException e) {
            throw explain(e);
        }
        return values;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw explain(e);
        }
    }

    private static ByteBuffer buffer(int count) {
        return ByteBuffer.allocate(Math.min(count, MOST_AT_ONCE) * Double.BYTES).order(ByteOrder.nativeOrder());
    }

    private StorageException explain(IOException e) {
        return new StorageException(
                InputException.of("keep temporary data in", folder, e).getMessage()
                        + " For another folder, set AEROIR_JAVA_OPTIONS to -Djava.io.tmpdir=FOLDER.",
                e);
    }
}
