package org.spinney.store;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a user gives as the location of models: a path, or a {@code file:}, {@code jar:file:} or
 * {@code classpath:} URL.
 *
 * @param folder the folder that it names, or that its file is in
 * @param file the name of the one file that it names, or null if it is a folder
 */
record Location(Folder folder, @Nullable String file) {
  private static final String CLASS_PATH = "classpath:";

  private static final Pattern JAR = Pattern.compile("jar:(file:.+?)!/(.*)");

  /** What stands for the code of a language in a location. */
  static final String LANGUAGE = "${language}";

  static Location parse(String text, String language) throws ModelException {
    return parse(text.replace(LANGUAGE, LanguageCodes.primary(language)));
  }

  static Location parse(String text) throws ModelException {
    if (text.startsWith(CLASS_PATH)) {
      return inside(text.substring(CLASS_PATH.length()), Folder.OnClassPath::new);
    }
    try {
      Matcher jar = JAR.matcher(text);
      if (jar.matches()) {
        Path file = path(jar.group(1));
        return inside(jar.group(2), folder -> new Folder.InJar(file, folder));
      }
      Path path = path(text);
      return Files.isDirectory(path) || path.getFileName() == null
          ? new Location(new Folder.OnDisk(path), null)
          : new Location(new Folder.OnDisk(path.resolveSibling("")), path.getFileName().toString());
    } catch (IllegalArgumentException e) {
      throw new ModelException(text, "not a valid location: " + e.getMessage());
    }
  }

  /** Takes the name of a resource or of a jar's entry, which only its ending shows to be a file. */
  private static Location inside(String name, Function<String, Folder> folder) {
    String bare = name.replaceAll("^/+|/+$", "");
    return bare.endsWith(ModelFile.SUFFIX)
        ? new Location(
            folder.apply(FilenameUtils.getPathNoEndSeparator(bare)), FilenameUtils.getName(bare))
        : new Location(folder.apply(bare), null);
  }

  /** As in DKPro Core, a URL may be relative and may have spaces. */
  private static Path path(String text) {
    if (!text.startsWith("file:")) {
      return Path.of(text);
    }
    URI url = URI.create(text.replace(" ", "%20"));
    return url.isOpaque() ? Path.of(url.getSchemeSpecificPart()) : Path.of(url);
  }
}
