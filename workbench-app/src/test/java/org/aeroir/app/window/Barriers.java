package org.aeroir.app.window;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;

/** What would keep someone with a screen reader or no mouse from using the windows as they are now. */
final class Barriers {

    private static final List<Class<?>> NAMED = List.of(
            ButtonBase.class,
            ComboBoxBase.class,
            Slider.class,
            TextInputControl.class,
            TableView.class,
            ListView.class,
            TreeView.class);

    private final Set<String> lacking = new TreeSet<>();

    private Barriers() {}

    static Set<String> find() {
        Barriers barriers = new Barriers();
        List.copyOf(Window.getWindows()).stream()
                .filter(Stage.class::isInstance)
                .forEach(window -> barriers.inspect(window.getScene().getRoot(), false));
        return barriers.lacking;
    }
    /** A button is explained by the notice or the dialog above it. */
    private void inspect(Node node, boolean explained) {
        if (!node.isVisible() || node instanceof MenuBar || node.getStyleClass().contains("header")) {
            return;
        }
        if (node.isFocusTraversable()
                && !node.isDisabled()
                && !(node instanceof TabPane || node instanceof ScrollPane)
                && NAMED.stream().noneMatch(type -> type.isInstance(node))) {
            lacking.add("A stop of the Tab key that cannot be seen: " + node.getClass() + " " + node.getStyleClass());
        }
        if (node instanceof Control control && NAMED.stream().anyMatch(type -> type.isInstance(node))) {
            String place = node.getClass().getSimpleName() + " #" + node.getId() + " " + nameOf(node);
            if (nameOf(node).isBlank()) {
                lacking.add("Name: " + place);
            }
            boolean isList = node instanceof TableView || node instanceof ListView || node instanceof TreeView;
            WindowTest.mouse(control, MouseEvent.MOUSE_ENTERED, Point2D.ZERO, MouseButton.NONE);
            if (control.getTooltip() == null && !explained && !isList) {
                lacking.add("Tooltip: " + place);
            }
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable()
                    .forEach(child -> inspect(
                            child,
                            explained
                                    || node instanceof ButtonBar
                                    || node.getStyleClass().contains("lacking")));
        }
    }

    private static String nameOf(Node node) {
        if (node.getAccessibleText() != null) {
            return node.getAccessibleText();
        }
        Object labelled =
                node instanceof Labeled ? node : node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY);
        return labelled instanceof Labeled label ? Objects.toString(label.getText(), "") : "";
    }
}
