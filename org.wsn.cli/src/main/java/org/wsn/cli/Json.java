package org.wsn.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Writes the JSON of all commands. */
final class Json {
    private Json() {}

    static String of(JsonElement root) {
        return new GsonBuilder()
                .serializeNulls()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(root);
    }

    /** Null for a figure that does not exist, or is infinite. */
    static JsonElement figure(OptionalDouble value) {
        return value.isPresent() && Double.isFinite(value.getAsDouble())
                ? new JsonPrimitive(value.getAsDouble())
                : JsonNull.INSTANCE;
    }

    static JsonArray list(Stream<? extends JsonElement> items) {
        JsonArray list = new JsonArray();
        items.forEachOrdered(list::add);
        return list;
    }

    static JsonArray words(List<String> words) {
        return list(words.stream().map(JsonPrimitive::new));
    }
}
