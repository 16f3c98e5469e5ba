package org.wsn.dsl.scoping;

import com.google.inject.Singleton;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.Names;

/** Takes the quotes off names and texts as they enter the model. */
@Singleton
public class NameConverter extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return unquoted(Names::write);
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> text() {
        return unquoted(Names::quoted);
    }

    private static IValueConverter<String> unquoted(UnaryOperator<String> writer) {
        return new IValueConverter<>() {
            @Override
            public String toValue(@Nullable String text, INode node) {
                return text == null ? "" : Names.read(text);
            }

            @Override
            public String toString(String name) {
                return writer.apply(name);
            }
        };
    }
}
