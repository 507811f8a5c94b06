package org.aeroir.app.view.recipes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.aeroir.app.session.StoredKeys;
import org.aeroir.app.ui.Ui;
import org.aeroir.parameter.RecipeKind;
import org.aeroir.text.Words;

/** The project's recipes by name, and which recipe and step are being edited. */
final class RecipeBook {
    private static final String FIRST_NAME = "Recipe";

    final StoredKeys stored;
    final StringProperty wanted = new SimpleStringProperty("");
    final IntegerProperty place = new SimpleIntegerProperty();

    RecipeBook(StoredKeys stored) {
        this.stored = stored;
    }

    List<String> names() {
        return stored.get().propertyStream().map(Map.Entry::getKey).toList();
    }

    String name() {
        return names().contains(wanted.get())
                ? wanted.get()
                : names().stream().findFirst().orElse(FIRST_NAME);
    }

    ArrayNode steps() {
        return stored.get().path(name()) instanceof ArrayNode steps ? steps : JsonNodeFactory.instance.arrayNode();
    }

    /** The place of the step whose keys are shown; -1 if there is none. */
    int current() {
        return Math.min(place.get(), steps().size() - 1);
    }

    void onChange(Runnable action) {
        Ui.onChange(action, stored.keys(), wanted, place);
    }

    void editSteps(String what, Consumer<ArrayNode> change) {
        stored.edit(what, all -> change.accept(all.withArrayProperty(name())));
    }

    void add(String id) {
        editSteps("new step", steps -> steps.addObject().put(RecipeKind.STEP, id));
        place.set(steps().size() - 1);
    }

    void move(int from, int to) {
        editSteps("order of steps", steps -> steps.insert(to, steps.remove(from)));
        place.set(to);
    }

    void replaceCurrent(ObjectNode step) {
        if (current() >= 0) {
            stored.adjust(all -> all.withArrayProperty(name()).set(current(), step));
        }
    }

    void create(String name, JsonNode steps) {
        String free = Words.unique(name, names()::contains);
        stored.edit("new recipe", all -> all.set(free, steps.deepCopy()));
        wanted.set(free);
    }

    void rename(String name) {
        if (!name.isBlank() && !name.equals(name())) {
            String free = Words.unique(name, names()::contains);
            stored.edit(
                    "recipe's name", all -> all.<ObjectNode>set(free, steps()).remove(name()));
            wanted.set(free);
        }
    }

    void delete() {
        stored.edit("removal of " + name(), all -> all.remove(name()));
    }
}
