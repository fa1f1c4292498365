package org.earthpressure.cli;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/** The library's public types and members as the compiler sees their source. */
final class PublicApi {

    static final List<String> MODULES = List.of(
            "earthpressure-core",
            "retaining-walls",
            "slope-stability",
            "continuum",
            "bridge-loads",
            "arches",
            "reports",
            "cases");

    static final PublicApi CURRENT = new PublicApi();

    private final Elements elements;
    private final Trees trees;
    private final List<Element> all = new ArrayList<>();

    private PublicApi() {
        var compiler = ToolProvider.getSystemJavaCompiler();
        var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        List<Path> sources = MODULES.stream()
                .flatMap(module -> Samples.files(Run.ROOT.resolve(module).resolve("src/main/java"), ".java").stream())
                .filter(file -> !file.endsWith("module-info.java"))
                .toList();
        var options = List.of("-proc:none", "-classpath", System.getProperty("java.class.path"));
        var task = (JavacTask)
                compiler.getTask(null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
        elements = task.getElements();
        trees = Trees.instance(task);
        LibraryImports.packages().forEach(name -> addPublicParts(elements.getPackageElement(name)));
    }

    private void addPublicParts(Element owner) {
        for (Element part : owner.getEnclosedElements()) {
            // The reports' test helpers are on the class path too, but have no source here.
            if (trees.getPath(part) == null && owner.getKind() == ElementKind.PACKAGE) {
                continue;
            }
            if (part.getModifiers().contains(Modifier.PUBLIC) && part.getKind() != ElementKind.RECORD_COMPONENT) {
                all.add(part);
                addPublicParts(part);
            }
        }
    }

    List<Element> all() {
        return List.copyOf(all);
    }

    Elements elements() {
        return elements;
    }
}
