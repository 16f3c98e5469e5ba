package org.wsn.formats.positions.readers;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.positions.source.Source;

/** JSON whose list of features is read one by one, so that no more than a bounded part of it is ever held as a tree. */
final class JsonDocument {
    private static final int DEEPEST = 64;

    /** A table of the most sensors with 40 columns has fewer values. */
    private static final int MOST_VALUES = 1_000_000;

    /** The document, with an empty list in the place of its features. */
    final JsonElement root;

    private final String text;
    private final Source source;

    /** Takes one feature and its number. */
    interface FeatureReader {
        void read(JsonElement feature, int number) throws InputException;
    }

    private static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1;
    }

    /** Counts the values of the tree that is being built. Every member of a list or an object is asked for with hasNext. */
    private final class Counting extends JsonReader {
        private int values;

        Counting() {
            super(new StringReader(text));
            setNestingLimit(DEEPEST);
            setStrictness(Strictness.LENIENT);
        }

        @Override
        public boolean hasNext() throws IOException {
            if (++values > MOST_VALUES) {
                throw new TooLarge();
            }
            return super.hasNext();
        }
    }

    JsonDocument(String text, Source source) throws InputException {
        this.text = text;
        this.source = source;
        try (Counting json = new Counting()) {
            root = json.peek() == JsonToken.BEGIN_OBJECT ? withoutFeatures(json) : JsonParser.parseReader(json);
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException(json.toString());
            }
        } catch (JsonParseException | IOException e) {
            throw refusal(e);
        }
    }

    private static JsonObject withoutFeatures(JsonReader json) throws IOException {
        JsonObject object = new JsonObject();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (isFeatures(name, json)) {
                json.skipValue();
                object.add(name, new JsonArray());
            } else {
                object.add(name, JsonParser.parseReader(json));
            }
        }
        json.endObject();
        return object;
    }

    private static boolean isFeatures(String name, JsonReader json) throws IOException {
        return name.equalsIgnoreCase("features") && json.peek() == JsonToken.BEGIN_ARRAY;
    }

    /** Hands over the features that the root has left out, which it must have. */
    void features(FeatureReader reader) throws InputException {
        try (Counting json = new Counting()) {
            json.beginObject();
            while (!isFeatures(json.nextName(), json)) {
                json.skipValue();
            }
            json.beginArray();
            for (int number = 1; json.hasNext(); number++) {
                reader.read(JsonParser.parseReader(json), number);
                json.values = 0;
            }
        } catch (JsonParseException | IOException e) {
            throw refusal(e);
        }
    }

    private InputException refusal(Exception fault) {
        if (fault instanceof TooLarge || fault.getCause() instanceof TooLarge) {
            return source.fault(
                    "",
                    "This JSON has more than a million values in one feature or list, which is the limit. Export fewer points.");
        }
        Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(fault.getMessage()));
        return source.fault(
                line.find() ? ":" + line.group(1) : "",
                "This is not valid JSON, or is nested more than " + DEEPEST
                        + " deep. Check its commas, quotes and brackets.");
    }
}
