package dev.redgreen.atdd.replay.worker;

import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A module's jars, which stay loaded from run to run, and what must be done so that they forget the last one. */
final class Libraries extends OwnFirstLoader {
    static {
        registerAsParallelCapable();
    }

    /** Static maps that would hand one run's classes or data to the next, as class and field. */
    private static final Map<String, String> CACHES = Map.of(
            "org.springframework.boot.test.context.AnnotatedClassFinder", "cache",
            "org.h2.engine.Engine", "DATABASES",
            "org.hsqldb.DatabaseManager", "memDatabaseMap");

    private static final String SPRING_CONTEXTS =
            "org.springframework.test.context.cache.DefaultCacheAwareContextLoaderDelegate";

    private volatile @Nullable URLClassLoader project;

    Libraries(List<String> classPath) {
        super(classPath, Libraries.class.getClassLoader());
    }

    /** The loader of one run's classes. */
    OwnFirstLoader load(List<String> folders) {
        OwnFirstLoader loader = new OwnFirstLoader(folders, this);
        project = loader;
        return loader;
    }

    /** Some libraries, such as Logback, look for the project's settings through their own loader. */
    @Override
    public @Nullable URL getResource(String name) {
        URLClassLoader current = project;
        URL ofProject = current == null ? null : current.findResource(name);
        return ofProject != null ? ofProject : super.getResource(name);
    }

    /** Closes Spring's contexts, and with them their servers, pools and threads; then empties the caches. */
    void reset() throws Exception {
        Class<?> delegate = findLoadedClass(SPRING_CONTEXTS);
        if (delegate != null) {
            Object cache = read(delegate, "defaultContextCache", null);
            for (Object context : List.copyOf(((Map<?, ?>) read(cache.getClass(), "contextMap", cache)).values())) {
                if (context instanceof AutoCloseable open) {
                    open.close();
                }
            }
            cache.getClass().getMethod("reset").invoke(cache);
        }
        for (Map.Entry<String, String> cache : CACHES.entrySet()) {
            Class<?> owner = findLoadedClass(cache.getKey());
            if (owner != null) {
                Object map = read(owner, cache.getValue(), null);
                (map instanceof Map ? Map.class : map.getClass())
                        .getMethod("clear")
                        .invoke(map);
            }
        }
    }

    private static Object read(Class<?> type, String name, @Nullable Object owner) throws ReflectiveOperationException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
