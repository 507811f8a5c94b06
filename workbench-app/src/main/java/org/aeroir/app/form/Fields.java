package org.aeroir.app.form;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import org.aeroir.app.session.Session;
import org.aeroir.app.ui.Ui;
import org.aeroir.parameter.Json;
import org.aeroir.parameter.Kind;
import org.aeroir.parameter.RecipeKind;
import org.aeroir.parameter.ReferenceKind;
import org.aeroir.parameter.Schema;
import org.aeroir.project.DataSet;
import org.aeroir.project.Runs;
import org.aeroir.project.StoredRun;
import org.aeroir.text.Numbers;

/** Makes the control for each kind of parameter. */
public record Fields(Session session, Runnable changed) {
    private static final JsonNode NOTHING = NullNode.getInstance();

    Field of(Kind kind, double labelWidth) {
        if (kind instanceof ReferenceKind) {
            return reference();
        }
        if (kind instanceof Kind.Flag) {
            CheckBox box = watched(new CheckBox(), CheckBox::selectedProperty);
            return Field.of(
                    box, () -> BooleanNode.valueOf(box.isSelected()), value -> box.setSelected(value.asBoolean()));
        }
        if (kind instanceof Kind.Choice choice) {
            ComboBox<String> box =
                    watched(new ComboBox<>(FXCollections.observableArrayList(choice.ids())), ComboBox::valueProperty);
            return Field.of(
                    box,
                    () -> textOrNothing(requireNonNullElse(box.getValue(), "")),
                    value -> box.setValue(value.textValue()));
        }
        if (kind instanceof Kind.SpectraInput) {
            return dataSet();
        }
        if (kind instanceof Kind.FileInput) {
            TextField path = text("A file");
            return Field.of(
                    row(path, fromRuns(path), browse(path)),
                    () -> textOrNothing(path.getText()),
                    value -> path.setText(shown(value)));
        }
        if (kind instanceof Kind.Names) {
            return names();
        }
        if (kind instanceof Schema<?> group) {
            return new GroupField(group, this, 0.7 * labelWidth);
        }
        if (kind instanceof RecipeKind recipe) {
            return new ListField(() -> new StepField(recipe.available(), this), this);
        }
        if (kind instanceof Kind.ListOf list && !(list.element() instanceof Kind.Numeric)) {
            return new ListField(() -> of(list.element(), labelWidth), this);
        }
        TextField field = text(
                kind instanceof Kind.Interval
                        ? "Such as 4000, 1820"
                        : kind instanceof Kind.ListOf ? "Numbers, with commas between" : "");
        return Field.of(field, () -> typed(kind, field.getText().strip()), value -> field.setText(shown(value)));
    }

    /** What is not a number is passed on as text, so that the error can quote it. */
    private static JsonNode typed(Kind kind, String text) {
        if (text.isEmpty() || kind instanceof Kind.PlainText) {
            return textOrNothing(text);
        }
        if (kind instanceof Kind.Numeric) {
            return number(text);
        }
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(Pattern.compile("[,;\\s]+")
                        .splitAsStream(text)
                        .map(Fields::number)
                        .toList());
    }

    private Field dataSet() {
        ComboBox<DataSet> box = watched(new ComboBox<>(), ComboBox::valueProperty);
        box.setPromptText("Import spectra first");
        Runnable refill = () -> {
            DataSet chosen = box.getValue();
            box.getItems().setAll(session.dataSets());
            box.setValue(
                    box.getItems().contains(chosen)
                            ? chosen
                            : session.active()
                                    .getValue()
                                    .map(Session.Active::set)
                                    .orElse(null));
        };
        session.dataSets().subscribe(refill);
        session.active().subscribe(active -> refill.run());
        return Field.of(
                box,
                () -> textOrNothing(box.getValue() == null ? "" : box.getValue().location()),
                value -> box.getItems().stream()
                        .filter(set -> set.location().equals(value.asText()))
                        .findFirst()
                        .ifPresent(box::setValue));
    }

    /** A data set or a file. Values that came with a model are kept until another is chosen. */
    private Field reference() {
        ObjectProperty<JsonNode> chosen = watched(new SimpleObjectProperty<>(NOTHING), property -> property);
        MenuButton menu = Ui.refilledMenu(items -> {
            items.add(Ui.item("None", () -> chosen.set(NOTHING)));
            session.dataSets()
                    .forEach(set ->
                            items.add(Ui.item(set.toString(), () -> chosen.set(TextNode.valueOf(set.location())))));
            items.add(Ui.item(
                    "A file…",
                    () -> session.services().choosers().open("Choose spectra", "").stream()
                            .findFirst()
                            .ifPresent(file -> chosen.set(TextNode.valueOf(file.toString())))));
        });
        menu.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        menu.textProperty()
                .bind(chosen.map(value -> value.isObject()
                        ? "Those of the model"
                        : shown(value).isEmpty()
                                ? "None"
                                : session.dataSets().stream()
                                        .filter(set -> set.location().equals(value.asText()))
                                        .map(DataSet::toString)
                                        .findFirst()
                                        .orElse(shown(value))));
        return Field.of(menu, chosen::get, chosen::set);
    }

    private Field names() {
        TextField field = text("Names with commas between, or a file");
        List<String> given = new ArrayList<>();
        Consumer<JsonNode> set = value -> {
            given.clear();
            given.addAll(Json.strings(value));
            field.setText(shown(value));
        };
        Button selected = Ui.explained(
                Ui.button(
                        "Use selection",
                        () -> set.accept(Json.strings(session.selection().get()))),
                "Take the samples that are selected now.");
        selected.disableProperty().bind(session.selection().names().map(List::isEmpty));
        return Field.of(
                row(field, selected, browse(field)),
                () -> {
                    String text = field.getText().strip();
                    if (text.isEmpty() || new File(text).isFile()) {
                        return textOrNothing(text);
                    }
                    // Names that were not typed may hold commas themselves.
                    return Json.strings(
                            text.equals(String.join(", ", given))
                                    ? given
                                    : Pattern.compile("\\s*,\\s*")
                                            .splitAsStream(text)
                                            .toList());
                },
                set);
    }

    /** Offers what the project's runs wrote, such as their models. */
    private MenuButton fromRuns(TextField path) {
        MenuButton menu = Ui.explained(
                Ui.unshrinkable(Ui.refilledMenu(items -> {
                    Runs runs = session.project().runs();
                    for (StoredRun run : session.runs()) {
                        MenuItem[] files = Stream.concat(
                                        runs.documentNames(run).stream(), runs.tableNames(run).stream())
                                .map(name -> Ui.item(name, () -> path.setText(run.locationOf(name))))
                                .toArray(MenuItem[]::new);
                        if (files.length > 0) {
                            items.add(new Menu(session.services().nameOf(run), null, files));
                        }
                    }
                })),
                "Take a file that one of this project's runs made.");
        menu.setText("From a run");
        menu.disableProperty().bind(Bindings.isEmpty(session.runs()));
        return menu;
    }

    private Button browse(TextField path) {
        return Ui.explained(
                Ui.button(
                        "Browse…",
                        () -> session.services().choosers().open("Choose a file", "").stream()
                                .findFirst()
                                .ifPresent(file -> path.setText(file.toString()))),
                "Choose a file on this computer.");
    }

    private TextField text(String prompt) {
        TextField field = Ui.grown(watched(new TextField(), TextField::textProperty));
        field.setPromptText(prompt);
        return field;
    }

    private <C> C watched(C control, Function<C, ObservableValue<?>> property) {
        property.apply(control).addListener((source, before, after) -> changed.run());
        return control;
    }

    private static Node row(Node... controls) {
        return Ui.styled(Ui.bar(controls), "tight");
    }

    private static String shown(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(Fields::shown).collect(joining(", "));
        }
        return value.isNumber() ? Numbers.exact(value.doubleValue()) : value.isNull() ? "" : value.asText();
    }

    private static JsonNode number(String text) {
        double value = Numbers.parseOrNaN(text);
        return Double.isFinite(value) ? Json.number(value) : TextNode.valueOf(text);
    }

    private static JsonNode textOrNothing(String text) {
        return text.isBlank() ? NOTHING : TextNode.valueOf(text);
    }
}
