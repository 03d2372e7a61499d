package org.jssp.plugin.internal.spec.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Keeps Jackson to a class's settings. Fields are read, to report defaults, but never written. */
final class SettersOnly extends BeanDeserializerModifier {
    @Override
    public List<BeanPropertyDefinition> updateProperties(
            DeserializationConfig config, BeanDescription bean, List<BeanPropertyDefinition> found) {
        return found.stream().filter(SettingConventions::isSetting).toList();
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
        if (!bean.isRecordType()) {
            List<SettableBeanProperty> setters = new ArrayList<>();
            builder.getProperties().forEachRemaining(setters::add);
            setters.forEach(setter -> builder.addOrReplaceProperty(new Setter(setter), true));
        }
        return builder;
    }

    /** Jackson keeps only the root cause of what a setter throws, which would lose the user's own message. */
    private static final class Setter extends SettableBeanProperty.Delegating {
        Setter(SettableBeanProperty setter) {
            super(setter);
        }

        @Override
        protected SettableBeanProperty withDelegate(SettableBeanProperty setter) {
            return new Setter(setter);
        }

        @Override
        public void deserializeAndSet(JsonParser json, DeserializationContext context, Object owner)
                throws IOException {
            try {
                ((Method) getMember().getMember()).invoke(owner, delegate.deserialize(json, context));
            } catch (ReflectiveOperationException e) {
                throw JsonMappingException.from(json, "A setter failed.", e);
            }
        }
    }
}
