package org.antiderive.internal.rules;

import java.util.stream.Stream;

/**
 * POI logs through Log4j's API, which complains on standard output if the application has no Log4j
 * provider, and then uses its simple logger. Naming that logger has the same effect in silence. A
 * bridge to SLF4J would do too, but it breaks an application that bridges the other way.
 */
final class Log4jFallback {
  private static final String FACTORY = "log4j2.loggerContextFactory";

  private Log4jFallback() {}

  static void choose() {
    ClassLoader loader = Log4jFallback.class.getClassLoader();
    boolean isChosen =
        Stream.of(FACTORY, "log4j.provider").anyMatch(key -> System.getProperty(key) != null)
            || Stream.of(
                    "META-INF/services/org.apache.logging.log4j.spi.Provider",
                    "META-INF/log4j-provider.properties",
                    "log4j2.component.properties")
                .anyMatch(resource -> loader.getResource(resource) != null);
    if (!isChosen) {
      System.setProperty(FACTORY, "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    }
  }
}
