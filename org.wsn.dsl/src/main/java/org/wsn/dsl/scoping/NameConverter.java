package org.wsn.dsl.scoping;

import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.Names;

/** Takes the quotes off names as they enter the model, and leaves numbers as text. */
@Singleton
public class NameConverter extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return new IValueConverter<>() {
            @Override
            public String toValue(@Nullable String text, INode node) {
                return text == null ? "" : Names.read(text);
            }

            @Override
            public String toString(String name) {
                return Names.write(name);
            }
        };
    }
}
