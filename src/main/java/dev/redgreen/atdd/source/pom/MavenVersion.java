package dev.redgreen.atdd.source.pom;

/** The versions of Maven that read {@code .mvn} differently. A commit does not say which one builds it, so each counts. */
public enum MavenVersion {
    /** Each line of {@code maven.config} is one argument. */
    V3_9,
    /** Each word is one. */
    V3_8,
    /** As 3.9, and it also reads files of properties and {@code settings.xml}. */
    V4
}
