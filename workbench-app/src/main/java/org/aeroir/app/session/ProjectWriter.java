package org.aeroir.app.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.aeroir.InputException;
import org.aeroir.project.Project;

/** Makes the window's small changes to a project in order, so that the FX thread never waits for the disk. */
final class ProjectWriter {
    private final Project project;
    private final Messages messages;
    private final ExecutorService queue = Threads.serial("Project writer");
    private final Map<String, JsonNode> unwritten = new ConcurrentHashMap<>();
    private final AtomicBoolean settingsFailed = new AtomicBoolean();

    ProjectWriter(Project project, Messages messages) {
        this.project = project;
        this.messages = messages;
    }

    /** Runs the work in turn, then {@code done} on the FX thread; or else reports its failure and runs {@code failed}. */
    <T> void submit(Supplier<T> work, Consumer<T> done, Runnable failed) {
        queue.execute(() -> {
            try {
                T result = work.get();
                Platform.runLater(() -> done.accept(result));
            } catch (RuntimeException | OutOfMemoryError failure) {
                Platform.runLater(() -> {
                    messages.error(project.name(), failure);
                    failed.run();
                });
            }
        });
    }

    /** Of many values in quick succession only the last is written. */
    void putSetting(String key, JsonNode value) {
        unwritten.put(key, value);
        queue.execute(() -> {
            JsonNode latest = unwritten.remove(key);
            try {
                if (latest != null) {
                    project.putSetting(key, latest);
                }
            } catch (InputException failure) {
                // Said once, so that a read-only project can still be browsed.
                if (!settingsFailed.getAndSet(true)) {
                    Platform.runLater(() -> messages.report(
                            project.name(),
                            List.of("The window's state is not being kept. " + failure.getMessage()),
                            List.of()));
                }
            }
        });
    }

    /** Waits, on any thread, until all that was submitted has been written. */
    void flush() {
        CompletableFuture.runAsync(() -> {}, queue).join();
    }
}
