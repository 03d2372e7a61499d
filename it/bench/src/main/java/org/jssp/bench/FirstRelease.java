package org.jssp.bench;

import java.lang.reflect.RecordComponent;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;

/** A built-in algorithm of release 04a8fb2 with its defaults, from the jar that {@code build-release} leaves in {@code target}. */
public record FirstRelease(@Setting(byDefault = "memetic") String algorithm) implements Algorithm {
    private static final String INTERNAL = "org.jssp.solver.internal.";
    private static final ClassLoader LOADER = new OwnInternals();

    /** Takes the release's internal classes from its jar, and shares the public ones with us. */
    private static final class OwnInternals extends URLClassLoader {
        OwnInternals() {
            super(new URL[] {jar()}, FirstRelease.class.getClassLoader());
        }

        private static URL jar() {
            try {
                URL classes =
                        FirstRelease.class.getProtectionDomain().getCodeSource().getLocation();
                return classes.toURI().resolve("../release.jar").toURL();
            } catch (URISyntaxException | MalformedURLException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(INTERNAL)) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        try {
            return ((Algorithm) make(Algorithm.class, algorithm)).solve(instance, context);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The release cannot be loaded. Run it/bench/build-release first", e);
        }
    }

    private static Object make(Class<?> kind, String name) throws ReflectiveOperationException {
        Class<?> builtIn = LOADER.loadClass(INTERNAL + "builtin.BuiltIn");
        for (Object each : (List<?>) builtIn.getMethod("ofKind", Class.class).invoke(null, kind)) {
            if (name.equals(builtIn.getMethod("name").invoke(each))) {
                return withDefaults((Class<?>) builtIn.getMethod("type").invoke(each));
            }
        }
        throw new IllegalArgumentException("The release has no '" + name + "'");
    }

    private static Object withDefaults(Class<?> type) throws ReflectiveOperationException {
        List<@Nullable Object> values = new ArrayList<>();
        for (RecordComponent setting : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            String text = setting.getAnnotation(Setting.class).byDefault();
            values.add(text.isEmpty() ? null : valueOf(setting.getType(), text));
        }
        return type.getConstructors()[0].newInstance(values.toArray());
    }

    private static Object valueOf(Class<?> type, String text) throws ReflectiveOperationException {
        if (type.isInterface()) {
            return make(type, text);
        } else if (type.isEnum()) {
            return type.getField(text.toUpperCase(Locale.ROOT)).get(null);
        } else if (type == double.class) {
            return Double.valueOf(text);
        }
        return Integer.valueOf(text);
    }
}
