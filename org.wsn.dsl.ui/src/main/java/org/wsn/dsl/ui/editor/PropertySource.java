package org.wsn.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.wsn.dsl.assist.Properties;
import org.wsn.dsl.assist.Properties.Property;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Ui;

/** The values of one sensor, base or mission for the Properties view. A change is an edit of the text. */
record PropertySource(LiveDocument live, String title, List<Property> all) implements IPropertySource {
    @Override
    public Object getEditableValue() {
        return title;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return all.stream().map(this::describe).toArray(IPropertyDescriptor[]::new);
    }

    private IPropertyDescriptor describe(Property property) {
        TextPropertyDescriptor descriptor = new TextPropertyDescriptor(property.name(), property.name());
        descriptor.setCategory(title);
        descriptor.setDescription(property.meaning());
        descriptor.setLabelProvider(LabelProvider.createTextProvider(
                value -> value + (property.source().isEmpty() ? "" : " (" + property.source() + ")")));
        return descriptor;
    }

    private Property property(Object id) {
        return all.stream().filter(each -> each.name().equals(id)).findFirst().orElseThrow();
    }

    @Override
    public Object getPropertyValue(Object id) {
        return property(id).value();
    }

    @Override
    public boolean isPropertySet(Object id) {
        return property(id).source().isEmpty();
    }

    @Override
    public void resetPropertyValue(Object id) {
        setPropertyValue(id, "");
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        live.whenCurrent(analysis -> {
            try {
                Properties sheet = Properties.at(analysis, live.caret())
                        .filter(now -> now.title().equals(title))
                        .orElseThrow(() -> new InputException(
                                "The text changed meanwhile. Select " + title + " and enter the value again."));
                Editors.apply(live.document(), sheet.set(id.toString(), value.toString()));
            } catch (InputException e) {
                // The view clears the status line as the cell closes.
                Ui.later(() -> Editors.status("Not changed. " + e.getMessage(), true));
            }
        });
    }
}
