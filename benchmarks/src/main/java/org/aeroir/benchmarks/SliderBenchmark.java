package org.aeroir.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCombination;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import org.aeroir.app.chart.PanelChart;
import org.aeroir.app.shell.Preferences;
import org.aeroir.app.shell.SystemChoosers;
import org.aeroir.app.shell.Workbench;
import org.aeroir.run.Plugins;

/** The delay from a move of a slider to the finished frame, in the real window on the simulated campaign. */
public final class SliderBenchmark {
    private static final int WARM_UP_MOVES = 30;
    private static final int MOVES = 120;

    private final Stage stage = new Stage();
    private final Timings selected = new Timings();
    private final Timings wholeSet = new Timings();
    private final Timings components = new Timings();

    private SliderBenchmark(Path home) {
        Workbench workbench = new Workbench(stage, Plugins.load(), new Preferences(home), new SystemChoosers(stage));
        workbench.show();
        workbench.openDemo();
    }

    public static void main(String[] arguments) throws InterruptedException {
        Platform.startup(() -> {});
        try {
            onFx(() -> new SliderBenchmark(Path.of(arguments[0]))).measure();
        } finally {
            Platform.exit();
        }
    }

    private void measure() throws InterruptedException {
        showView("Shortcut+2", "#corrected-chart");
        Random random = new Random(1);
        for (int move = 0; move < WARM_UP_MOVES + MOVES; move++) {
            // No value comes round again while its splines are cached, and none is below the stiffness limit.
            move("#edf-" + (1 + move % 2), 5 + (move / 2 * 13 % 70) / 10.0, move >= WARM_UP_MOVES);
            Thread.sleep(20 + random.nextInt(17));
        }
        showView("Shortcut+4", "#save-model");
        Platform.runLater(() -> ((Button) stage.getScene()
                        .lookup("#save-model")
                        .getParent()
                        .getParent()
                        .lookup(".lacking .button"))
                .fire());
        showView("Shortcut+4", "#components");
        for (int move = 0; move < WARM_UP_MOVES + MOVES; move++) {
            moveComponents(1 + move * 7 % 30, move >= WARM_UP_MOVES);
            Thread.sleep(20 + random.nextInt(17));
        }
        System.out.println("| Slider to finished frame | Median | 95th percentile |\n|---|---|---|");
        row("EDF: the selected spectrum", selected);
        row("EDF: all 848 spectra", wholeSet);
        row("Components: all six panels, for 848 samples", components);
    }

    private void showView(String keys, String awaited) throws InterruptedException {
        while (onFx(() -> stage.getScene().lookup(awaited) == null)) {
            Thread.sleep(200);
            Platform.runLater(() -> Optional.ofNullable(
                            stage.getScene().getAccelerators().get(KeyCombination.keyCombination(keys)))
                    .ifPresent(Runnable::run));
        }
        Thread.sleep(3000);
    }

    private void moveComponents(int count, boolean counted) {
        long start = System.nanoTime();
        long end = onFx(() -> {
                    CompletableFuture<Long> frame =
                            frameAfterChangeOf(((PanelChart) stage.getScene().lookup("#wavenumber-chart"))::panel);
                    ((Slider) stage.getScene().lookup("#components")).setValue(count);
                    return frame;
                })
                .join();
        if (counted) {
            components.add((end - start) / 1e9);
        }
    }

    private void move(String slider, double edf, boolean counted) {
        long start = System.nanoTime();
        List<CompletableFuture<Long>> frames = onFx(() -> {
            PanelChart upper = (PanelChart) stage.getScene().lookup("#baseline-chart");
            PanelChart lower = (PanelChart) stage.getScene().lookup("#corrected-chart");
            List<CompletableFuture<Long>> awaited =
                    List.of(frameAfterChangeOf(upper::panel), frameAfterChangeOf(lower.drawnOverlays()::getValue));
            ((Slider) stage.getScene().lookup(slider)).setValue(edf);
            return awaited;
        });
        double first = (frames.get(0).join() - start) / 1e9;
        double second = (frames.get(1).join() - start) / 1e9;
        if (counted) {
            selected.add(first);
            wholeSet.add(second);
        }
    }

    /** When the first frame that shows a new value has been rendered. */
    private CompletableFuture<Long> frameAfterChangeOf(Supplier<Object> shown) {
        Object before = shown.get();
        CompletableFuture<Long> rendered = new CompletableFuture<Long>().orTimeout(20, TimeUnit.SECONDS);
        stage.getScene().addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                if (!shown.get().equals(before)) {
                    Platform.runLater(() -> {
                        stage.getScene().removePostLayoutPulseListener(this);
                        // A snapshot queues behind the frame on the render thread, and so returns once that is done.
                        new Rectangle(1, 1).snapshot(null, null);
                        rendered.complete(System.nanoTime());
                    });
                }
            }
        });
        return rendered;
    }

    private static void row(String what, Timings timings) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f ms | %.0f ms |%n",
                what,
                1000 * timings.percentile(50),
                1000 * timings.percentile(95));
    }

    private static <T> T onFx(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
