package dev.bandlot.platform.web;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Lets a site's id hold a slash, and gives Tomcat's own errors the form of all others. */
@Component
class TomcatSettings implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addConnectorCustomizers(connector -> {
            connector.setEncodedSolidusHandling("passthrough");
            connector.setEncodedReverseSolidusHandling("passthrough");
            // Answers 'Expect: 100-continue' only once the body is read, so that a body that is too long is never sent.
            connector.setProperty("continueResponseTiming", "onRead");
        });
        tomcat.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }

    private static final class ProblemValve extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, @Nullable Throwable fault) {
            if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
                return;
            }
            HttpStatusCode status = HttpStatusCode.valueOf(response.getStatus());
            String detail = status.is4xxClientError()
                    ? "The request's URL or headers are malformed, or together longer than "
                            + request.getConnector().getProperty("maxHttpRequestHeaderSize")
                            + " bytes (server.max-http-request-header-size)."
                    : "The service failed.";
            try {
                response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
                Writer body = response.getReporter();
                if (body != null) {
                    body.write(StrictJson.toText(ProblemDetails.of(status, detail)));
                    response.finishResponse();
                }
            } catch (IOException clientIsGone) {
                getContainer().getLogger().debug("An error could not be sent", clientIsGone);
            }
        }
    }
}
