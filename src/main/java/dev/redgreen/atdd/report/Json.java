package dev.redgreen.atdd.report;

import dev.redgreen.atdd.finding.JsonText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Fields keep their order. */
public final class Json {

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    Json put(String name, @Nullable String value) {
        return set(name, value);
    }

    Json put(String name, long value) {
        return set(name, value);
    }

    Json put(String name, boolean value) {
        return set(name, value);
    }

    Json put(String name, @Nullable Json value) {
        return set(name, value == null ? null : value.fields);
    }

    Json putNull(String name) {
        return set(name, null);
    }

    Json strings(String name, Collection<String> values) {
        return set(name, values);
    }

    Json table(String name, List<List<String>> rows) {
        return set(name, rows);
    }

    <T> Json objects(String name, Collection<T> items, Function<? super T, Json> asJson) {
        return set(name, items.stream().map(item -> asJson.apply(item).fields).toList());
    }

    /** Writes the object as an indented file. */
    public void writeTo(Path file) throws IOException {
        ReportFile.write(file, JsonText.indented(fields));
    }

    static void writeArray(Path file, List<Json> items) throws IOException {
        ReportFile.write(
                file, JsonText.indented(items.stream().map(item -> item.fields).toList()));
    }

    /** The object on one line. */
    @Override
    public String toString() {
        return JsonText.onOneLine(fields);
    }

    private Json set(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }
}
