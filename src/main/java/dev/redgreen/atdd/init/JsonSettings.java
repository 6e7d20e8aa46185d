package dev.redgreen.atdd.init;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.redgreen.atdd.finding.JsonText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Another tool's JSON settings, which can be added to. All that they hold stays, in its order. */
final class JsonSettings {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final Map<Object, @Nullable Object> fields = new LinkedHashMap<>();

    private JsonSettings() {}

    /** An empty file holds no settings. */
    static JsonSettings parse(byte[] content) throws IOException {
        JsonSettings settings = new JsonSettings();
        try (JsonParser in = FACTORY.createParser(content)) {
            if (in.nextToken() != null) {
                if (!(read(in) instanceof Map<?, ?> object) || in.nextToken() != null) {
                    throw new JsonParseException(in, "It is not one JSON object");
                }
                settings.fields.putAll(object);
            }
        }
        return settings;
    }

    void setIfAbsent(String name, Object value) {
        fields.putIfAbsent(name, value);
    }

    /**
     * Adds a value to a list within a section, unless it is there.
     *
     * @throws IllegalArgumentException where the section or the list is something else
     */
    void addOnce(String section, String list, Object value) {
        if (!(fields.getOrDefault(section, Map.of()) instanceof Map<?, ?> object)) {
            throw new IllegalArgumentException("\"" + section + "\" is no object");
        }
        Map<Object, @Nullable Object> changed = new LinkedHashMap<>(object);
        if (!(changed.getOrDefault(list, List.of()) instanceof List<?> items)) {
            throw new IllegalArgumentException("\"" + list + "\" is no list");
        }
        changed.put(
                list,
                items.contains(value)
                        ? items
                        : Stream.concat(items.stream(), Stream.of(value)).toList());
        fields.put(section, changed);
    }

    String text() {
        return JsonText.indented(fields);
    }

    private static @Nullable Object read(JsonParser in) throws IOException {
        if (in.hasToken(JsonToken.START_OBJECT)) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                in.nextToken();
                object.put(name, read(in));
            }
            return object;
        }
        if (in.hasToken(JsonToken.START_ARRAY)) {
            List<@Nullable Object> items = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(in));
            }
            return items;
        }
        return switch (in.currentToken()) {
            case VALUE_STRING -> in.getText();
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_NULL -> null;
            default -> in.getDecimalValue();
        };
    }
}
