package org.jssp.plugin.internal.spec.binding;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.TypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives Jackson the conventions for settings, since users' classes carry no Jackson annotations. */
final class SettingConventions extends NopAnnotationIntrospector {
    private static final Pattern SETTER = Pattern.compile("set([A-Z])(.*)");
    private static final Pattern GETTER = Pattern.compile("(?:get|is)([A-Z])(.*)");

    private final transient Databind databind;

    SettingConventions(Databind databind) {
        this.databind = databind;
    }

    static boolean isSetting(BeanPropertyDefinition found) {
        if (found.hasConstructorParameter()) {
            return true;
        }
        return found.hasSetter()
                && !found.getSetter().getDeclaringClass().isRecord()
                && SETTER.matcher(found.getSetter().getName()).matches();
    }

    /** Only the first letter is lowered, so {@code setXValue} is {@code xValue}. */
    @Override
    public @Nullable String findImplicitPropertyName(AnnotatedMember member) {
        if (!(member instanceof AnnotatedMethod method)
                || member.getDeclaringClass().isRecord()) {
            return null;
        }
        Matcher name = (method.getParameterCount() == 0 ? GETTER : SETTER).matcher(method.getName());
        return name.matches() ? name.group(1).toLowerCase(Locale.ROOT) + name.group(2) : null;
    }

    @Override
    public AnnotatedMethod resolveSetterConflict(MapperConfig<?> config, AnnotatedMethod one, AnnotatedMethod other) {
        return one.getAnnotated().toString().compareTo(other.getAnnotated().toString()) < 0 ? one : other;
    }

    @Override
    public @Nullable TypeResolverBuilder<?> findTypeResolver(
            MapperConfig<?> config, AnnotatedClass unused, JavaType type) {
        boolean needsAClass = type.isAbstract() && !type.isArrayType() && !Databind.isScalar(type.getRawClass());
        if (!needsAClass) {
            return null;
        }
        StdTypeResolverBuilder byClass = new StdTypeResolverBuilder().init(JsonTypeInfo.Id.CLASS, null);
        return byClass.inclusion(JsonTypeInfo.As.PROPERTY).typeProperty(Databind.CLASS_KEY);
    }

    /** A user's class has its setters called even if it extends a map or a list. */
    @Override
    public JsonFormat.@Nullable Value findFormat(Annotated target) {
        boolean isOwnContainer = target instanceof AnnotatedClass
                && !target.getRawType().isArray()
                && target.getType().isContainerType()
                && !Databind.isScalar(target.getRawType());
        return isOwnContainer ? JsonFormat.Value.forShape(JsonFormat.Shape.OBJECT) : null;
    }

    @Override
    public @Nullable Object findDeserializer(Annotated target) {
        if (target instanceof AnnotatedMethod setter) {
            return new OnDemand(target, setter.getParameterType(0));
        }
        return target instanceof AnnotatedParameter || Databind.isReadAlready(target.getRawType())
                ? new OnDemand(target, target.getType())
                : null;
    }

    /** Looks at a setting's type only when it is given, so a class may have settings that no spec could give. */
    private final class OnDemand extends JsonDeserializer<Object> {
        private final Annotated target;
        private final JavaType type;

        OnDemand(Annotated target, JavaType type) {
            this.target = target;
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return Databind.isReadAlready(type.getRawClass())
                    ? json.getEmbeddedObject()
                    : context.readValue(json, type);
        }

        /** A record's constructor without arguments, if it has one, supplies the components that are left out. */
        @Override
        public @Nullable Object getAbsentValue(DeserializationContext context) throws JsonMappingException {
            AnnotatedParameter component = (AnnotatedParameter) target;
            Class<?> owner = component.getDeclaringClass();
            try {
                return databind.propertiesOf(owner)
                        .get(component.getIndex())
                        .valueIn(owner.getConstructor().newInstance());
            } catch (NoSuchMethodException noDefaults) {
                if (type.isPrimitive()) {
                    return ClassUtil.defaultValue(type.getRawClass());
                }
                return type.hasRawClass(Optional.class) ? Optional.empty() : null;
            } catch (ReflectiveOperationException e) {
                throw context.instantiationException(owner, e);
            }
        }
    }
}
