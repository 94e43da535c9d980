package dev.prognosis.internal.report;

import dev.prognosis.internal.error.BadInputException;
import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.ext.beans.ZeroArgumentNonVoidMethodPolicy;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in templates, behind any files of the same names in the user's folder. */
final class Templates {
    private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_33);
    private final @Nullable Path folder;

    Templates(@Nullable Path folder) {
        this.folder = folder;
        TemplateLoader builtIn = new ClassTemplateLoader(Templates.class, "/dev/prognosis/templates");
        try {
            freemarker.setTemplateLoader(
                    folder == null
                            ? builtIn
                            : new MultiTemplateLoader(
                                    new TemplateLoader[] {new FileTemplateLoader(folder.toFile()), builtIn}));
        } catch (IOException e) {
            throw BadInputException.unreadable(Objects.requireNonNull(folder), e);
        }
        // Freemarker recognises records only from a multi-release jar, which a merged jar or a bundle may not be.
        DefaultObjectWrapperBuilder wrapper = new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_33);
        wrapper.setDefaultZeroArgumentNonVoidMethodPolicy(
                ZeroArgumentNonVoidMethodPolicy.BOTH_METHOD_AND_PROPERTY_UNLESS_BEAN_PROPERTY_READ_METHOD);
        wrapper.setRecordZeroArgumentNonVoidMethodPolicy(wrapper.getDefaultZeroArgumentNonVoidMethodPolicy());
        freemarker.setObjectWrapper(wrapper.build());
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setLocale(Locale.ROOT);
        freemarker.setLocalizedLookup(false);
        freemarker.setNumberFormat("c");
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setLogTemplateExceptions(false);
        // A template lays out text. It may not create Java objects, such as one that runs a command.
        freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    }

    String fill(String name, Map<String, Object> model) {
        StringWriter page = new StringWriter(1 << 18);
        try {
            freemarker.getTemplate(name).process(model, page);
        } catch (ParseException e) {
            throw fault(e.getTemplateName(), e.getLineNumber(), e.getEditorMessage(), e);
        } catch (TemplateException e) {
            if (e.getCause() instanceof ParseException included) {
                throw fault(included.getTemplateName(), included.getLineNumber(), included.getEditorMessage(), e);
            }
            throw fault(
                    Objects.requireNonNullElse(e.getTemplateSourceName(), name),
                    Objects.requireNonNullElse(e.getLineNumber(), 0),
                    e.getMessageWithoutStackTop(),
                    e);
        } catch (IOException e) {
            throw fault(name, 0, String.valueOf(e.getMessage()), e);
        }
        // Editors on Windows begin a template with a byte order mark.
        return page.toString().replace("\uFEFF", "");
    }

    /** The user's fault where there are templates of their own, and else ours. */
    RuntimeException fault(String template, int line, String problem, Exception cause) {
        if (folder == null) {
            return new IllegalStateException("the built-in template " + template + " failed: " + problem, cause);
        }
        String message =
                problem.split("\\R\\R|\\R----", 2)[0].replaceAll("\\s+", " ").strip();
        String remedy = "; correct the template, or remove it to use the built-in one";
        Path file = folder.resolve(template);
        return Files.isRegularFile(file)
                ? new BadInputException(file, line, message + remedy)
                : new BadInputException(folder, message + remedy);
    }
}
