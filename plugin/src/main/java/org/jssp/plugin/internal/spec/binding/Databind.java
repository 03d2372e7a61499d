package org.jssp.plugin.internal.spec.binding;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.SettingValues;
import org.jssp.plugin.internal.support.StackTraces;

/** Uses Jackson to find the settings of a class, and to make its objects. */
public final class Databind {
    public static final Databind OWN_CLASSES = new Databind(Databind.class.getClassLoader());

    /** The key that names the implementing class, among the arguments for an interface. */
    public static final String CLASS_KEY = "@class";

    private final ObjectMapper mapper;
    private final Map<Class<?>, List<Property>> properties = new ConcurrentHashMap<>();

    public static Databind of(ClassLoader classes) {
        return classes.equals(Databind.class.getClassLoader()) ? OWN_CLASSES : new Databind(classes);
    }

    private Databind(ClassLoader classes) {
        mapper = JsonMapper.builder()
                .typeFactory(TypeFactory.createDefaultInstance().withClassLoader(classes))
                .annotationIntrospector(new SettingConventions(this))
                .visibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
                .visibility(PropertyAccessor.SETTER, JsonAutoDetect.Visibility.PUBLIC_ONLY)
                .disable(MapperFeature.USE_GETTERS_AS_SETTERS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .addModule(new Jdk8Module())
                .addModule(new SimpleModule()
                        .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
                        .setDeserializerModifier(new SettersOnly()))
                .build();
    }

    /** Values of these types reach Jackson as objects, because a spec writes them in a way of its own. */
    static boolean isReadAlready(Class<?> type) {
        return type == Duration.class || Enum.class.isAssignableFrom(type) || YamlNode.class.isAssignableFrom(type);
    }

    /** Returns a scalar in the form in which {@link #make} takes it. */
    public static JsonNode argumentFor(Object scalar) {
        return isReadAlready(scalar.getClass())
                ? new POJONode(scalar)
                : SettingValues.toJson(scalar).orElseThrow();
    }

    public static boolean isScalar(Class<?> type) {
        return type.isPrimitive() || isReadAlready(type) || type.getName().startsWith("java.");
    }

    /** Returns a record's components in their order, or a class's setters by name. */
    public List<Property> propertiesOf(Class<?> owner) {
        return properties.computeIfAbsent(owner, type -> {
            BeanDescription description = mapper.getDeserializationConfig().introspect(mapper.constructType(type));
            Stream<Property> found = description.findProperties().stream()
                    .filter(SettingConventions::isSetting)
                    .map(Property::of);
            return (type.isRecord() ? found : found.sorted(Comparator.comparing(Property::name))).toList();
        });
    }

    /** Makes an object. What a constructor or setter throws becomes the cause of a {@link JsspException}. */
    public <T> T make(JsonNode arguments, Class<T> type) {
        try {
            return mapper.treeToValue(arguments, type);
        } catch (JsonProcessingException | LinkageError e) {
            Throwable cause = e;
            while ((cause instanceof JsonProcessingException || cause instanceof InvocationTargetException)
                    && cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new JsspException(StackTraces.describeRefusal(cause), cause);
        }
    }
}
