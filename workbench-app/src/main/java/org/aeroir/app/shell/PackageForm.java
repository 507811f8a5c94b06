package org.aeroir.app.shell;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import javafx.scene.layout.StackPane;
import org.aeroir.app.ui.Ui;
import org.aeroir.app.view.form.PackageView;

/** A package's form, built when it is first needed: there are many, and building all would delay every project's opening. */
final class PackageForm extends StackPane {
    private final Supplier<PackageView> build;

    PackageForm(Supplier<PackageView> build) {
        this.build = build;
        Ui.onChange(this::view, sceneProperty());
    }

    void fill(JsonNode parameters) {
        view().fill(parameters);
    }

    private PackageView view() {
        if (getChildren().isEmpty()) {
            getChildren().add(build.get());
        }
        return (PackageView) getChildren().get(0);
    }
}
