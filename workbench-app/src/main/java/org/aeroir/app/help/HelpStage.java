package org.aeroir.app.help;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.aeroir.app.ui.Placement;

/** A window beside the main one, which Escape closes. */
final class HelpStage {
    private static final double WIDTH = 900;
    private static final double HEIGHT = 660;
    private static final double LEAST_WIDTH = 560;
    private static final double LEAST_HEIGHT = 360;

    private HelpStage() {}

    /** The content of the one that is open already, brought to the front, or else of a new one. */
    static <P extends Parent> P show(String title, Class<P> type, Supplier<P> content) {
        List<Stage> stages = Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .map(Stage.class::cast)
                .toList();
        Stage stage = stages.stream()
                .filter(open -> open.getScene() != null
                        && type.isInstance(open.getScene().getRoot()))
                .findFirst()
                .orElseGet(() -> open(title, stages.get(0), content.get()));
        stage.toFront();
        stage.requestFocus();
        return type.cast(stage.getScene().getRoot());
    }

    private static Stage open(String title, Stage main, Parent content) {
        Scene scene = new Scene(content);
        scene.getStylesheets().addAll(main.getScene().getStylesheets());
        scene.getStylesheets()
                .add(requireNonNull(HelpStage.class.getResource("help.css")).toExternalForm());
        Stage stage = new Stage();
        stage.initOwner(main);
        stage.setTitle(title + " – AeroIR Workbench");
        stage.getIcons().addAll(main.getIcons());
        stage.setScene(scene);
        scene.getAccelerators().put(new KeyCodeCombination(KeyCode.ESCAPE), stage::close);
        Placement.openAt(stage, WIDTH, HEIGHT, LEAST_WIDTH, LEAST_HEIGHT);
        stage.setX(main.getX() + Math.max(0, main.getWidth() - stage.getWidth()) / 2);
        stage.setY(main.getY() + Math.max(0, main.getHeight() - stage.getHeight()) / 2);
        stage.show();
        return stage;
    }
}
