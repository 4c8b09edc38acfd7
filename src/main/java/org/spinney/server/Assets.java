package org.spinney.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.spinney.format.Page;

/** The files of the page that corrects a tree, and the description of the routes. */
final class Assets {
  private static final String SCRIPT = "text/javascript; charset=utf-8";
  private static final List<String> EDITING =
      List.of("conllu.js", "storage.js", "corrections.js", "editor.js", "controls.js");

  private Assets() {}

  static Optional<IOSupplier<Reply>> find(String path) {
    return Optional.ofNullable(
        switch (path) {
          case "/" ->
              () ->
                  reply(Reply.HTML, own("editor.html"))
                      .allowing(
                          "script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:");
          case "/editor.css" ->
              () -> reply("text/css; charset=utf-8", Page.resource("page.css") + own("editor.css"));
          case "/editor.js" -> Assets::script;
          case "/openapi.json" -> () -> reply(Reply.JSON, own("openapi.json"));
          default -> null;
        });
  }

  private static Reply script() throws IOException {
    StringBuilder script = new StringBuilder();
    Page.DRAWING.forEach(name -> script.append(Page.resource(name)));
    for (String name : EDITING) {
      script.append(own(name));
    }
    return reply(SCRIPT, script.toString());
  }

  private static String own(String name) throws IOException {
    return IOUtils.resourceToString(
        "org/spinney/server/" + name, UTF_8, Assets.class.getClassLoader());
  }

  private static Reply reply(String type, String text) {
    return Reply.ok(type, text.getBytes(UTF_8));
  }
}
