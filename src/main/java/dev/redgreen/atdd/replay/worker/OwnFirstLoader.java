package dev.redgreen.atdd.replay.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks in its own folders and jars before its parent's. So the project comes before its libraries, as on one class
 * path, and a library comes before a copy that a Java agent put on the system class path.
 */
class OwnFirstLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private volatile Runnable onUse = () -> {};

    OwnFirstLoader(List<String> classPath, ClassLoader parent) {
        super(urls(classPath), parent);
    }

    static URL[] urls(List<String> classPath) {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath) {
            try {
                urls.add(Path.of(entry).toUri().toURL());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return urls.toArray(URL[]::new);
    }

    /** Closes it, and from then on tells of every use: something has kept a class of a run that is over. */
    void retire(Runnable onUse) throws IOException {
        close();
        this.onUse = onUse;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        onUse.run();
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            String path = name.replace('.', '/') + ".class";
            if (findResource(path) != null && !isInJdk(name, path)) {
                return findClass(name);
            }
        }
        return getParent().loadClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        onUse.run();
        URL own = findResource(name);
        return own != null ? own : getParent().getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        onUse.run();
        List<URL> all = Collections.list(findResources(name));
        all.addAll(Collections.list(getParent().getResources(name)));
        return Collections.enumeration(all);
    }

    /** Old libraries bring their own copies of some of the JDK's packages. */
    private static boolean isInJdk(String name, String path) {
        return Stream.of("java", "org.w3c.", "org.xml.").anyMatch(name::startsWith)
                && getPlatformClassLoader().getResource(path) != null;
    }
}
